// Runs under React 19 and, in the project `react-18`, under React 18.
import { dehydrate, HydrationBoundary, skipToken } from '@tanstack/react-query'
import { createClient } from 'gqlfold/client'
import * as graph from 'gqlfold/react'
import { GraphQLClient } from 'graphql-request'
import { createElement as h, Suspense, version } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Book, BOOK, COVER, PAGE, paging, RENAME } from './definitions.ts'
import { installDom } from '../support/install-dom.ts'
import { createQueryClient, serveShop } from '../support/serve-shop.ts'

installDom()
const { createRoot, hydrateRoot } = await import('react-dom/client')

const until = (read) => expect.poll(read, { interval: 5, timeout: 10_000 })
const provide = ({ client, queryClient, debugParseKeyHeader }, child) =>
  h(graph.GraphqlQueryProvider, { client, queryClient, debugParseKeyHeader }, child)

function render(element) {
  const container = document.createElement('div')
  const root = createRoot(container)
  root.render(element)
  onTestFinished(() => root.unmount())
  return { container, root }
}

function renderHook(shop, useHook) {
  const hook = { results: [], current: undefined }
  function Probe() {
    hook.results.push((hook.current = { ...useHook() }))
    return null
  }
  return Object.assign(hook, render(provide(shop, h(Probe))))
}

function silenceReact() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
}

test('the intended React is loaded', ({ task }) => {
  expect(version).toMatch(task.file.projectName === 'react-18' ? /^18\./ : /^19\./)
})

describe.each([
  ['our client', (url) => createClient({ url })],
  ['graphql-request', (url) => new GraphQLClient(url)],
])('with %s', (_, connect) => {
  async function open() {
    const shop = await serveShop()
    return { ...shop, client: connect(shop.url) }
  }

  test('a query loads, then gives the data at its parseKey', async () => {
    const shop = await open()
    const hook = renderHook(shop, () => graph.useGraphQuery(BOOK, { variables: { id: '1' } }))
    await until(() => hook.current?.data).toEqual({ __typename: 'Book', id: '1', title: expect.any(String) })
    expect(hook.results[0]).toMatchObject({ isLoading: true, data: undefined })
    expect(shop.requests.map(({ headers }) => headers.get('x-graph-parse-key'))).toEqual([null])
  })

  test('a bigint is a variable like any other', async () => {
    const hook = renderHook(await open(), () => ({
      book: graph.useGraphQuery(BOOK, { variables: { id: 2n } }).data,
      ...graph.useGraphMutation(RENAME),
    }))
    await until(() => hook.current?.book?.id).toBe('2')
    expect(await hook.current.mutateAsync({ id: 1n, title: 'New' })).toMatchObject({ id: '1', title: 'New' })
  })

  test('a failure is the error of the query', async () => {
    const hook = renderHook(await open(), () => graph.useGraphQuery(COVER, { variables: { id: '3' } }))
    await until(() => hook.current?.error?.message).toContain('The cover is unavailable.')
  })

  test('unmounting aborts the request', async () => {
    const shop = await open()
    shop.hold()
    const hook = renderHook(shop, () => graph.useGraphQuery(BOOK, { variables: { id: '1' } }))
    await until(() => shop.requests.length).toBe(1)
    hook.root.render(null)
    await until(() => shop.requests[0].aborted).toBe(true)
  })

  test("every hook sends the debug header beside the call's own", async () => {
    const shop = { ...(await open()), debugParseKeyHeader: true }
    const requestHeaders = new Headers({ 'x-own': 'yes' })
    const hook = renderHook(shop, () => {
      graph.useGraphQuery(BOOK, { variables: { id: '1' }, requestHeaders })
      graph.useInfiniteGraphQuery(PAGE, { ...paging, requestHeaders })
      return graph.useGraphMutation(RENAME, { requestHeaders })
    })
    await until(() => shop.requests.length).toBe(2)
    await hook.current.mutateAsync({ id: '1', title: 'New' })
    const sent = shop.requests.map(({ headers }) => `${headers.get('x-graph-parse-key')} ${headers.get('x-own')}`)
    expect(sent.sort()).toEqual(['book yes', 'bookConnection yes', 'updateBook yes'])
  })
})

