import { createClient } from 'gqlfold/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const NOW = Date.UTC(2030, 10, 6, 8, 49, 30)

beforeEach(() => {
  vi.useFakeTimers({ now: NOW })
  vi.stubEnv('TZ', 'America/New_York')
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

const reply =
  (status, body, headers = {}) =>
  () =>
    Response.json(body, { status, headers })
const usedUp = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${NOW / 1000 + 7}` }
const typed = { errors: [{ type: 'RATE_LIMITED', message: 'No.' }] }
const shopify = (code, restoreRate = 50) => ({
  errors: [{ message: 'No.', extensions: { code } }],
  extensions: { cost: { requestedQueryCost: 400, throttleStatus: { currentlyAvailable: 50, restoreRate } } },
})

/** Fails once with this reply. Gives the outcome, and when each request was sent on the fake clock. */
async function run(failure, document = '{ a }') {
  const sent = []
  const fetch = async () => (sent.push(Date.now() - NOW) === 1 ? failure() : Response.json({ data: { a: 1 } }))
  const outcome = createClient({ url: '/', fetch, retry: { delay: 0 } })
    .request(document)
    .catch((error) => error)
  await vi.runAllTimersAsync()
  return { outcome: await outcome, sent }
}

test.each([
  ['403 with Retry-After', reply(403, { message: 'No.' }, { 'retry-after': '7' }), 7000],
  ['403 with Retry-After: 0', reply(403, {}, { 'retry-after': '0' }), 0],
  ['403 with a used-up quota', reply(403, {}, usedUp), 7000],
  ['403 that only says so', reply(403, { message: 'Past a secondary rate limit.' }), 0],
  ["GitHub's type", reply(200, typed), 0],
  ["GitHub's type with a used-up quota", reply(200, typed, usedUp), 7000],
  ['a reset in milliseconds', reply(429, {}, { ...usedUp, 'x-ratelimit-reset': `${NOW + 7000}` }), 0],
  ["Shopify's bucket", reply(200, shopify('THROTTLED')), 7000],
  ['a bucket that never refills', reply(200, shopify('THROTTLED', 0)), 0],
  ['an HTTP date', reply(429, {}, { 'retry-after': 'Wed, 06 Nov 2030 08:49:37 GMT' }), 7000],
  ['an RFC 850 date', reply(429, {}, { 'retry-after': 'Wednesday, 06-Nov-30 08:49:37 GMT' }), 7000],
  ['an asctime date', reply(503, {}, { 'retry-after': 'Wed Nov  6 08:49:37 2030' }), 7000],
  ['a Retry-After that means nothing', reply(429, {}, { 'retry-after': 'soon' }), 0],
])('%s is waited for and retried', async (_, failure, wait) => {
  expect(await run(failure)).toEqual({ outcome: { a: 1 }, sent: [0, wait] })
})

test.each([
  [reply(403, {}, { 'retry-after': '60' }), { code: 'NETWORK_ERROR', status: 403, retryAfter: 60_000 }],
  [reply(403, {}, { ...usedUp, 'x-ratelimit-remaining': '9' }), { code: 'AUTH_ERROR', retryAfter: undefined }],
  [reply(401, {}, { 'retry-after': '1' }), { code: 'AUTH_ERROR' }],
  [reply(200, shopify('MAX_COST_EXCEEDED')), { code: 'EXECUTION_ERROR', retryAfter: undefined }],
])('reply %# is not retried', async (failure, outcome) => {
  expect(await run(failure)).toMatchObject({ outcome, sent: [0] })
})

test('a limited mutation is sent once, and tells how long to wait', async () => {
  expect(await run(reply(200, shopify('THROTTLED')), 'mutation { a }')).toMatchObject({
    outcome: { retryAfter: 7000 },
    sent: [0],
  })
})
