// Each server builds its own schema from text, since yoga has the root's copy of `graphql` and the others have this folder's.
import { ApolloServer } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import fastify from 'fastify'
import { enumValue } from 'gqlfold'
import { createClient, GraphQLExecutionError } from 'gqlfold/client'
import { createSchema, createYoga } from 'graphql-yoga'
import mercurius from 'mercurius'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serve } from '../support/serve.ts'

const typeDefs = `
  scalar Any
  enum State { DRAFT LIVE }
  input Where { state: State }
  type User { id: ID, name: String }
  type Query { user: User, echo(where: Where, big: Any): String }
  type Mutation { spare: Int, count(by: Int!): Int, unwritable: Any, broken: Int!, rejected: Int!, wrapped: Int! }`

/** Resolvers that note each write. All but `spare` and `count` then fail, each in its own way. */
function createResolvers(writes: string[]) {
  const status = { statusCode: 400, extensions: { http: { status: 400 } } }
  const fail = (details = {}) => Promise.reject(Object.assign(new Error('No.'), details))
  const outcomes = {
    spare: () => 1,
    count: () => 1,
    unwritable: () => ({ big: 1n }),
    broken: () => fail(),
    rejected: () => fail(status),
    wrapped: () => fail({ ...status, errors: [new Error('Not valid.')] }),
  }
  const write = (name: string) => () => {
    writes.push(name)
    return outcomes[name]()
  }
  return {
    Query: { user: () => ({ id: '1' }), echo: (_, { where, big }) => `${where.state} ${big}` },
    User: { name: () => fail() },
    Mutation: Object.fromEntries(Object.keys(outcomes).map((name) => [name, write(name)])),
  }
}

async function startApollo(resolvers) {
  const server = new ApolloServer({ typeDefs, resolvers, logger: { ...console, error() {} } })
  const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.stop())
  return url
}

async function startMercurius(resolvers) {
  const app = fastify({ forceCloseConnections: true }).register(mercurius, { schema: typeDefs, resolvers })
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => app.close())
  return `${origin}/graphql`
}

const startYoga = (resolvers) => serve(createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false }))

describe.each([
  ['Apollo Server', startApollo],
  ['Mercurius', startMercurius],
  ['yoga', startYoga],
])('on %s', (_, start) => {
  async function open(options = {}) {
    const writes = []
    return { writes, client: createClient({ url: await start(createResolvers(writes)), ...options }) }
  }
  const fallback = 'mutation { spare }'

  test.each(['unwritable', 'broken', 'rejected', 'wrapped'])(
    'a mutation that ran is the only one: %s',
    async (name) => {
      const { client, writes } = await open()
      await expect(client.request(`mutation { ${name} }`, {}, { fallback })).rejects.toThrow()
      expect(writes).toEqual([name])
    },
  )

  test.each([
    ['an unknown field', 'mutation { missing }', {}],
    ['a syntax error', 'mutation { count(by: ) }', {}],
    ['a variable of the wrong type', 'mutation Count($by: Int!) { count(by: $by) }', { by: 'one' }],
  ])('a mutation with %s falls back', async (_, document, variables) => {
    const { client, writes } = await open()
    expect(await client.request(document, variables, { fallback })).toEqual({ spare: 1 })
    expect(writes).toEqual(['spare'])
  })

  test('an enum value and a bigint arrive', async () => {
    const { client } = await open()
    const document = 'query Echo($where: Where, $big: Any) { echo(where: $where, big: $big) }'
    expect(await client.request(document, { where: { state: enumValue('DRAFT') }, big: 2n ** 53n + 1n })).toEqual({
      echo: 'DRAFT 9007199254740993',
    })
  })

  test('partial data and its error are found by a path that a header spells', async () => {
    const { client } = await open({ headers: { 'x-hasura-role': 'user' } })
    const error = await client.request('{ user { id name } }').catch((error) => error)
    expect(error).toBeInstanceOf(GraphQLExecutionError)
    expect(error.partialData).toEqual({ user: { id: '1', name: null } })
    expect(error.getErrorByPath('user.name')).toBeDefined()
  })

  test('a refusal of @defer names it', async () => {
    const { client } = await open()
    await expect(client.request('{ user { ... @defer { id } } }')).rejects.toThrow('@defer')
  })
})

test('when yoga would answer in parts, the error names @defer', async () => {
  const schema = createSchema({
    typeDefs: [typeDefs, 'directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT'],
    resolvers: createResolvers([]),
  })
  const client = createClient({ url: await serve(createYoga({ schema, logging: false })) })
  await expect(client.request('{ user { ... @defer { id } } }')).rejects.toThrow('HTTP 406: @defer needs a reply')
})
