import type { ResponseError } from './errors.ts'
import type { Outcome } from './read-reply.ts'

/** The codes, and graphql-js's words, of errors that come before execution. */
const REFUSAL_CODES = /^(GRAPHQL_)?(VALIDATION|PARSE).FAILED|^PERSISTED_QUERY|^THROTTLED/i
const REFUSAL_WORDS = /^(Cannot query field|Unknown argument|Unknown type|Syntax Error)/

/** Whether a reply proves that the server ran no resolver. In doubt, it does not. */
export function provesRefusal({ result, error }: Outcome): boolean {
  const status = error?.status ?? 0
  if (!result?.errors || status === 408 || status >= 500 || result.errors.some(isFromResolver)) return false
  const hasNoData = result.data === undefined
  if (hasNoData && status >= 400) return true
  // Some servers refuse with 200, and Mercurius with `data: null`. They also answer so when they fail midway.
  return (hasNoData || (result.data === null && status === 400)) && result.errors.every(blamesRequest)
}

/** graphql-ruby gives a validation error a path too, which begins with the definition's heading. */
const isFromResolver = ({ path }: ResponseError): boolean =>
  !!path?.length && !/^(mutation|fragment)\b/.test(`${path[0]}`)

const blamesRequest = ({ message, locations, extensions }: ResponseError): boolean =>
  !!locations?.length || REFUSAL_CODES.test(`${extensions?.code}`) || REFUSAL_WORDS.test(message)
