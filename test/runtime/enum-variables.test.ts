import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client'
import { cacheExchange, Client, fetchExchange } from '@urql/core'
import { $enum, enumValue } from 'gqlfold'
import { createClient } from 'gqlfold/client'
import { parse } from 'graphql'
import { GraphQLClient } from 'graphql-request'
import { createSchema, createYoga } from 'graphql-yoga'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/serve.ts'

const schema = createSchema({
  typeDefs: `enum State { DRAFT LIVE } input Where { state: State, among: [State!] } type Query { echo(where: Where): String }`,
  resolvers: { Query: { echo: (_, { where }) => `${where.state} ${where.among}` } },
})
const query = parse('query Echo($where: Where) { echo(where: $where) }')
const variablesOf = (name) => ({ where: { state: enumValue(name), among: [$enum(name)] } })
const apollo = (uri) => new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink({ uri }) })

test('an enum value is its name in JSON, and still a function', () => {
  expect(JSON.stringify(variablesOf('DRAFT'))).toBe('{"where":{"state":"DRAFT","among":["DRAFT"]}}')
  expect(enumValue('DRAFT')()).toBe('DRAFT')
})

test.each([
  ['our client', (url) => createClient({ url }), (client, variables) => client.request(query, variables)],
  ['graphql-request', (url) => new GraphQLClient(url), (client, variables) => client.request(query, variables)],
  ['Apollo', apollo, async (client, variables) => (await client.query({ query, variables })).data],
  [
    'urql',
    (url) => new Client({ url, exchanges: [cacheExchange, fetchExchange] }),
    async (client, variables) => (await client.query(query, variables)).data,
  ],
])('%s sends it, and does not answer for one value with another', async (_, connect, ask) => {
  const client = connect(await serve(createYoga({ schema })))
  expect(await ask(client, variablesOf('DRAFT'))).toEqual({ echo: 'DRAFT DRAFT' })
  expect(await ask(client, variablesOf('LIVE'))).toEqual({ echo: 'LIVE LIVE' })
})

test('a query that Apollo watches is fetched again for another value, and not for the same', async () => {
  const onRequest = vi.fn()
  const client = apollo(await serve(createYoga({ schema, plugins: [{ onRequest }] })))
  const watched = client.watchQuery({ query, variables: variablesOf('DRAFT'), fetchPolicy: 'network-only' })
  const seen = []
  const subscription = watched.subscribe(({ data }) => seen.push(data?.echo))
  onTestFinished(() => subscription.unsubscribe())
  await expect.poll(() => seen.at(-1), { timeout: 10_000 }).toBe('DRAFT DRAFT')
  await watched.setVariables(variablesOf('DRAFT'))
  expect((await watched.setVariables(variablesOf('LIVE'))).data).toEqual({ echo: 'LIVE LIVE' })
  expect(onRequest).toHaveBeenCalledTimes(2)
})

test('names from input are not kept for ever', () => {
  const first = enumValue('FIRST')
  for (let index = 0; index < 20_000; index++) enumValue(`NAME_${index}`)
  expect(enumValue('FIRST')).not.toBe(first)
  expect(first()).toBe('FIRST')
})
