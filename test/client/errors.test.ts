import {
  createClient,
  GraphQLAuthError,
  GraphQLExecutionError,
  GraphQLNetworkError,
  GraphQLValidationError,
} from 'gqlfold/client'
import { parse } from 'graphql'
import { expect, test } from 'vitest'
import { reply, startFaultyServer } from '../support/faulty-server.ts'

const errors = [{ message: 'No cover.', path: ['book', 'cover'] }]
const thrown = new TypeError('fetch failed')

test.each([
  [new GraphQLExecutionError(errors, { book: {} }), { message: 'No cover.', errors, partialData: { book: {} } }],
  [new GraphQLExecutionError([]), { message: 'The operation failed', code: 'EXECUTION_ERROR', errors: [] }],
  [new GraphQLExecutionError('No.', { errors, status: 200 }), { message: 'No.', errors, status: 200 }],
  [new GraphQLValidationError('No.', 'email'), { message: 'No.', field: 'email', code: 'VALIDATION_ERROR' }],
  [new GraphQLValidationError('No.', { field: 'email' }), { field: 'email' }],
  [new GraphQLAuthError(), { message: 'Access was denied', code: 'AUTH_ERROR' }],
  [new GraphQLAuthError('No.', { status: 401 }), { message: 'No.', status: 401 }],
  [new GraphQLNetworkError(thrown), { message: 'fetch failed', originalError: thrown, code: 'NETWORK_ERROR' }],
  [new GraphQLNetworkError(null), { message: 'The request failed', originalError: null }],
  [new GraphQLNetworkError('No.', { code: 'TIMEOUT' }), { message: 'No.', code: 'TIMEOUT' }],
])('error %# has what it was made with', (error, expected) => expect(error).toMatchObject(expected))

test("a header's value is not hidden in an error's path, code or type", async () => {
  const extensions = { code: 'user-FORBIDDEN', role: 'user', inner: { path: ['user'], code: 'user' } }
  const { url } = await startFaultyServer(
    reply(200, { errors: [{ message: 'No user.', path: ['user', 0, 'username'], type: 'user', extensions }] }),
  )
  const error = await createClient({ url, headers: { 'x-hasura-role': 'user', 'x-on-error': 'FORBIDDEN' } })
    .request('{ user { username } }')
    .catch((error) => error)
  expect(error).toBeInstanceOf(GraphQLAuthError)
  expect(error.getErrorByPath('user.0.username')).toEqual({
    message: 'No ***.',
    path: ['user', 0, 'username'],
    type: 'user',
    extensions: { code: 'user-FORBIDDEN', role: '***', inner: { path: ['***'], code: '***' } },
  })
})

test.each([
  [reply(406, ''), parse('{ ... @defer { a } }'), 'HTTP 406: @defer needs a reply in parts'],
  [reply(200, '---', { 'content-type': 'multipart/mixed' }), '{ a @stream }', 'HTTP 200: @stream needs a reply'],
  [reply(406, ''), '{ a @deferred }', 'HTTP 406 is not a GraphQL result'],
  [reply(404, ''), '{ ... @defer { a } }', 'HTTP 404 is not a GraphQL result'],
])('a reply in parts is blamed on its directive, and nothing else is: %#', async (failure, document, message) => {
  const { url } = await startFaultyServer(failure)
  await expect(createClient({ url }).request(document)).rejects.toThrow(message)
})

test('a server that answers @defer in one piece is understood', async () => {
  const { url } = await startFaultyServer(reply(200, { data: { a: 1 } }))
  expect(await createClient({ url }).request('{ ... @defer { a } }')).toEqual({ a: 1 })
})
