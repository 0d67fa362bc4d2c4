import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildDriftType, buildQuery, createDrift, createDriftFromRegistry } from '@gqlfold/drift'
import * as graphql from 'graphql'
import { expect, test } from 'vitest'
import { CORPUS, ROOT } from '../support/project.ts'

const { getNamedType, getNullableType, isAbstractType, isListType, isObjectType } = graphql
const load = (path) => graphql.buildSchema(readFileSync(path, 'utf8'), { assumeValid: true })
const SCHEMAS = {
  saleor: load(join(CORPUS, 'schema.graphql')),
  github: load(join(ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql')),
}

/** Found with graphql-js alone, so that a type which the registry misses fails the test. */
const listedTypes = (schema) =>
  Object.values(schema.getQueryType().getFields()).flatMap(({ type }) => {
    const named = getNamedType(type)
    const { nodes, edges } = isObjectType(named) ? named.getFields() : {}
    const item = isListType(getNullableType(type))
      ? named
      : getNamedType((nodes ?? (edges && getNamedType(edges.type).getFields().node))?.type)
    return isAbstractType(item) ? schema.getPossibleTypes(item) : isObjectType(item) ? [item] : []
  })

/** The least value of an input type. */
function sample(type) {
  const inner = getNullableType(type)
  if (isListType(inner)) return []
  if (graphql.isEnumType(inner)) return inner.getValues()[0].name
  if (graphql.isInputObjectType(inner)) return sampleOf(Object.values(inner.getFields()))
  return { Int: 1, Float: 1, Boolean: true }[inner.name] ?? (/Decimal/.test(inner.name) ? '1' : '2024-03-01')
}
const sampleOf = (inputs) =>
  Object.fromEntries(inputs.filter(graphql.isRequiredArgument).map(({ name, type }) => [name, sample(type)]))

test.each([
  ['saleor', { types: 53, queries: 68, mutations: 95, widest: 463 }],
  ['github', { types: 291, queries: 594, mutations: 86, widest: 2333 }],
])('every listed type of %s gives valid queries and mutations at depth 2', async (name, expected) => {
  const schema = SCHEMAS[name]
  const introspection = graphql.introspectionFromSchema(schema)
  const listed = new Set(listedTypes(schema))
  const counts = { types: 0, queries: 0, mutations: 0, widest: 0 }
  const problems = []
  const check = (query) => {
    const document = graphql.parse(query, { noLocation: true })
    problems.push(...graphql.validate(schema, document).map(({ message }) => `${query.slice(0, 60)}: ${message}`))
    return document.definitions[0]
  }
  const fetcher = ({ query, variables }) => {
    const { variableDefinitions, selectionSet } = check(query)
    problems.push(...(graphql.getVariableValues(schema, variableDefinitions, variables).errors ?? []))
    counts.mutations++
    return { [selectionSet.selections[0].name.value]: {} }
  }
  for (const { name: typeName } of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const isListed = listed.has(schema.getType(typeName))
    const type = buildDriftType(introspection, typeName, { maxDepth: isListed ? 2 : 0 })
    if (isListed) {
      expect(type.roots, typeName).not.toEqual([])
      counts.types++
      counts.widest = Math.max(counts.widest, type.fields.length)
    }
    for (const root of type.roots) {
      check(buildQuery(root.name, type.fields, { type }))
      counts.queries++
    }
    for (const [operation, mutation] of Object.entries(type.mutations)) {
      const args = sampleOf(schema.getMutationType().getFields()[mutation.name].args)
      await createDriftFromRegistry({ fetcher })[operation](type, { id: '1', values: {}, args, fields: type.fields })
    }
  }
  expect(problems).toEqual([])
  expect(counts).toEqual(expected)
})

test("GitHub's schema is refused at a depth where it fans out", () => {
  const introspection = graphql.introspectionFromSchema(SCHEMAS.github)
  expect(() => buildDriftType(introspection, 'PullRequest', { maxDepth: 32 })).toThrow('past the limit')
})

test('live introspection gives the same registry as the schema file, deprecated arguments included', async () => {
  const schema = SCHEMAS.saleor
  const fetcher = async ({ query }) => (await graphql.graphql({ schema, source: query })).data
  const product = await createDrift({ fetcher, maxDepth: 2 }).type('Product')
  expect(product).toEqual(buildDriftType(graphql.introspectionFromSchema(schema), 'Product', { maxDepth: 2 }))
  expect(product.roots[0].args.map(({ name }) => name)).toEqual(expect.arrayContaining(['filter', 'where']))
})
