import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client'
import { QueryClient, QueryClientProvider, useMutation, useSuspenseQuery } from '@tanstack/react-query'
import { Client, fetchExchange } from '@urql/core'
import { createDrift, defineDriftType, driftQueryKey, driftQueryOptions, driftUpdateMutation } from 'gqlfold/drift'
import { DriftProvider, useDriftConfig, useDriftType } from 'gqlfold/drift/react'
import { buildInputSchema, buildResultSchema } from 'gqlfold/drift/zod'
import { GraphQLClient } from 'graphql-request'
import { createElement as h, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import { installDom } from '../support/install-dom.ts'
import { serveShop } from '../support/serve-shop.ts'
import { serveBooks } from './paged-servers.ts'
import { BOOKS, idsOf } from './walk.ts'

installDom()
const { createRoot } = await import('react-dom/client')

const until = (read) => expect.poll(read, { interval: 5, timeout: 5000 })
const typeOf = ({ url }) => createDrift({ endpoint: url }).type('Book')
const entriesOf = ({ queryClient }) => queryClient.getQueryCache().findAll({ queryKey: ['drift'] })

function renderHook({ url, queryClient }, useHook, config = { endpoint: url }) {
  const root = createRoot(document.createElement('div'))
  onTestFinished(() => root.unmount())
  function Probe() {
    hook.current = useHook()
    return null
  }
  const hook = {
    current: undefined,
    render: (config) =>
      root.render(
        h(QueryClientProvider, { client: queryClient }, h(DriftProvider, { config }, h(Suspense, {}, h(Probe)))),
      ),
  }
  hook.render(config)
  return hook
}

async function renderTable(shop, options, config) {
  const table = renderHook(shop, () => useDriftType({ type: 'Book', initialKeys: ['title'], ...options }), config)
  await until(() => table.current?.isLoading).toBe(false)
  return table
}

const TRANSPORTS = {
  'our client': (url) => ({ endpoint: url }),
  'graphql-request'(url) {
    const client = new GraphQLClient(url)
    return { fetcher: ({ query, variables }) => client.request(query, variables) }
  },
  'Apollo Client'(uri) {
    const client = new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() })
    const send = ({ query, variables }) =>
      query.startsWith('mutation')
        ? client.mutate({ mutation: gql(query), variables })
        : client.query({ query: gql(query), variables, fetchPolicy: 'no-cache' })
    return { fetcher: async (request) => (await send(request)).data }
  },
  urql(url) {
    const client = new Client({ url, exchanges: [fetchExchange] })
    return {
      async fetcher({ query, variables }) {
        const { data, error } = await client[query.startsWith('mutation') ? 'mutation' : 'query'](query, variables)
        if (error) throw error
        return data
      },
    }
  },
}

test.each(Object.keys(TRANSPORTS))('reads, toggles, updates, creates and deletes through %s', async (name) => {
  const shop = await serveShop()
  const table = await renderTable(shop, {}, TRANSPORTS[name](shop.url))
  const row = (id) => table.current.rows.find((each) => each.id === id)
  expect(table.current.error).toBeNull()
  expect(row('1')).toEqual({ id: '1', title: expect.any(String) })

  table.current.toggleField('publisherCity')
  await until(() => row('1').publisherCity).toEqual(expect.any(String))
  expect(table.current.query).toContain('city')

  await table.current.updateRow('1', { title: 'Renamed' })
  await until(() => row('1').title).toBe('Renamed')
  const { id } = (await table.current.createRow({ title: 'New', genre: 'GOTHIC', price: 1 })).row
  await until(() => row(id)).toEqual({ id, title: 'New', publisherCity: null })
  await table.current.deleteRow(id)
  await until(() => row(id)).toBeUndefined()
})

test('rows stay while a toggled column loads, and a request that is not wanted is aborted', async () => {
  const shop = await serveShop()
  const table = await renderTable(shop)
  const { rows } = table.current
  onTestFinished(shop.hold())
  table.current.toggleField('price')
  await until(() => shop.requests.length).toBe(3)
  expect(table.current).toMatchObject({ rows, isLoading: false, isFetching: true, isPlaceholderData: true })
  table.current.toggleField('price')
  await until(() => shop.requests[2].aborted).toBe(true)
})

test('the same columns in another order are one entry, which a prefetch fills', async () => {
  const shop = await serveShop()
  const type = await typeOf(shop)
  const params = { type, config: { endpoint: shop.url }, fields: ['price', 'title'] }
  await shop.queryClient.prefetchQuery(driftQueryOptions(params))
  const table = await renderTable(shop, { type, initialKeys: ['title', 'price'] })
  expect(table.current.rows).toBe(shop.queryClient.getQueryData(driftQueryKey(params)))
  expect([entriesOf(shop).length, shop.requests.length]).toEqual([1, 2])
})

