import { createDrift, driftPageOptions, driftQueryOptions, filterableColumns, sortableColumns } from '@gqlfold/drift'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { BOOKS, idsOf, sortedIds, walk } from '../drift/walk.ts'
import { closeServers, require, serve } from './serve.ts'
import { startPostgres } from './start-postgres.ts'

const ALL = idsOf(BOOKS)
let postgres

beforeAll(async () => {
  postgres = await startPostgres()
  await postgres.sql(
    'create table books (id int primary key, title text not null, price int not null, sold bool, isbn text)',
  )
  await postgres.sql('insert into books select * from json_populate_recordset(null::books, $1)', [
    JSON.stringify(BOOKS),
  ])
})

afterAll(async () => {
  closeServers()
  await postgres.stop()
})

function serveDrizzle() {
  const { boolean, integer, pgTable, text } = require('drizzle-orm/pg-core')
  const columns = { title: text().notNull(), price: integer().notNull(), sold: boolean(), isbn: text() }
  const books = pgTable('books', { id: integer().primaryKey(), ...columns })
  const database = require('drizzle-orm/node-postgres').drizzle(postgres.pool, { schema: { books } })
  return serve(require('drizzle-graphql').buildSchema(database).schema)
}

const serveJson = () => serve(require('json-graphql-server/node').jsonSchemaBuilder({ books: structuredClone(BOOKS) }))

describe.each([
  ['PostGraphile', () => postgres.serve(), 'Book', 'allBooks'],
  ["PostGraphile's lists", () => postgres.serve('public', { simpleCollections: 'only' }), 'Book', 'allBooksList'],
  ['drizzle-graphql', serveDrizzle, 'BooksSelectItem', 'books'],
  ['json-graphql-server', serveJson, 'Book', 'allBooks'],
])('%s', (name, start, typeName, queryName) => {
  let config, drift, type
  const read = (options) => walk(drift, type, options, queryName)
  beforeAll(async () => {
    config = { endpoint: await start() }
    drift = createDrift(config)
    type = await drift.type(typeName)
  })

  test.each([{}, { limit: 50 }, { limit: 60 }])('gives each row once with %j', async (options) => {
    expect(idsOf((await read(options)).rows)).toEqual(ALL)
    const { pages, rows } = await read({ ...options, lookAhead: true })
    expect(idsOf(rows)).toEqual(ALL)
    expect(pages.map(({ hasMore }) => hasMore)).toEqual(pages.map((page) => page !== pages.at(-1)))
  })

  test('gives as many rows as were asked for, or all', async () => {
    const params = { type, config, queryName }
    expect(idsOf(await driftQueryOptions(params).queryFn())).toEqual(ALL)
    expect(idsOf(await driftQueryOptions({ ...params, limit: 10 }).queryFn())).toEqual(ALL.slice(0, 10))
    const page = await driftPageOptions({ ...params, limit: 10, offset: 20 }).queryFn()
    expect([idsOf(page.rows), page.hasMore]).toEqual([ALL.slice(20, 30), true])
    expect(page.totalCount).toBe(name === 'PostGraphile' ? 250 : undefined)
    expect(idsOf((await read({ limit: 50, offset: 100 })).rows)).toEqual(ALL.slice(100))
  })

  test.each(['asc', 'desc'])('sorts %s, through equal cells and nulls', async (direction) => {
    expect(sortableColumns(type, queryName).map(({ key }) => key)).toEqual(Object.keys(BOOKS[0]))
    const sign = direction === 'asc' ? 1 : -1
    const { rows } = await read({ limit: 20, sortBy: { key: 'price', direction } })
    expect(idsOf(rows)).toEqual(idsOf(BOOKS.toSorted((a, b) => sign * (a.price - b.price))))
    expect(sortedIds((await read({ limit: 20, sortBy: { key: 'isbn', direction } })).rows)).toEqual(ALL)
  })

  test('filters by value', async () => {
    expect(filterableColumns(type, queryName).map(({ key }) => key)).toEqual(Object.keys(BOOKS[0]))
    const { rows } = await read({ limit: 5, filterBy: { sold: false, price: 0 } })
    expect(idsOf(rows)).toEqual(idsOf(BOOKS.filter(({ sold, price }) => !sold && !price)))
    const empty = read({ limit: 50, filterBy: { isbn: null } })
    if (name === 'json-graphql-server') await expect(empty).rejects.toThrow('no way to ask')
    else expect(idsOf((await empty).rows)).toEqual(idsOf(BOOKS.filter(({ isbn }) => !isbn)))
  })

  test.runIf(name === 'PostGraphile')('reads backwards from the end', async () => {
    const { pages } = await read({ last: 60 })
    expect(idsOf(pages.toReversed().flatMap(({ rows }) => rows))).toEqual(ALL)
  })
})
