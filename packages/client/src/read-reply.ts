import type { Redact } from './create-redactor.ts'
import {
  GraphQLAuthError,
  GraphQLExecutionError,
  GraphQLNetworkError,
  type GraphQLClientError,
  type ResponseError,
} from './errors.ts'
import type { ExecutionResult } from './types.ts'

/** How one attempt ended. A response with errors has both a result and an error. */
export interface Outcome {
  readonly result?: ExecutionResult<object> | undefined
  readonly error?: GraphQLClientError | undefined
  /** Whether another attempt may end differently. */
  readonly transient?: boolean
}

const AUTH_CODES = /^UNAUTH|^AUTH_NOT|FORBIDDEN|ACCESS.DENIED/i
const RATE_LIMIT_CODES = /RATE_LIMIT|THROTTLED|TOO_MANY_REQ/i

/** Tells a GraphQL result from any other reply. */
export function readReply({ status, ok, headers }: Response, text: string, redact: Redact): Outcome {
  const isBusy = status === 408 || status === 429 || status >= 500
  let result: Outcome['result']
  let errors: ResponseError[] = []
  try {
    const body = JSON.parse(text)
    const isData = typeof body.data === 'object' && !Array.isArray(body.data)
    if (ok && body.data && isData && !body.errors?.length) return { result: { ...body, errors: undefined } }
    if (body.errors.every((error: ResponseError) => typeof error.message === 'string')) {
      errors = JSON.parse(text, (_, value) => (typeof value === 'string' ? redact(value) : value)).errors
    }
    // Under `application/json`, such a status may come from a gateway whose errors only look like GraphQL's.
    if (errors.length && (isData || !body.data) && (!isBusy || /graphql/.test(headers.get('content-type')!))) {
      result = { ...body, errors }
    }
  } catch {
    // It is not JSON, or has not the shape of a result.
  }

  const hasCode = (codes: RegExp): boolean => errors.some((error) => codes.test(error.extensions?.code as string))
  const isAuth = status === 401 || status === 403 || hasCode(AUTH_CODES)
  const OtherFailure = result ? GraphQLExecutionError : GraphQLNetworkError
  const Failure = isAuth ? GraphQLAuthError : OtherFailure
  const message = result
    ? errors[0]!.message
    : `HTTP ${status} is not a GraphQL result: "${redact(text).slice(0, 200)}"`
  return {
    result,
    error: new Failure(message, {
      status,
      errors,
      partialData: result?.data,
      retryAfter: readRetryAfter(headers.get('retry-after')),
    }),
    transient: (isBusy && !(result && status === 500)) || hasCode(RATE_LIMIT_CODES),
  }
}

/** The wait in milliseconds, if there is one. The header has either seconds or a date. */
function readRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined
  const seconds = Number(header)
  const wait = seconds >= 0 ? seconds * 1000 : Date.parse(header) - Date.now()
  return wait > 0 ? wait : undefined
}
