import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cliProject } from '../support/cli.ts'
import { serveShop } from '../support/serve-shop.ts'

const SCHEMA = `
  type Query { orders: [Order!]! }
  type Order { id: ID!, customer: Customer }
  type Customer { id: ID!, name: String }
  type OrderEdge { node: Order }`

const withConfig = (config) =>
  cliProject({
    'api/shop.graphql': SCHEMA,
    'schema.graphql': 'type Query { decoy: ID }',
    'gql-drift.config.json': typeof config === 'string' ? config : JSON.stringify(config),
  })

test('the schema, types, folder and depth are carried over, and generate follows them', async () => {
  const project = withConfig({ schema: './api/shop.graphql', types: ['Order'], out: 'lib/tables', depth: 0 })
  expect((await project.run('init')).stdout).toContain('Carried over gql-drift.config.json')
  expect(await project.run('generate')).toMatchObject({ status: 0 })
  expect(project.read('lib/tables/order.ts')).toContain('orderType')
  expect(project.read('lib/tables/order.ts')).not.toContain('customerName')
})

test("an endpoint is carried over, without its headers' values", async () => {
  const { url } = await serveShop()
  const project = withConfig({ endpoint: url, headers: { Authorization: 's3cret' }, types: ['Book'] })
  expect((await project.run('init')).stdout).toContain('Set GRAPHQL_AUTHORIZATION')
  expect(project.read('gqlfold.config.ts')).not.toContain('s3cret')
  expect(await project.run('generate')).toMatchObject({ status: 0 })
  expect(project.read('src/generated/book.ts')).toContain('bookType')
})

test('"*" is spelt out from a schema file, and reported for an endpoint', async () => {
  const local = withConfig({ schema: 'api/shop.graphql', types: '*', exclude: ['*Edge'] })
  await local.run('init')
  expect(local.read('gqlfold.config.ts')).toContain("drift: { types: ['Customer', 'Order'] }")
  const remote = withConfig({ endpoint: (await serveShop()).url, types: '*' })
  expect((await remote.run('init')).stdout).toContain('List the types in "drift.types"')
})

test("a script is read too, and flags come before the config's values", async () => {
  const project = cliProject({ 'gql-drift.config.ts': "export default { schema: 'a', out: 'b', types: ['Order'] }" })
  await project.run('init', '--schema', 'c.graphql', '--out', 'd')
  expect(project.read('gqlfold.config.ts')).toMatch(/schema: 'c.graphql'[^]*output: 'd'[^]*types: \['Order'\]/)
})

test.each([
  ['{ "types": ["Order"],\n}', 'gql-drift.config.json:2:1: This is not valid JSON'],
  ['[]', 'gql-drift.config.json: The config must be an object'],
  [{ types: 'Order' }, 'gql-drift.config.json: "types" must be a list of type names'],
  [{ depth: '2' }, 'gql-drift.config.json: "depth" must be a whole number'],
  [{ endpoint: '/graphql' }, 'gql-drift.config.json: "endpoint" must be a URL'],
])('%j is refused, and nothing is written', async (config, message) => {
  const project = withConfig(config)
  expect(await project.run('init')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
  expect(existsSync(join(project.root, 'gqlfold.config.ts'))).toBe(false)
})
