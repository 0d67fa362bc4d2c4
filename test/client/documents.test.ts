import { prepare } from '@gqlfold/client/prepare'
import { usePersistedOperations } from '@graphql-yoga/plugin-persisted-operations'
import { graphql } from 'gql.tada'
import { createBuilder, gqfn } from 'gqlfold'
import {
  createClient,
  createScalarMap,
  GraphQLClientError,
  GraphQLExecutionError,
  GraphQLValidationError,
} from 'gqlfold/client'
import { parse, print, visit } from 'graphql'
import gql from 'graphql-tag'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../playground/server/start-server.ts'
import { reply, startFaultyServer } from '../support/faulty-server.ts'

const { url, close } = await startServer()
afterAll(close)
const client = createClient({ url })
const b = createBuilder({ typename: false })
const TEXT = 'fragment Id on Book { id } query One($id: ID!) { book(id: $id) { ...Id } }'

test.each([
  ['an operation', b.query('One', { id: 'ID!' }, (b, v) => [b.book({ id: v.id }, (b) => [b.id])])],
  ['array notation', gqfn('query One', { id: 'ID!' }, [{ book: ($) => $({ id: $.id }, ['id']) }])],
  ['graphql-js', parse(TEXT)],
  ['graphql-tag', gql(TEXT)],
  ['gql.tada', graphql(TEXT)],
  ['a String object', new (class extends String {})(TEXT)],
  ['text', TEXT],
  ['the first of two operations', `${TEXT} mutation Two($no: ID!) { deleteBook(id: $no) { id } }`],
])('runs %s, and refuses it without its variable', async (_, document) => {
  expect(await client.request(document, { id: 2n })).toEqual({ book: { id: '2' } })
  for (const variables of [undefined, null, { id: null }]) {
    const error = await client.request(document, variables).catch((error) => error)
    expect(error).toBeInstanceOf(GraphQLValidationError)
    expect(error).toMatchObject({ field: 'id', code: 'VALIDATION_ERROR' })
  }
})

test('prints every kind of node as graphql-js reads it, once', () => {
  const document = parse(`
    query Q($a: [[Int!]]! = [[1], []] @x, $b: In = { a: {}, b: null, c: -1.5e3, d: false, e: E }) @y(a: "") {
      x: a(s: """ a "b"\n \\ c """, t: "é\\n", v: $a, o: { name: [$b, ""] }) @skip(if: true) @z
      ... on T @x { b } ... { c } ... @x { d } ...F @x e { f }
    }
    fragment F on T @x { on }
    { a }`)
  const plain = (node) => print(visit(node, { StringValue: { leave: (value) => ({ ...value, block: false }) } }))
  expect(plain(parse(prepare(document).query))).toBe(plain(document))
  expect(prepare(document)).toBe(prepare(document))
})

test("prints a fragment's arguments, and does not take its variables for the operation's", () => {
  const document = parse('{ ...F @x } fragment F($n: Int!, $m: Int = 1) on T { a(n: $n) }', {
    allowLegacyFragmentVariables: true,
  })
  const [spread] = document.definitions[0].selectionSet.selections
  // graphql 16 does not parse this node of 17's.
  spread.arguments = [
    { kind: 'FragmentArgument', name: { kind: 'Name', value: 'n' }, value: { kind: 'IntValue', value: '2' } },
  ]
  const query = 'query {...F(n:2)@x},fragment F($n:Int!,$m:Int=1) on T{a(n:$n)}'
  expect(prepare(document)).toMatchObject({ query, required: [] })
  expect(prepare(query)).toMatchObject({ kind: 'query', required: [] })
})

test.each([
  ['{ mutation }', 'query', undefined, []],
  ['# query A\n,mutation{a}', 'mutation', undefined, []],
  ['fragment query on T @a(b: {c: 1} query: 2) { a(s: "} query {") } mutation M { a }', 'mutation', 'M', []],
  ['fragment F on T { a(s: """ \\""" } """) } { a }', 'query', undefined, []],
  ['query Q($a: I = {x: 1}, $b: [I!], $c: I! = 1, $d : [I] ! @x(y: 1) $e: I!) { a }', 'query', 'Q', ['d', 'e']],
  ['fragment F on T { a } ', undefined, undefined, []],
])('reads the heading of %j', (text, kind, operationName, required) => {
  expect(prepare(text)).toEqual({ kind, operationName, required, query: text })
})

