import type { Redact } from './create-redactor.ts'
import {
  GraphQLAuthError,
  GraphQLExecutionError,
  GraphQLNetworkError,
  type GraphQLClientError,
  type ResponseError,
} from './errors.ts'
import { isRateLimited, readWait, type QueryCost } from './rate-limit.ts'
import type { ExecutionResult } from './types.ts'

/** How one attempt ended. A response with errors has both a result and an error. */
export interface Outcome {
  readonly result?: ExecutionResult<object> | undefined
  readonly error?: GraphQLClientError | undefined
  /** Whether another attempt may end differently. */
  readonly transient?: boolean
}

const AUTH_CODES = /^UNAUTH|^AUTH_NOT|FORBIDDEN|ACCESS.DENIED/i

/** Tells a GraphQL result from any other reply to `query`. */
export function readReply(response: Response, text: string, query: string, redact: Redact): Outcome {
  const { status, ok, headers } = response
  const isBusy = status === 408 || status === 429 || status >= 500
  let result: Outcome['result']
  let errors: ResponseError[] = []
  let cost: QueryCost | undefined
  try {
    const body = JSON.parse(text)
    const isData = typeof body.data === 'object' && !Array.isArray(body.data)
    if (ok && body.data && isData && !body.errors?.length) return { result: { ...body, errors: undefined } }
    cost = body.extensions?.cost
    if (body.errors.every((error: ResponseError) => typeof error.message === 'string')) {
      errors = body.errors.map((error: ResponseError) => redactError(error, redact))
    }
    // Under `application/json`, such a status may come from a gateway whose errors only look like GraphQL's.
    if (errors.length && (isData || !body.data) && (!isBusy || /graphql/.test(headers.get('content-type')!))) {
      result = { ...body, errors }
    }
  } catch {
    // It is not JSON, or has not the shape of a result.
  }

  const isLimited = isRateLimited(response, text, errors)
  const isAuth =
    status === 401 ||
    (status === 403 ? !isLimited : errors.some((error) => AUTH_CODES.test(error.extensions?.code as string)))
  const message = result ? errors[0]!.message : describeOther(response, redact(text), query)
  const details = { status, errors, partialData: result?.data, retryAfter: readWait(headers, isLimited, cost) }
  const OtherFailure = result ? GraphQLExecutionError : GraphQLNetworkError
  const Failure: new (message: string, details: object) => GraphQLClientError = isAuth ? GraphQLAuthError : OtherFailure
  return {
    result,
    error: new Failure(message, details),
    transient: isLimited || (isBusy && !(result && status === 500)),
  }
}

/** What programs tell errors by stays as it is: a header such as `x-hasura-role: user` may spell a field or a code. */
function redactError(error: ResponseError, redact: Redact): ResponseError {
  const copy = JSON.parse(JSON.stringify(error), (_, value) => (typeof value === 'string' ? redact(value) : value))
  if (error.path) copy.path = error.path
  if (error.type) copy.type = error.type
  if (error.extensions?.code) copy.extensions.code = error.extensions.code
  return copy
}

function describeOther({ status, headers }: Response, text: string, query: string): string {
  const isInParts = status === 406 || /multipart|event-stream/.test(headers.get('content-type')!)
  const directive = isInParts && /@(defer|stream)\b/.exec(query)?.[0]
  return directive
    ? `HTTP ${status}: ${directive} needs a reply in parts, which this client does not read. Remove it from the document.`
    : `HTTP ${status} is not a GraphQL result: "${text.slice(0, 200)}"`
}