test('a null result is data, and a stable select runs once', async () => {
  const select = vi.fn((book) => new Set([book]))
  const hook = renderHook(await serveShop(), () => graph.useGraphQuery(BOOK, { variables: { id: 'none' }, select }))
  await until(() => hook.current?.data).toEqual(new Set([null]))
  const renders = hook.results.length
  await hook.current.refetch()
  await until(() => hook.results.length).toBeGreaterThan(renders)
  expect(select).toHaveBeenCalledTimes(1)
})

test("a definition's options hold unless the call gives its own", async () => {
  const shop = await serveShop()
  const disabled = graph.defineGraphql({ document: Book, enabled: false, variables: { id: '1' } })
  const hook = renderHook(shop, () => ({
    off: graph.useGraphQuery(disabled, { enabled: undefined, initialData: { id: 'first' } }).data,
    idle: graph.useGraphQuery(disabled, { variables: { id: '4' } }).fetchStatus,
    on: graph.useGraphQuery(disabled, { enabled: true, variables: { id: '2' } }).data?.id,
  }))
  await until(() => hook.current).toEqual({ off: { id: 'first' }, idle: 'idle', on: '2' })
  expect(shop.requests).toHaveLength(1)
})

test('paging goes to the end, apart from the plain entry', async () => {
  const hook = renderHook(await serveShop(), () => ({
    plain: graph.useGraphQuery(PAGE).data,
    ...graph.useInfiniteGraphQuery(PAGE, paging),
  }))
  await until(() => hook.current?.hasNextPage && hook.current.plain).toBeTruthy()
  while ((await hook.current.fetchNextPage()).hasNextPage);
  await until(() => hook.current.hasNextPage).toBe(false)
  const { plain, data } = hook.current
  const ids = data.pages.flatMap((page) => page.nodes.map(({ id }) => id))
  expect(plain.nodes).toHaveLength(4)
  expect([ids.length, new Set(ids).size]).toEqual([plain.totalCount, plain.totalCount])
  expect(data.pages).toHaveLength(Math.ceil(plain.totalCount / 4))
})

test('an optimistic update shows at once, is rolled back on failure and kept on success', async () => {
  const shop = await serveShop()
  const contexts = []
  const hook = renderHook(shop, () => ({
    title: graph.useGraphQuery(BOOK, { variables: { id: '1' } }).data?.title,
    ...graph.useGraphMutation(RENAME, {
      async onMutate({ id, title }, { queryClient }) {
        await graph.cancelGraphQuery(queryClient, BOOK, { id })
        const before = graph.getGraphData(queryClient, BOOK, { id })
        graph.setGraphData(queryClient, BOOK, { id }, (book) => ({ ...book, title: `${title}…` }))
        return before
      },
      onError: (_, { id }, before, { queryClient }) => graph.setGraphData(queryClient, BOOK, { id }, before),
      onSuccess: (book, { id }, _, { queryClient }) => graph.setGraphData(queryClient, BOOK, { id }, book),
      onSettled: (...args) => contexts.push(args.slice(4)),
    }),
  }))
  await until(() => hook.current?.title).toBeDefined()
  const original = hook.current.title

  for (const [title, status, outcome] of [
    [' ', 'error', original],
    ['New', 'success', 'New'],
  ]) {
    const release = shop.hold()
    hook.current.mutate({ id: '1', title })
    await until(() => hook.current.title).toBe(`${title}…`)
    release()
    await until(() => hook.current).toMatchObject({ status, title: outcome })
  }
  const context = { client: shop.client, definition: RENAME, queryClient: shop.queryClient }
  expect(contexts).toEqual([[context], [context]])
})

