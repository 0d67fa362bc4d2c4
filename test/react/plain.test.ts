// No DOM here, as on a server or in React Native.
import { createBuilder, enumValue } from 'gqlfold'
import { fold } from 'gqlfold/compiler'
import * as folded from 'gqlfold/folded'
import * as graph from 'gqlfold/react'
import { parse, print } from 'graphql'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import { loadModules } from '../support/load-modules.ts'
import { Book, BOOK, PAGE, paging, RENAME } from './definitions.ts'
import { createQueryClient, serveShop } from '../support/serve-shop.ts'

const { defineGraphql, getGraphData, graphQuery, queryKeyOf, setGraphData } = graph

describe.each([
  ['text', (text) => text],
  ['a document', parse],
])('the parseKey of %s', (_, read) => {
  const pathOf = (text, parseKey?) => queryKeyOf(defineGraphql({ document: read(text), parseKey })).slice(0, -1)

  test.each([
    ['{ now }', ''],
    ['{ __typename }', ''],
    ['{ a { id } b { id } }', ''],
    ['{ a { id } }', 'a'],
    ['{ __typename a { __typename b { id c { id } } } }', 'a.b'],
    ['{ a { kind: __typename b { id } } }', 'a'],
    ['{ x: a { y : b { id } } }', 'x.y'],
    ['{ a { b { id } } a { b { name } } }', 'a.b'],
    ['{ a { b { id } } a { name } }', 'a'],
    ['{ a @include(if: $x) { b @skip(if: $y) { id } } }', 'a.b'],
    ['fragment F on A { id b { id } } query Q { a { ...F } }', 'a'],
    ['{ a { b { id } ... on A { name } } }', 'a'],
    ['{ a { ... @skip(if: $x) { id } } }', 'a'],
    ['{ a { ...F } } fragment F on A { id ...F }', 'a'],
    [
      'query Q($v: I = { a: "}" } @d(a: 1)) @e { # b { c }\n a(s: "\\")#", t: """ \\""" ) { """) { on { id } } }',
      'a.on',
    ],
  ])('%s is inferred as "%s"', (text, expected) => expect(pathOf(text).join('.')).toBe(expected))

  test('is taken as given, through fragments too', () => {
    const text = '{ a { id ...F } } fragment F on A { ... on A { x: b { id } } }'
    expect([pathOf(text, ''), pathOf(text, 'a.x.id')]).toEqual([[], ['a', 'x', 'id']])
  })

  test.each([
    ['query Q { a { x: b } }', 'a.b', 'Definition "Q" has no field "b" for its parseKey "a.b".'],
    ['{ a { b } }', 'a.', 'Definition "a" has no field "" for its parseKey "a.".'],
    ['query Q { a { ...F } } fragment F on A { b { id } }', undefined, '"Q" needs a parseKey: "b" is in a fragment.'],
    ['query Q { a { ... on A { b { id } } } }', undefined, '"Q" needs a parseKey: "b" is in a fragment.'],
    ['fragment F on A { id }', undefined, 'Definition "F" has no operation.'],
  ])('is refused for %s', (text, parseKey, message) => expect(() => pathOf(text, parseKey)).toThrow(message))
})

test('text of any depth is read, and a tree that is too deep is refused by name', () => {
  const depth = 100_000
  const definition = defineGraphql({ document: `${'{ a '.repeat(depth)}${'}'.repeat(depth)}`, key: ['deep'] })
  expect(setGraphData(createQueryClient(), definition, undefined, 1)).toBe(1)

  const document = parse('query Q { a b }')
  const { selectionSet } = document.definitions[0]
  selectionSet.selections[1].selectionSet = selectionSet
  expect(() => queryKeyOf(defineGraphql({ document }))).toThrow('Definition "Q" is circular or nested too deep.')
})

