import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client'
import { GraphQLWsLink } from '@apollo/client/link/subscriptions'
import { cacheExchange, Client, fetchExchange, subscriptionExchange } from '@urql/core'
import { cacheExchange as graphcache } from '@urql/exchange-graphcache'
import { print } from 'graphql'
import { GraphQLClient } from 'graphql-request'
import { disableFragmentWarnings, gql } from 'graphql-tag'
import { createClient } from 'graphql-ws'
import { useServer } from 'graphql-ws/use/ws'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { startServer } from '../../playground/server/start-server.ts'
import { Project } from '../fold/project.ts'

// Each mode defines the same fragments, in other white space.
disableFragmentWarnings()

const SOURCE = `
  const stars = partial('fragment Stars', 'on Review', ['id', 'stars'])
  export const Card = b.fragment('Card', 'Book', (b) => [b.id(), b.title().alias('name'), b.reviews({ first: 0 }, () => [stars])])
  export const Plain = b.fragment('Plain', 'Book', (b) => [b.id(), b.author((b) => [b.id()])])
  export const Book = b.query('Book', { id: 'ID!' }, (b, v) => [b.book({ id: v.id }, (b) => [b.__fragment(Card)])])
  export const Rename = gqfn('mutation Rename', { title: 'String!' }, [{ updateBook: ($) => $({ id: '1', input: { title: $.title } }, [Card($)]) }])
  export const Review = gqfn('mutation Review', [{ addReview: ($) => $({ input: { bookId: '1', stars: 4 } }, [{ review: ['id'] }]) }])
  export const Added = b.subscription('Added', (b) => [b.reviewAdded(() => [stars])])`

/** Documents share nodes, such as `__typename`, so a client must work without changing any. */
function freeze(node: unknown): void {
  if (typeof node === 'object' && node) Object.values(Object.freeze(node)).forEach(freeze)
}

async function serve() {
  const running = await startServer()
  const sockets = useServer({ schema: running.schema }, new WebSocketServer({ server: running.server }))
  const socket = createClient({ url: running.url.replace('http', 'ws'), webSocketImpl: WebSocket })
  onTestFinished(async () => {
    await socket.dispose()
    await sockets.dispose()
    await running.close()
  })
  return { url: running.url, socket }
}

describe.each(['off', 'text packed', 'text ast'] as const)('with folding %s', (mode) => {
  function load() {
    const { exports } = new Project(SOURCE).run(mode)
    for (const each of Object.values(exports)) (each.document?.() ?? each).definitions.forEach(freeze)
    return exports
  }

  /** Adds reviews until the subscription, which takes a moment to open, has had one. */
  const expectEvent = (url: string, Review, events: unknown[]) =>
    vi.waitFor(
      async () => {
        await new GraphQLClient(url).request(Review)
        expect(events[0]).toMatchObject({ reviewAdded: { __typename: 'Review', stars: 4 } })
      },
      { timeout: 20_000 },
    )

  test('Apollo Client queries, updates its cache from a mutation, reads a fragment and subscribes', async () => {
    const { url, socket } = await serve()
    const { Book, Card, Rename, Review, Added } = load()
    const before = print(Rename)
    const client = new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink({ uri: url }) })
    const query = { query: Book.document(), variables: { id: '1' } }
    expect((await client.query(query)).data).toMatchObject({ book: { id: '1', reviews: [] } })
    await client.mutate({ mutation: Rename, variables: { title: 'Été' } })
    expect(client.readQuery(query).book.name).toBe('Été')
    expect(client.readFragment({ id: 'Book:1', fragment: Card.document(), fragmentName: 'Card' }).name).toBe('Été')
    expect(print(Rename)).toBe(before)

    const events = []
    const live = new ApolloClient({ cache: new InMemoryCache(), link: new GraphQLWsLink(socket) })
    const subscription = live.subscribe({ query: Added.document() }).subscribe(({ data }) => events.push(data))
    await expectEvent(url, Review, events)
    subscription.unsubscribe()
  })

  test.each([
    ['its document cache', () => cacheExchange],
    ['Graphcache', () => graphcache()],
  ])('urql with %s queries, mutates and subscribes', async (_, cache) => {
    const { url, socket } = await serve()
    const { Book, Rename, Review, Added } = load()
    const forwardSubscription = (request) => ({
      subscribe: (sink) => ({ unsubscribe: socket.subscribe(request, sink) }),
    })
    const client = new Client({
      url,
      exchanges: [cache(), fetchExchange, subscriptionExchange({ forwardSubscription })],
    })
    expect((await client.query(Book.document(), { id: '1' })).data).toMatchObject({ book: { id: '1', reviews: [] } })
    expect((await client.mutation(Rename, { title: 'Été' })).error).toBeUndefined()
    expect((await client.query(Book.document(), { id: '1' })).data.book.name).toBe('Été')

    const events = []
    const subscription = client.subscription(Added.document(), {}).subscribe(({ data }) => events.push(data))
    await expectEvent(url, Review, events)
    subscription.unsubscribe()
  })

  test('graphql-request queries and mutates', async () => {
    const { url } = await serve()
    const { Book, Rename } = load()
    const client = new GraphQLClient(url)
    await client.request(Rename, { title: 'Été' })
    expect(await client.request(Book.document(), { id: '1' })).toEqual({
      book: { __typename: 'Book', id: '1', name: 'Été', reviews: [] },
    })
  })

  test('graphql-tag interpolates fragments into a query, a mutation and a subscription', async () => {
    const { url, socket } = await serve()
    const { Card, Plain, Review } = load()
    const [card, plain] = [Card.document(), Plain.document()]
    for (const fragment of [card, plain]) expect(print(gql(fragment.loc.source.body))).toBe(print(fragment))

    const client = new GraphQLClient(url)
    await client.request(gql`
      mutation {
        updateBook(id: "1", input: { title: "Été" }) {
          ...Card
        }
      }
      ${card}
    `)
    const { book } = await client.request(gql`
      {
        book(id: "1") {
          ...Card
          ...Plain
        }
      }
      ${card}
      ${plain}
    `)
    expect(book).toMatchObject({ name: 'Été', author: { __typename: 'Author' } })

    const events = []
    const query = print(gql`
      subscription {
        reviewAdded {
          __typename
          stars
          book {
            ...Card
          }
        }
      }
      ${card}
    `)
    const stop = socket.subscribe({ query }, { next: ({ data }) => events.push(data), error() {}, complete() {} })
    await expectEvent(url, Review, events)
    stop()
  })
})
