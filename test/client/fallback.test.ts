import { createClient } from 'gqlfold/client'
import { expect, test } from 'vitest'
import { drop, reply, startFaultyServer } from '../support/faulty-server.ts'

const ok = reply(200, { data: { a: 1 } })
const locations = [{ line: 1, column: 12 }]
const fails = (status, error = {}, rest = {}) =>
  reply(
    status,
    { errors: [{ message: 'No.', ...error }], ...rest },
    { 'content-type': 'application/graphql-response+json' },
  )

async function fallsBack(replies, retry?) {
  const { url, requests } = await startFaultyServer(...replies, ok)
  await createClient({ url, retry })
    .request('mutation { b }', {}, { fallback: 'mutation { a }' })
    .catch(() => {})
  return requests.some(({ body }) => body.query === 'mutation { a }')
}

test.each([
  ['400 with no data', fails(400)],
  ['403 with no data', fails(403)],
  ['400 with null data and a place in the document', fails(400, { locations }, { data: null })],
  ['200 with a place in the document', fails(200, { locations })],
  ["200 with Hasura's code", fails(200, { extensions: { code: 'validation-failed' } })],
  ["200 with graphql-js's words", fails(200, { message: 'Cannot query field "b" on type "Mutation".' })],
  ["200 with graphql-ruby's path", fails(200, { locations, path: ['mutation M', 'b'] })],
])('a mutation falls back after %s', async (_, refusal) => expect(await fallsBack([refusal])).toBe(true))

test.each([
  ...[408, 500, 502, 503, 504].map((status) => [`${status}`, fails(status, { locations })]),
  ['a lost reply', drop],
  ['a page from a proxy', reply(400, '<html>')],
  ['200 with a bare message', fails(200)],
  ['200 with an internal error', fails(200, { extensions: { code: 'INTERNAL_SERVER_ERROR' } })],
  ['200 with null data', fails(200, { locations }, { data: null })],
  ["200 with a field's path and no data", fails(200, { locations, path: ['b'] })],
  ["400 with a field's path", fails(400, { locations, path: ['b'] }, { data: null })],
  ['400 with null data and a bare message', fails(400, {}, { data: null })],
  ['400 with data', fails(400, { locations }, { data: { b: null } })],
])('a mutation does not fall back after %s', async (_, failure) => expect(await fallsBack([failure])).toBe(false))

test('a refused retry does not prove that the first attempt was refused', async () => {
  const retry = { mutations: true, delay: 1 }
  expect(await fallsBack([drop, fails(400)], retry)).toBe(false)
  expect(await fallsBack([fails(429), fails(400)], retry)).toBe(true)
})

test('a query may follow a mutation that perhaps ran', async () => {
  const { url } = await startFaultyServer(fails(500), ok)
  expect(await createClient({ url }).request('mutation { b }', {}, { fallback: '{ a }' })).toEqual({ a: 1 })
})