test('an inferred path ends at a list, and a given one may not cross it', async () => {
  const { client, queryClient } = await serveShop()
  const document = 'query Authors { books(limit: 1) { author { id } } }'
  const authors = defineGraphql({ document, client })
  const books = await graphQuery(authors, { queryClient })
  expect(books).toEqual([{ author: { id: expect.any(String) } }])
  expect(setGraphData(queryClient, authors, undefined, (list) => [...list, ...list])).toEqual([...books, ...books])
  expect(queryClient.getQueryData(queryKeyOf(authors))).toEqual({ books: [...books, ...books] })
  await expect(graphQuery(defineGraphql({ document, client, parseKey: 'books.author' }))).rejects.toThrow(
    'Definition "Authors" has a list in its parseKey "books.author".',
  )
})

test.each(['{ book(id: "none") { author { id } } }', '{ book(id: 1) { author @skip(if: true) { id } } }'])(
  '%s gives null',
  async (document) => {
    const { client, queryClient } = await serveShop()
    const definition = defineGraphql({ document, client })
    expect(await graphQuery(definition, { queryClient })).toBeNull()
    expect(getGraphData(queryClient, definition)).toBeNull()
  },
)

test('keys', () => {
  expect(graph.getGraphQueryKey('shop.book', { id: 7 })).toEqual(['shop', 'book', { id: 7 }])
  expect(graph.getGraphQueryKey('shop.book')).toEqual(['shop', 'book'])
  expect(queryKeyOf(BOOK, { id: 7 })).toEqual(['book', { id: 7 }, expect.any(String)])
  expect(queryKeyOf(BOOK, { id: undefined })).toEqual(queryKeyOf(BOOK))
  const keyed = defineGraphql({ document: Book, key: ['mine', 0] })
  expect(queryKeyOf(keyed, { id: 7 })).toEqual(['mine', 0, { id: 7 }])
  expect(queryKeyOf(keyed, { id: 7 }, 'infinite')).toEqual(['mine', 0, { id: 7 }, 'infinite'])
})

const SOURCE = `import { createBuilder, enumValue } from 'gqlfold'
  const b = createBuilder()
  const Card = b.fragment('Card', 'Book', (b) => [b.id, b.title().alias('name')])
  export const Shelf = b.query('Shelf', { id: 'ID!', full: 'Boolean! = false' }, (b, v) => [
    b.shelf({ id: v.id, note: '', ratio: 1.5, none: null, list: [], input: { a: true } }, (b) => [
      b.label().include(v.full),
      b.books({ order: enumValue('NEWEST') }, (b) => [Card, b.__on('Book', (b) => [b.isbn])]),
    ]),
  ])`
const load = (code) =>
  loadModules([{ path: 'a.ts', code }], { gqlfold: { createBuilder, enumValue }, 'gqlfold/folded': folded })('a.ts')
    .Shelf

test.each(['packed', 'ast'])('the key is the same when folded as %s', (emit) => {
  const { code, calls } = fold(SOURCE, { filename: 'a.ts', emit, schema: false })
  expect(calls.map((call) => call.folded)).toEqual([true, true])
  const keyOf = (document) => queryKeyOf(defineGraphql({ document }))
  expect(keyOf(load(code))).toEqual(keyOf(load(SOURCE)))
  expect(keyOf(parse(print(load(code).document())))).toEqual(keyOf(load(SOURCE)))
})

test('a folded document is not touched when defined, and is read once', () => {
  const operation = load(fold(SOURCE, { filename: 'a.ts', schema: false }).code)
  const read = vi.spyOn(operation.document(), 'definitions', 'get')
  const document = vi.spyOn(operation, 'document')
  const definitions = [defineGraphql({ document: operation }), defineGraphql()({ document: operation })]
  expect([document.mock.calls.length, read.mock.calls.length]).toEqual([0, 0])
  queryKeyOf(definitions[0])
  read.mockClear()
  queryKeyOf(definitions[0], { id: 1 })
  expect([document.mock.calls.length, read.mock.calls.length]).toEqual([1, 0])
})

