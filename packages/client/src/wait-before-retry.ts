import type { Outcome } from './read-reply.ts'
import type { ExecuteOptions, RetryOptions } from './types.ts'

/** How long to wait before the next attempt, or `undefined` if there is to be none. `retried` attempts were repeats. */
export function waitBeforeRetry(
  retry: ExecuteOptions['retry'],
  isQuery: boolean,
  outcome: Outcome,
  retried: number,
): number | undefined {
  if (retry === false) return undefined
  const options: RetryOptions = typeof retry === 'object' ? retry : { retries: retry }
  const { retries = 2, delay = 300, maxDelay = 30_000, mutations } = options
  const asked = outcome.error?.retryAfter ?? 0
  const mayRetry = outcome.transient && (isQuery || mutations) && retried < retries && asked <= maxDelay
  if (!mayRetry) return undefined
  const longest = Math.min(maxDelay, delay * 2 ** retried)
  return Math.max(asked, (longest * (1 + Math.random())) / 2)
}
