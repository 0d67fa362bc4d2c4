import { join } from 'node:path'
import { printScalarMap } from '@gqlfold/cli/generate'
import { createClient } from 'gqlfold/client'
import { buildSchema, parse } from 'graphql'
import { createJiti } from 'jiti'
import { expect, onTestFinished, test } from 'vitest'
import { startServer } from '../../playground/server/start-server.ts'
import { reply, startFaultyServer } from '../support/faulty-server.ts'
import { createProject } from '../support/project.ts'

async function mapOf(schema, scalars) {
  const root = createProject({ 'map.ts': printScalarMap(schema, scalars) })
  return (await createJiti(root).import(join(root, 'map.ts'))).scalarMap
}

const SCHEMA = buildSchema(`
  scalar Point
  type Query { all(where: Where, at: [Point]): [[Item]], node: Node, plain: Plain }
  interface Node { id: ID }
  union Item = Pin | Route | Plain
  type Pin implements Node { id: ID, at: Point }
  type Route implements Node { id: ID, stops: [Point], next: Node }
  type Plain { at: [Int] }
  input Where { and: [Where!], at: Point, other: [Int] }`)
const Point = { parse: (pair) => pair.join('/'), serialize: (text) => text.split('/').map(Number) }

test('the map has only what leads to a scalar', () => {
  expect(printScalarMap(SCHEMA, ['Point'])).not.toMatch(/plain|other|\bid\b/i)
})

test('a DateTime is a Date, in lists, aliases, fragments and partial data', async () => {
  const { url, schema, close } = await startServer()
  onTestFinished(close)
  const { request } = createClient({
    url,
    scalarMap: await mapOf(schema, ['DateTime']),
    scalars: { DateTime: { parse: (text) => new Date(text), serialize: (date) => date.toISOString() } },
  })
  const published = new Date('2001-01-01T00:00:00Z')
  const Create = parse('mutation ($input: CreateBookInput!) { createBook(input: $input) { published } }')
  const input = { title: 'Zzz', genre: 'GOTHIC', price: 1 }
  expect(await request(Create, { input: { ...input, published } })).toEqual({ createBook: { published } })
  await request(Create, { input: { ...input, published: null } })
  const error = await request(
    parse('{ search(text: "Zzz") { ... on Book { when: published } } book(id: 3) { cover } }'),
  ).catch((error) => error)
  expect(error.partialData.search).toEqual([{ when: published }, { when: null }])
})

test('abstract types need no __typename, each value is converted once, and variables are copied', async () => {
  const data = {
    all: [[{ at: [1, 2] }, { stops: [[3, 4], null], next: { constructor: [5, 6] } }, null, {}], null],
    plain: { at: [7, 8] },
  }
  const { url, requests } = await startFaultyServer(reply(200, { data }))
  const { request } = createClient({ url, scalarMap: await mapOf(SCHEMA, ['Point']), scalars: { Point } })
  const document = parse(`
    query ($where: Where, $at: [Point]) { all(where: $where, at: $at) { ... on Pin { at ... { at } } ...R } ...Q plain { at } }
    fragment Q on Query { all(where: $where, at: $at) { ...R } }
    fragment R on Route { stops next { ... on Pin { constructor: at } } }`)
  const variables = { where: { and: [{ and: { at: '1/2' } }, { at: null, other: [1] }] }, at: ['3/4', null] }
  const before = structuredClone(variables)
  expect(await request(document, variables)).toEqual({
    all: [[{ at: '1/2' }, { stops: ['3/4', null], next: { constructor: '5/6' } }, null, {}], null],
    plain: { at: [7, 8] },
  })
  expect(requests[0].body.variables).toEqual({
    where: { and: [{ and: { at: [1, 2] } }, { at: null, other: [1] }] },
    at: [[3, 4], null],
  })
  expect(variables).toEqual(before)
  await expect(request(document, { where: { and: [{ at: 1 }] } })).rejects.toMatchObject({
    field: 'where.and.0.at',
    cause: expect.any(TypeError),
  })
})

test('codecs with no map, or for a scalar that it lacks, are refused', async () => {
  const scalarMap = await mapOf(SCHEMA, ['Point'])
  expect(() => createClient({ url: '/', scalars: { Point } })).toThrow(/scalarMap.*generate/)
  expect(() => createClient({ url: '/', scalarMap, scalars: { Pint: Point } })).toThrow(/"Pint".*has Point/)
})