test('refuses a tree that it cannot print, and says why', async () => {
  const { url, requests } = await startFaultyServer(reply(200, { data: {} }))
  const circular = parse('{ a }')
  const { selectionSet } = circular.definitions[0]
  selectionSet.selections[0].selectionSet = selectionSet
  for (const document of [circular, parse('{ a } type A { a: Int }')]) {
    await expect(createClient({ url }).request(document)).rejects.toThrow(
      '"document" is nested too deep, or holds more than operations and fragments.',
    )
  }
  expect(requests).toEqual([])
})

test('a fragment that uses itself is refused where scalars are planned', async () => {
  const { url } = await startFaultyServer(reply(200, { data: { a: null } }))
  const types = { Query: { a: 'Query', now: 'Time' } }
  const scalarMap = createScalarMap({ scalars: ['Time'], roots: { query: 'Query' }, types })
  const document = parse('{ ...F } fragment F on Query { now a { ...F } }')
  await expect(createClient({ url, scalarMap, scalars: {} }).request(document)).rejects.toThrow(
    '"document" is circular or nested past 1000 levels.',
  )
})

test('refuses what it cannot send, and sends nothing', async () => {
  const { url, requests } = await startFaultyServer(reply(200, { data: {} }))
  const { request } = createClient({ url })
  for (const document of [undefined, {}, '', 'subscription { a }', parse('fragment F on T { a }')])
    await expect(request(document)).rejects.toMatchObject({ field: 'document' })
  await expect(request(TEXT)).rejects.toMatchObject({ field: 'id' })
  expect(requests).toEqual([])
})

test('follows GraphQL over HTTP, and keeps the digits of a bigint', async () => {
  const { url, requests } = await startFaultyServer(reply(200, { data: { a: 1 }, errors: [], extensions: { b: 2 } }))
  const result = await createClient({ url }).execute('query A { a }', { small: 1n, large: 2n ** 53n + 1n })
  expect(result).toEqual({ data: { a: 1 }, extensions: { b: 2 } })
  expect(requests[0].body).toEqual({
    query: 'query A { a }',
    operationName: 'A',
    variables: { small: 1, large: '9007199254740993' },
  })
  expect(requests[0].headers.accept).toMatch(/^application\/graphql-response\+json, ?application\/json/)
})

test('partial data is reachable', async () => {
  const text = '{ books: book(id: 3) { id cover } }'
  const error = await client.request(text).catch((error) => error)
  expect(error).toBeInstanceOf(GraphQLExecutionError)
  expect(error).toBeInstanceOf(GraphQLClientError)
  expect(error.partialData).toEqual({ books: { id: '3', cover: null } })
  expect(error.hasPartialData()).toBe(true)
  for (const path of ['books.cover', ['books', 'cover']]) expect(error.getErrorByPath(path)).toBe(error.errors[0])
  for (const path of ['books', 'books.id']) expect(error.getErrorByPath(path)).toBeUndefined()
  expect(await client.execute(text)).toEqual({ data: error.partialData, errors: error.errors })
})

test('a 400 with a GraphQL body is an execution error; onError hears of it, and the fallback runs', async () => {
  const heard = []
  const onError = async (error, context) => {
    heard.push([error.name, error.status, error.hasPartialData(), context])
    throw new Error('The reporter is down.')
  }
  const data = await createClient({ url, onError }).request('query New { nope }', { id: 1 }, { fallback: TEXT })
  expect(data).toEqual({ book: { id: '1' } })
  expect(heard).toEqual([['GraphQLExecutionError', 400, false, { operationName: 'New', variables: { id: 1 } }]])
})

test('a server that accepts only ids answers a persisted client', async () => {
  const { url, close } = await startServer({
    plugins: [usePersistedOperations({ getPersistedOperation: (id) => (id === 'sha256:1' ? TEXT : null) })],
  })
  onTestFinished(close)
  const listed = { ...parse(TEXT), documentId: 'sha256:1' }
  const { request } = createClient({ url, persisted: true })
  expect(await request(listed, { id: 1 })).toEqual({ book: { id: '1' } })
  expect(await request({ kind: 'Document', definitions: [], documentId: 'sha256:1' }, { id: 1 })).toEqual({
    book: { id: '1' },
  })
  await expect(request(TEXT, { id: 1 })).rejects.toThrow('PersistedQueryOnly')
  await expect(createClient({ url }).request(listed, { id: 1 })).rejects.toThrow('PersistedQueryOnly')
})
