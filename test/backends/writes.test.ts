import { createDrift, rowId } from '@gqlfold/drift'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { closeServers, require, serve } from './serve.ts'
import { startPostgres } from './start-postgres.ts'

let postgres
const stored = async () =>
  (await postgres.sql('select c::text from customers c order by customer_id')).map(({ c }) => c)

beforeAll(async () => {
  postgres = await startPostgres()
  await postgres.sql(`create table customers (customer_id int primary key, id int, name text);
    create type span as (label text, during int4range);
    create table shifts (id int primary key, span span)`)
})
beforeEach(() => postgres.sql(`truncate customers; insert into customers values (1, 2, 'a'), (2, 1, 'b'), (3, 1, 'c')`))
afterAll(async () => {
  closeServers()
  await postgres.stop()
})

describe('PostGraphile', () => {
  test.each([undefined, 'customerId'])(
    'writes by the primary key beside a column called id, with idField %s',
    async (idField) => {
      const drift = createDrift({ endpoint: await postgres.serve(), types: { Customer: { idField } } })
      const type = await drift.type('Customer')
      expect(type.idField).toBe(idField ?? 'nodeId')
      const { rows } = await drift.fetch(type, { fields: ['name'] })
      await drift.update(type, { id: rows[1], values: { id: 7 } })
      await drift.delete(type, { id: rowId(type, rows[0]) })
      await drift.create(type, { values: { customerId: 4, name: 'd' } })
      expect(await stored()).toEqual(['(2,7,b)', '(3,1,c)', '(4,,d)'])
    },
  )

  test('keeps a range, and its open end, inside a composite', async () => {
    await postgres.sql(`insert into shifts values (1, ('day', '[9,)'))`)
    const drift = createDrift({ endpoint: await postgres.serve() })
    await drift.update(await drift.type('Shift'), { id: 1, values: { spanLabel: 'late' } })
    expect(await postgres.sql('select span::text from shifts')).toEqual([{ span: '(late,"[9,)")' }])
  })
})

describe('drizzle-graphql', () => {
  const mutations = { create: 'insertIntoCustomersSingle', update: 'updateCustomers', delete: 'deleteFromCustomers' }

  async function start(options) {
    const { integer, pgTable, text } = require('drizzle-orm/pg-core')
    const customers = pgTable('customers', {
      customerId: integer('customer_id').primaryKey(),
      id: integer(),
      name: text(),
    })
    const database = require('drizzle-orm/node-postgres').drizzle(postgres.pool, { schema: { customers } })
    const endpoint = await serve(require('drizzle-graphql').buildSchema(database).schema)
    const drift = createDrift({ endpoint, types: { CustomersSelectItem: options } })
    return { drift, type: await drift.type('CustomersSelectItem') }
  }

  test('picks nothing by itself, and lists what could be named', async () => {
    const { type } = await start({})
    expect(type.mutations).toEqual({})
    expect(type.passedOver.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.values(mutations)))
  })

  test('writes one row through named mutations', async () => {
    const { drift, type } = await start({ mutations, idField: 'customerId' })
    const { row } = await drift.update(type, { id: '2', values: { name: 'X' } })
    expect(row).toEqual({ customerId: 2, id: 1, name: 'X' })
    await drift.delete(type, { id: 1 })
    await drift.create(type, { values: { customerId: 0, name: 'z' } })
    await drift.update(type, { id: 0, values: { id: 5 } })
    await expect(drift.delete(type, { id: 9 })).rejects.toThrow('No row has this id')
    expect(await stored()).toEqual(['(0,5,z)', '(2,1,X)', '(3,1,c)'])
  })

  test('refuses an id that is not unique, and one that its filter would ignore', async () => {
    const { drift, type } = await start({ mutations })
    await expect(drift.delete(type, { id: 1 })).rejects.toThrow('Several rows')
    for (const id of [null, false, { id: null }]) await expect(drift.delete(type, { id })).rejects.toThrow('"id"')
    expect(await stored()).toEqual(['(1,2,a)', '(2,1,b)', '(3,1,c)'])
  })
})

test('json-graphql-server creates, updates and deletes', async () => {
  const data = { books: [1, 2].map((id) => ({ id, title: `T${id}`, author_id: 1 })), authors: [{ id: 1, name: 'A' }] }
  const drift = createDrift({ endpoint: await serve(require('json-graphql-server/node').jsonSchemaBuilder(data)) })
  const book = await drift.type('Book')
  await drift.update(book, { id: 2, values: { title: 'X' } })
  await drift.create(book, { values: { title: 'N', author_id: 1 } })
  await drift.delete(book, { id: 1 })
  await expect(drift.delete(book, { id: 1 })).rejects.toThrow('answered null')
  expect(data.books).toMatchObject([{ id: '2', title: 'X' }, { title: 'N' }])
})