test("the client is the definition's, else the call's, else the provider's", async () => {
  const shop = await serveShop()
  const named = (name) => createClient({ url: shop.url, headers: { 'x-client': name } })
  const own = graph.defineGraphql({ document: Book, client: named('definition') })
  const ask = (definition, id, client) =>
    graph.useGraphQuery(definition, { variables: { id }, client, requestHeaders: { 'x-id': id } })
  renderHook({ ...shop, client: named('provider') }, () => [
    ask(own, '1', named('call')),
    ask(BOOK, '2', named('call')),
    ask(BOOK, '3', undefined),
  ])
  await until(() =>
    shop.requests.map(({ headers }) => `${headers.get('x-id')} ${headers.get('x-client')}`).sort(),
  ).toEqual(['1 definition', '2 call', '3 provider'])
})

test.each([
  [() => graph.useGraphQuery(RENAME), true, 'Definition "Rename" is a mutation, not a query.'],
  [() => graph.useInfiniteGraphQuery(RENAME, paging), true, 'Definition "Rename" is a mutation, not a query.'],
  [() => graph.useGraphQuery(BOOK), false, 'Definition "Book" needs a client or a provider.'],
  [() => graph.useGraphMutation(RENAME), false, 'Definition "Rename" needs a client or a provider.'],
])('a mistake is thrown while rendering: %#', async (useMistake, hasClient, message) => {
  const { client, queryClient } = await serveShop()
  const Mistake = () => (useMistake(), null)
  expect(() => renderToString(provide({ client: hasClient ? client : undefined, queryClient }, h(Mistake)))).toThrow(
    message,
  )
})

test('a suspense query suspends, fails into the boundary, and fetches again after a reset', async () => {
  silenceReact()
  const shop = await serveShop()
  let token = 'expired'
  const client = createClient({
    url: shop.url,
    headers() {
      if (token === 'expired') throw new Error('Sign in')
      return { token }
    },
  })
  const onError = vi.fn()
  const Id = () => graph.useSuspenseGraphQuery(BOOK, { variables: { id: '2' } }).data.id
  const fallback = (error, reset) => h('button', { onClick: reset }, error.message)
  const { container } = render(
    provide(
      { ...shop, client },
      h(graph.GraphQLErrorBoundary, { fallback, onError }, h(Suspense, { fallback: 'Loading' }, h(Id))),
    ),
  )
  await until(() => container.textContent).toContain('Sign in')
  expect(onError.mock.calls).toEqual([
    [expect.any(Error), expect.objectContaining({ componentStack: expect.any(String) })],
  ])

  token = 'fresh'
  const release = shop.hold()
  container.querySelector('button').click()
  await until(() => container.textContent).toBe('Loading')
  release()
  await until(() => container.textContent).toBe('2')
})

test('a boundary shows a plain fallback for a query with throwOnError', async () => {
  silenceReact()
  const Cover = () => graph.useGraphQuery(COVER, { variables: { id: '3' }, throwOnError: true }).status
  const { container } = render(
    provide(await serveShop(), h(graph.GraphQLErrorBoundary, { fallback: 'Sorry' }, h(Cover))),
  )
  await until(() => container.textContent).toBe('Sorry')
})