test('a saved column that no longer exists is named, and can be switched off', async () => {
  const table = await renderTable(await serveShop(), { initialKeys: ['title', 'prise'] })
  expect(table.current.error.message).toMatch(/"prise".*Did you mean "price"/)
  table.current.toggleField('prise')
  await until(() => table.current.rows.length).toBeGreaterThan(0)
  expect(table.current.error).toBeNull()
})

test.each([
  [{ type: 'Bok' }, /Did you mean "Book"/],
  [{ queryName: 'boks' }, /Did you mean "books"/],
  [{ filter: { genre: 'POETRY' } }, /genre/],
])('%j is an error at once, with no retries', async (options, message) => {
  const table = await renderTable({ ...(await serveShop()), queryClient: new QueryClient() }, options)
  expect(table.current.error.message).toMatch(message)
})

test('filters, sorts and pages a connection', async () => {
  const sort = { field: 'PRICE', direction: 'DESC' }
  const options = {
    queryName: 'bookConnection',
    initialKeys: ['price'],
    filter: { ids: ['1', '2', '3'] },
    sort,
    first: 2,
  }
  const shop = await serveShop()
  const first = (await renderTable(shop, options)).current
  const second = (await renderTable(shop, { ...options, after: first.pageInfo.endCursor })).current
  expect([first.totalCount, first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([3, true, false])
  const prices = [...first.rows, ...second.rows].map(({ price }) => price)
  expect(prices).toHaveLength(3)
  expect(prices).toEqual(prices.toSorted((a, b) => b - a))
})

test.each([
  ['a connection', {}, 3],
  ['Hasura', { limit: 50 }, 5],
  ['Hasura', {}, 1],
  ['Strapi 4', { limit: 200 }, 3],
  ['required pages from 0', { limit: 100 }, 3],
])('turns the pages of %s with %j', async (shape, options, count) => {
  const { config } = await serveBooks(shape, 100)
  const table = await renderTable({ queryClient: new QueryClient() }, { initialKeys: [], ...options }, config)
  const shown = () => !table.current.isPlaceholderData && table.current.pageIndex
  expect(table.current.hasPreviousPage).toBe(false)
  const pages = [table.current.rows]
  while (table.current.hasNextPage) {
    // A double click turns one page.
    table.current.nextPage()
    table.current.nextPage()
    await until(shown).toBe(pages.length)
    pages.push(table.current.rows)
  }
  expect([idsOf(pages.flat()), pages.length, table.current.hasMore]).toEqual([idsOf(BOOKS), count, false])
  for (let index = count - 2; index >= 0; index--) {
    expect(table.current.hasPreviousPage).toBe(true)
    table.current.previousPage()
    await until(shown).toBe(index)
    expect(table.current.rows).toEqual(pages[index])
  }
})

test('another sort or filter starts from the first page, and another column does not', async () => {
  const { type, config } = await serveBooks('Prisma')
  let options = {}
  const table = renderHook(
    { queryClient: new QueryClient() },
    () => useDriftType({ type, initialKeys: ['price'], limit: 2, ...options }),
    config,
  )
  const shows = (ids) => until(() => !table.current?.isFetching && idsOf(table.current?.rows ?? [])).toEqual(ids)
  await shows([1, 2])
  expect([table.current.sortableFields, table.current.filterableFields]).toEqual([type.fields, type.fields])
  table.current.nextPage()
  await shows([3, 4])
  table.current.toggleField('title')
  await until(() => table.current.rows[0]).toMatchObject({ id: 3, title: BOOKS[2].title })

  options = { sortBy: { key: 'price', direction: 'desc' } }
  table.render(config)
  await shows([7, 14])
  table.current.nextPage()
  await shows([21, 28])
  options = { ...options, filterBy: { sold: true } }
  table.render(config)
  await shows([7, 21])
  expect(table.current).toMatchObject({ pageIndex: 0, hasPreviousPage: false })
})

test('rows that were prefetched with a size show at once', async () => {
  const { type, config } = await serveBooks('Hasura')
  const client = new QueryClient()
  await client.prefetchQuery(driftQueryOptions({ type, config, limit: 3 }))
  const Table = () => idsOf(useDriftType({ type, config, limit: 3 }).rows).join()
  expect(renderToString(h(QueryClientProvider, { client }, h(Table)))).toBe('1,2,3')
})

test('all columns are on at first, and `partial` gives the rows beside the errors', async () => {
  const { current } = await renderTable(await serveShop(), { initialKeys: undefined, partial: true })
  expect(current.selectedFields).toEqual(current.registry)
  expect(current.errors).toHaveLength(1)
  expect(buildResultSchema(current.registry).array().parse(current.rows)).toEqual(current.rows)
  expect(current.rows.find(({ id }) => id === '3').cover).toBeNull()
})

test.each(['our client', 'graphql-request'])('two servers share no entry, through %s', async (name) => {
  const [one, other] = [await serveShop(), await serveShop()]
  await createDrift({ endpoint: other.url }).update(await typeOf(other), { id: '1', values: { title: 'Other' } })
  const titles = []
  for (const { url } of [one, other]) {
    const table = await renderTable(one, { filter: { ids: ['1'] } }, TRANSPORTS[name](url))
    titles.push(table.current.rows[0].title === 'Other')
  }
  expect(titles).toEqual([false, true])
})

test("one server's rows do not stand in for another's", async () => {
  const [one, other] = [await serveShop(), await serveShop()]
  const table = await renderTable(one, { type: await typeOf(one) })
  onTestFinished(other.hold())
  table.render({ endpoint: other.url })
  await until(() => other.requests.length).toBe(1)
  expect(table.current).toMatchObject({ rows: [], isLoading: true })
})

test('a fetcher that is written inline keeps its entries', async () => {
  const shop = await serveShop()
  const table = renderHook(shop, () =>
    useDriftType({ typeName: 'Book', initialKeys: ['title'], config: TRANSPORTS['graphql-request'](shop.url) }),
  )
  await until(() => table.current?.rows.length).toBeGreaterThan(0)
  expect(shop.requests).toHaveLength(2)
})

test('values that are not valid are never sent', async () => {
  const shop = await serveShop()
  const type = await typeOf(shop)
  const validate = buildInputSchema(type.editableFields).refine(({ price }) => price >= 0, 'Too cheap')
  const [plain, strict] = [
    await renderTable(shop, { type, validate: true }),
    await renderTable(shop, { type, validate }),
  ]
  const sent = shop.requests.length
  await expect(plain.current.updateRow('1', { stock: 1.5 })).rejects.toThrow('"stock"')
  await expect(strict.current.updateRow('1', { price: -1 })).rejects.toThrow('Too cheap')

  const mutations = [{ operation: 'update', mutationName: 'updateBook', inputTypeName: 'UpdateBookInput' }]
  const bare = defineDriftType({ typeName: 'Book', fields: type.editableFields, mutations })
  const { mutationFn } = driftUpdateMutation({ type: bare, config: { endpoint: shop.url }, validate: true })
  await expect(mutationFn({ id: '1', values: { price: 'dear' } })).rejects.toThrow('"price"')
  expect(shop.requests).toHaveLength(sent)
})

test("the options spread into TanStack's hooks, and the bare key matches them", async () => {
  const shop = await serveShop()
  const type = await typeOf(shop)
  const hook = renderHook(shop, () => {
    const config = useDriftConfig()
    const { data } = useSuspenseQuery({
      ...driftQueryOptions({ type, config, fields: ['stock'], filter: { ids: ['1'] } }),
    })
    const onSuccess = () => shop.queryClient.invalidateQueries({ queryKey: driftQueryKey({ type }) })
    return { data, mutate: useMutation({ ...driftUpdateMutation({ type, config }), onSuccess }).mutate }
  })
  await until(() => hook.current?.data).toHaveLength(1)
  hook.current.mutate({ id: '1', values: { stock: 77 } })
  await until(() => hook.current.data).toEqual([{ id: '1', stock: 77 }])
})

test('a live column knows an Int from a Float, and what it parses is accepted', async () => {
  const table = await renderTable(await serveShop(), { initialKeys: ['price', 'published'], filter: { ids: ['1'] } })
  const parse = (key, raw) =>
    table.current.parseInput(
      table.current.registry.find((field) => field.key === key),
      raw,
    )
  expect(() => parse('stock', '1.5')).toThrow('whole number')
  await expect(table.current.createRow({ title: 'A', genre: 'GOTHIC', price: parse('price', '') })).rejects.toThrow(
    '"price" cannot be null',
  )
  await table.current.updateRow('1', { price: parse('price', '1.5'), published: parse('published', '2024-03-01') })
  await until(() => table.current.rows).toEqual([{ id: '1', price: 1.5, published: '2024-03-01T00:00:00.000Z' }])
})

test('a missing provider is named', () => {
  expect(() => renderToString(h(() => useDriftConfig()))).toThrow('DriftProvider')
})
