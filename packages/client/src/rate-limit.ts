import type { ResponseError } from './errors.ts'

/** Shopify's `extensions.cost`: a bucket of points, which refills by `restoreRate` each second. */
export interface QueryCost {
  readonly requestedQueryCost: number
  readonly throttleStatus?: { readonly currentlyAvailable: number; readonly restoreRate: number }
}

const RATE_LIMIT = /RATE.LIMIT|THROTTLED|TOO_MANY_REQ/i

/** Whether the server turned a request away because too many came. GitHub says so with a 403, or an error's `type`. */
export function isRateLimited({ status, headers }: Response, text: string, errors: readonly ResponseError[]): boolean {
  if (status === 403 && (headers.has('retry-after') || isUsedUp(headers) || RATE_LIMIT.test(text))) return true
  return status === 429 || errors.some(({ type, extensions }) => RATE_LIMIT.test(`${type} ${extensions?.code}`))
}

/** The wait that a reply asks for, in milliseconds. The state of a quota counts only if the request ran into it. */
export function readWait(headers: Headers, isLimited: boolean, cost: QueryCost | undefined): number | undefined {
  const waits = [untilRetryAfter(headers), ...(isLimited ? [untilReset(headers), untilRefilled(cost)] : [])]
  return waits.find((wait) => wait > 0 && wait < Infinity)
}

const isUsedUp = (headers: Headers): boolean => headers.get('x-ratelimit-remaining') === '0'

/** The header has either seconds or a date. */
function untilRetryAfter(headers: Headers): number {
  const header = headers.get('retry-after') ?? ''
  const seconds = Number(header)
  // An asctime date ends with its year, and is in GMT without saying so.
  return seconds >= 0 ? seconds * 1000 : Date.parse(header.replace(/ \d{4}$/, '$& GMT')) - Date.now()
}

/** GitHub gives seconds since 1970, which have ten digits. Other servers use the same header for other units. */
function untilReset(headers: Headers): number {
  const reset = headers.get('x-ratelimit-reset') ?? ''
  return isUsedUp(headers) && reset.length === 10 ? Number(reset) * 1000 - Date.now() : 0
}

function untilRefilled(cost: QueryCost | undefined): number {
  if (!cost?.throttleStatus) return 0
  const { currentlyAvailable, restoreRate } = cost.throttleStatus
  return Math.ceil(((cost.requestedQueryCost - currentlyAvailable) * 1000) / restoreRate)
}