test('two selections with one parseKey have their own entries, and the helpers tell them apart', async () => {
  const { client, queryClient } = await serveShop()
  const PRICE = defineGraphql({ document: 'query Book($id: ID!) { book(id: $id) { price } }' })
  const entries = [
    [BOOK, { id: '1' }],
    [BOOK, { id: '2' }],
    [PRICE, { id: '1' }],
  ]
  for (const [definition, variables] of entries) await graphQuery(definition, { client, queryClient, variables })
  const states = () => entries.map((entry) => queryClient.getQueryState(queryKeyOf(...entry)))
  expect(getGraphData(queryClient, PRICE, { id: '1' })).toEqual({ price: expect.any(Number) })

  await graph.invalidateGraphQuery(queryClient, BOOK, { id: '1' })
  expect(states().map((state) => state.isInvalidated)).toEqual([true, false, false])
  await graph.resetGraphQuery(queryClient, PRICE)
  expect(states().map((state) => state.status)).toEqual(['success', 'success', 'pending'])
  graph.removeGraphQuery(queryClient, BOOK)
  expect(states().map(Boolean)).toEqual([false, false, true])
})

test('the helpers see default variables, and reach the infinite form', async () => {
  const { client, queryClient } = await serveShop()
  const page = await graphQuery(PAGE, { client, queryClient })
  await queryClient.prefetchInfiniteQuery(graph.graphInfiniteQueryOptions(PAGE, { client, ...paging }))
  for (const variables of [undefined, {}, { first: undefined }, { first: 4 }])
    expect(getGraphData(queryClient, PAGE, variables)).toEqual(page)
  expect(queryClient.getQueryData(queryKeyOf(PAGE, undefined, 'infinite')).pages).toEqual([page])
  graph.removeGraphQuery(queryClient, PAGE, { first: 4 })
  expect(queryClient.getQueryCache().getAll()).toEqual([])
})

test('setGraphData keeps siblings, and undefined changes and creates nothing', () => {
  const queryClient = createQueryClient()
  const definition = defineGraphql({ document: '{ now shelf { name owner { id } } }', parseKey: 'shelf.owner' })
  const result = () => queryClient.getQueryData(queryKeyOf(definition))
  setGraphData(queryClient, definition, undefined, (owner) => owner)
  expect(queryClient.getQueryCache().getAll()).toEqual([])

  queryClient.setQueryData(queryKeyOf(definition), { now: 1, shelf: { name: 'A', owner: { id: 1 } } })
  setGraphData(queryClient, definition, undefined, ({ id }) => ({ id: id + 1 }))
  setGraphData(queryClient, definition, undefined, () => undefined)
  expect(result()).toEqual({ now: 1, shelf: { name: 'A', owner: { id: 2 } } })
  setGraphData(queryClient, definition, undefined, null)
  expect(result()).toEqual({ now: 1, shelf: { name: 'A', owner: null } })
})

test('plain calls select, use the cache if given one, and can be aborted', async () => {
  const { client, queryClient, requests, hold } = await serveShop()
  const select = (book) => book.title
  expect(await graph.graphMutation(RENAME, { client, select, variables: { id: '1', title: 'New' } })).toBe('New')
  for (const cache of [undefined, queryClient, queryClient])
    expect(await graphQuery(BOOK, { client, select, queryClient: cache, variables: { id: '1' } })).toBe('New')
  expect(requests).toHaveLength(3)
  hold()
  const signal = AbortSignal.abort()
  await expect(graphQuery(BOOK, { client, signal, variables: { id: '1' } })).rejects.toMatchObject({ code: 'ABORTED' })
  await expect(graphQuery(RENAME, { client })).rejects.toThrow('Definition "Rename" is a mutation')
  await expect(graph.graphMutation(RENAME)).rejects.toThrow('Definition "Rename" needs a client')
})

test('hooks render with no DOM', async () => {
  const { client, queryClient } = await serveShop()
  const variables = { id: '2' }
  await graphQuery(BOOK, { client, queryClient, variables })
  const Id = () => graph.useSuspenseGraphQuery(BOOK, { variables }).data.id
  expect(typeof window).toBe('undefined')
  expect(renderToString(h(graph.GraphqlQueryProvider, { client, queryClient }, h(Id)))).toBe('2')
})
