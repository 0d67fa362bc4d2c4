import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { dehydrate, hydrate, skipToken } from '@tanstack/react-query'
import { transformSync } from 'esbuild'
import { enumValue } from 'gqlfold'
import { createClient, createScalarMap } from 'gqlfold/client'
import * as graph from 'gqlfold/react'
import { parse } from 'graphql'
import { describe, expect, test } from 'vitest'
import { createProject, ROOT } from '../support/project.ts'
import { createQueryClient, serveShop } from '../support/serve-shop.ts'
import { BOOK, PAGE, paging, RENAME } from './definitions.ts'

const { defineGraphql, getGraphData, queryKeyOf, removeGraphQuery, setGraphData } = graph

describe.each([undefined, ['list', 1n]])('with the key %s', (key) => {
  const LIST = defineGraphql({ document: '{ list { id } }', key })

  test.each([
    [[1], [1, 2]],
    [[], [1]],
    [new Date(0), new Date(1)],
    [[new Date(0)], [new Date(1)]],
    [{ a: 1 }, { a: 1, b: 2 }],
    [{}, { a: 1 }],
    [null, {}],
    [enumValue('DRAFT'), enumValue('LIVE')],
    [{ id: 2n ** 53n }, { id: 2n ** 53n + 1n }],
  ])('values %# have an entry each, and one is removed without the other', (one, other) => {
    const queryClient = createQueryClient()
    const read = () => [one, other].map((value) => getGraphData(queryClient, LIST, { value }))
    setGraphData(queryClient, LIST, { value: one }, 'one')
    setGraphData(queryClient, LIST, { value: other }, 'other')
    expect(read()).toEqual(['one', 'other'])
    removeGraphQuery(queryClient, LIST, { value: one })
    expect(read()).toEqual([undefined, 'other'])
  })

  test('a helper matches some of the variables, whatever the order of their properties', () => {
    const queryClient = createQueryClient()
    setGraphData(queryClient, LIST, { where: { a: 1, b: 2, c: undefined }, first: 5 }, 'kept')
    removeGraphQuery(queryClient, LIST, { where: { b: 2, a: 1 } })
    expect(queryClient.getQueryCache().getAll()).toEqual([])
  })
})

test('definitions whose keys hold lists are told apart', () => {
  const queryClient = createQueryClient()
  const [one, other] = [[1], [1, 2]].map((ids) => defineGraphql({ document: '{ now }', key: [ids] }))
  setGraphData(queryClient, other, undefined, 'other')
  removeGraphQuery(queryClient, one)
  expect(getGraphData(queryClient, other)).toBe('other')
})

test('a key holds what is sent for an enum value and a bigint', () => {
  const variables = { state: [enumValue('DRAFT')], id: 7n, since: new Date(0) }
  const expected = { state: ['DRAFT'], id: 7, since: new Date(0) }
  expect(queryKeyOf(BOOK, variables)[1]).toEqual(expected)
  expect(graph.getGraphQueryKey('book', variables)).toEqual(['book', expected])
})

test('options are made with no client, which is missed only by a fetch', async () => {
  const queryClient = createQueryClient()
  const pages = graph.graphInfiniteQueryOptions(PAGE, paging)
  const book = graph.graphQueryOptions(BOOK, { variables: { id: '1' } })
  expect(pages.queryKey).toEqual(queryKeyOf(PAGE, undefined, 'infinite'))
  await expect(queryClient.fetchInfiniteQuery(pages)).rejects.toThrow('Definition "Page" needs a client')
  await expect(queryClient.fetchQuery(book)).rejects.toThrow('Definition "Book" needs a client')
})

test('a plain call refuses skipToken, and sends nothing', async () => {
  const { client, requests } = await serveShop()
  const options = { client, variables: skipToken }
  await expect(graph.graphQuery(PAGE, options)).rejects.toThrow('"Page" cannot run with skipToken')
  await expect(graph.graphMutation(RENAME, options)).rejects.toThrow('"Rename" cannot run with skipToken')
  expect(requests).toEqual([])
})

test("with the manual's recipe, a codec's dates survive hydration through JSON", async () => {
  const [recipe] = /^\/\/ src\/query-client\.ts\n[^]*?(?=^```)/m.exec(readFileSync(join(ROOT, 'docs/react.md'), 'utf8'))
  const root = createProject({ 'recipe.js': transformSync(recipe, { loader: 'ts' }).code })
  const { createQueryClient } = await import(pathToFileURL(join(root, 'recipe.js')).href)

  const text = '2024-03-01T12:00:00.000Z'
  const client = createClient({
    url: '/',
    fetch: async () => Response.json({ data: { times: [text, null], label: text } }),
    scalarMap: createScalarMap({ scalars: ['Time'], roots: { query: 'Query' }, types: { Query: { times: '[Time' } } }),
    scalars: { Time: { parse: (text) => new Date(text) } },
  })
  const TIMES = defineGraphql({ document: parse('{ times label }'), client, variables: { since: new Date(0) } })
  const [server, browser] = [createQueryClient(), createQueryClient()]
  await graph.graphQuery(TIMES, { queryClient: server })
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))))
  expect(getGraphData(browser, TIMES)).toEqual({ times: [new Date(text), null], label: text })

  removeGraphQuery(browser, TIMES, { since: new Date(0) })
  expect(getGraphData(browser, TIMES)).toBeUndefined()
})