test('a page rendered on a server hydrates without a request', async () => {
  const { client, queryClient, requests } = await serveShop()
  await queryClient.prefetchQuery(graph.graphQueryOptions(BOOK, { client, variables: { id: '2' } }))
  await queryClient.prefetchInfiniteQuery(graph.graphInfiniteQueryOptions(PAGE, { client, ...paging }))
  const state = JSON.parse(JSON.stringify(dehydrate(queryClient)))
  const rendered = vi.fn()
  function Page({ definition }) {
    const book = graph.useGraphQuery(definition, { variables: { id: '2' } })
    const { data } = graph.useInfiniteGraphQuery(PAGE, paging)
    return h('p', { ref: rendered }, `${book.data?.id} and ${data?.pages[0].nodes.length}`)
  }
  const app = (definition) =>
    provide({ client, queryClient: createQueryClient() }, h(HydrationBoundary, { state }, h(Page, { definition })))

  const container = document.createElement('div')
  container.innerHTML = renderToString(app(BOOK))
  const onRecoverableError = vi.fn()
  const copy = graph.defineGraphql({ document: structuredClone(Book.document()) })
  const root = hydrateRoot(container, app(copy), { onRecoverableError })
  onTestFinished(() => root.unmount())
  await until(() => rendered.mock.calls.length).toBe(1)
  expect(container.innerHTML).toBe('<p>2 and 4</p>')
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(requests).toHaveLength(2)
})

test('skipToken sends nothing and shows no other entry, until there are variables', async () => {
  const shop = await serveShop()
  await graph.graphQuery(PAGE, shop)
  const seen = { current: undefined }
  function Probe({ variables }) {
    seen.current = [
      graph.useGraphQuery(BOOK, { variables }),
      graph.useGraphQuery(PAGE, { variables: skipToken }),
      graph.useGraphQuery(PAGE, skipToken),
      graph.useGraphQuery(BOOK, { variables: { id: '1' }, queryFn: skipToken }),
      graph.useInfiniteGraphQuery(PAGE, { ...paging, variables: skipToken }),
    ].map(({ status, fetchStatus }) => `${status} ${fetchStatus}`)
    return null
  }
  const { root } = render(provide({ ...shop, client: undefined }, h(Probe, { variables: skipToken })))
  await until(() => seen.current).toEqual(Array(5).fill('pending idle'))
  root.render(provide(shop, h(Probe, { variables: { id: '2' } })))
  await until(() => seen.current).toEqual(['success idle', ...Array(4).fill('pending idle')])
  expect(shop.requests).toHaveLength(2)
})

test("a mutation's callbacks get one context, wherever they are given, and mutate stays one function", async () => {
  const shop = await serveShop()
  const contexts = []
  const note = (...args) => void contexts.push(args.at(-1))
  const callbacks = { onSuccess: note, onError: note, onSettled: note }
  const own = { meta: { page: 'book' }, mutationKey: ['rename'] }
  const hook = renderHook(shop, () => graph.useGraphMutation(RENAME, { ...own, ...callbacks, onMutate: note }))
  await until(() => hook.current).toBeDefined()
  await hook.current.mutateAsync({ id: '1', title: 'New' }, callbacks)
  hook.current.mutate({ id: '1', title: ' ' }, callbacks)
  await until(() => hook.current.status).toBe('error')
  const context = { ...own, client: shop.client, definition: RENAME, queryClient: shop.queryClient }
  expect(contexts).toEqual(Array(10).fill(context))
  expect(new Set(hook.results.flatMap(({ mutate, mutateAsync }) => [mutate, mutateAsync])).size).toBe(2)
})

test.each([
  [new Error('Sign in'), 'Sign in'],
  ['Sign in', 'Sign in'],
])('a boundary with no fallback shows %s, and a button that tries again', async (thrown, message) => {
  silenceReact()
  let isMended = false
  function Page() {
    if (!isMended) throw thrown
    return 'Welcome'
  }
  const { container } = render(h(graph.GraphQLErrorBoundary, null, h(Page)))
  await until(() => container.querySelector('[role=alert] p')?.textContent).toBe(message)
  isMended = true
  container.querySelector('button').click()
  await until(() => container.textContent).toBe('Welcome')
})

test('a boundary whose fallback is null shows nothing', async () => {
  silenceReact()
  const onError = vi.fn()
  const Page = () => expect.unreachable()
  const { container } = render(h(graph.GraphQLErrorBoundary, { fallback: null, onError }, h(Page)))
  await until(() => onError.mock.calls.length).toBe(1)
  expect(container.innerHTML).toBe('')
})
