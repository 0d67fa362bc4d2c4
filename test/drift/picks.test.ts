// Which mutation, key and root field a schema settles.
import { buildDriftType, buildQuery, createDriftFromRegistry, rowId } from '@gqlfold/drift'
import { buildSchema, introspectionFromSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { keysOf, serveSchema } from './serve-schema.ts'

function registry(sdl, typeName, options = {}) {
  const query = sdl.includes('type Query') ? '' : `type Query { rows: [${typeName}] }`
  return buildDriftType(introspectionFromSchema(buildSchema(`${sdl} ${query}`)), typeName, {
    types: { [typeName]: options },
  })
}

/** Each pick as `name(field → place)`. */
const picksOf = ({ mutations }) =>
  Object.values(mutations).map(({ name, keyPaths = {} }) => {
    const places = Object.entries(keyPaths).map(([field, path]) => `${field} → ${path.join('.')}`)
    return `${name}(${places.join(', ')})`
  })

describe('a key', () => {
  const CUSTOMER = 'type Customer { customerId: Int! id: Int name: String } input Patch { id: Int name: String }'
  test.each([
    ['deleteCustomer(customerId: Int!): Boolean', ['deleteCustomer(customerId → customerId)']],
    ['deleteCustomer(customerId: Int!, id: Int): Boolean', ['deleteCustomer(customerId → customerId)']],
    ['updateCustomer(customerId: Int!, patch: Patch!): Customer', ['updateCustomer(customerId → customerId)']],
    ['updateCustomer(customerId: Int!, id: Int, name: String): Customer', ['updateCustomer(customerId → customerId)']],
    ['updateCustomer(customerId: Int!, id: Int!, name: String): Customer', ['updateCustomer(customerId → customerId)']],
  ])('is the field that the mutation takes, and not a column called id: %s', (signature, expected) => {
    const type = registry(`${CUSTOMER} type Mutation { ${signature} }`, 'Customer')
    expect([type.idField, picksOf(type)]).toEqual(['customerId', expected])
  })

  test('is one for all mutations, and a mutation that takes another is passed over', () => {
    const type = registry(
      `${CUSTOMER} type Mutation { updateCustomer(id: Int!, patch: Patch!): Customer deleteCustomer(customerId: Int!): Int }`,
      'Customer',
    )
    expect(picksOf(type)).toEqual(['updateCustomer(id → id)'])
    expect(type.passedOver).toEqual([
      { operation: 'delete', name: 'deleteCustomer', reason: 'it finds a row by "customerId", and not by "id"' },
    ])
  })

  const TASKS = 'type SubTask { id: ID! title: String } type Task { id: ID! }'
  test.each([
    [TASKS, 'SubTask', 'updateSubTask(id: ID!, taskId: ID!, title: String): SubTask', ['updateSubTask(id → id)']],
    ['type SubTask { id: ID! }', 'SubTask', 'updateSubTask(id: ID!, taskId: ID): Boolean', ['updateSubTask(id → id)']],
    [TASKS, 'SubTask', 'deleteSubTask(taskId: ID!): Boolean', []],
    ['type SubTask { id: ID! taskId: ID! }', 'SubTask', 'deleteSubTask(taskId: ID!): SubTask', []],
    [
      'type Cart { id: ID! } type CartLine { id: ID! }',
      'CartLine',
      'cartLineDelete(id: ID!, lineId: ID!): Cart',
      ['cartLineDelete(id → lineId)'],
    ],
    ['type Dir { id: ID! dir: Dir }', 'Dir', 'updateDir(id: ID!, dirId: ID!): Dir', ['updateDir(id → id)']],
    ['type Note { _id: ID! }', 'Note', 'deleteNote(id: ID!): Note', ['deleteNote(_id → id)']],
    ['type Log { id: ID! level: String! }', 'Log', 'deleteLog(level: String!): Int', []],
    ['type Log { id: ID! level: String! }', 'Log', 'deleteLogByLevel(level: String!): Log', []],
    ['type Post { id: ID! } type Tag { postId: ID! }', 'Tag', 'deleteTag(postId: ID!): Boolean', []],
    [
      'type Seat { row: Int! n: Int! }',
      'Seat',
      'deleteSeat(row: Int!, n: Int!): Boolean',
      ['deleteSeat(row → row, n → n)'],
    ],
    ['type Seat { row: Int! n: Int! to: String! }', 'Seat', 'updateSeat(row: Int!, n: Int!, to: String!): Seat', []],
    ['type B { id: ID! n: Int a: B } input A { id: ID! } input I { n: Int }', 'B', 'updateB(a: A, input: I): B', []],
    ['type B { id: ID! n: Int } input I { id: ID n: Int }', 'B', 'updateB(input: I!): B', ['updateB(id → input.id)']],
    ['type B { id: ID! n: Int } input I { id: ID n: Int }', 'B', 'updateB(set: I!): B', []],
    ['type B { id: ID! n: Int } input I { id: ID n: Int }', 'B', 'updateB(slug: String!, input: I!): B', []],
    [
      'type B { id: ID! n: Int } input I { id: ID! n: Int }',
      'B',
      'updateB(where: I, data: I!): B',
      ['updateB(id → where.id)'],
    ],
    ['type B { id: ID! n: Int } input I { id: ID n: Int }', 'B', 'deleteB(filter: I): Int', []],
  ])('of %s (%s) in %s', (types, typeName, signature, expected) => {
    expect(picksOf(registry(`${types} type Mutation { ${signature} }`, typeName))).toEqual(expected)
  })

  test('may be shown by a query that finds one row', () => {
    const type = registry(
      `type User { id: ID! email: String! } type Query { users: [User] userByEmail(email: String!): User }
       type Mutation { deleteUserByEmail(email: String!): Boolean }`,
      'User',
    )
    expect([type.idField, picksOf(type)]).toEqual(['email', ['deleteUserByEmail(email → email)']])
  })

  test('of several fields is always read, and is given as an object or as the row', async () => {
    const seat = { row: 3, n: 0, to: 'Ann' }
    const { drift, sent } = serveSchema(
      `type Seat { row: Int! n: Int! to: String } type Query { seats: [Seat] }
       type Mutation { updateSeat(row: Int!, n: Int!, to: String): Seat deleteSeat(row: Int!, n: Int!): Seat }`,
      { seats: [seat], updateSeat: seat, deleteSeat: seat },
    )
    const type = await drift.type('Seat')
    expect([type.idField, type.keyFields, keysOf(type.editableFields)]).toEqual([undefined, ['row', 'n'], ['to']])
    const [row] = (await drift.fetch(type, { fields: ['to'] })).rows
    expect(rowId(type, row)).toBe('{"row":3,"n":0}')
    await drift.update(type, { id: row, values: { ...row, to: 'Bo' } })
    await drift.delete(type, { id: { row: '3', n: 0 } })
    await expect(drift.delete(type, { id: 3 })).rejects.toThrow('Pass { row, n }, or the row')
    await expect(drift.delete(type, { id: { row: 3, n: null } })).rejects.toThrow('a value for "n"')
    expect(() => rowId(type, { row: 3 })).toThrow('has no "n"')
    expect(sent.slice(1).map(({ variables }) => variables)).toEqual([
      { row: 3, n: 0, to: 'Bo' },
      { row: 3, n: 0 },
    ])
  })

  test('that holds an id and more still takes a bare id, with the rest in args', async () => {
    const { drift, sent } = serveSchema(
      'type T { id: Int! shop: Int! } type Query { ts: [T] } type Mutation { delete_t_by_pk(id: Int!, shop: Int!): Boolean }',
      { delete_t_by_pk: true },
    )
    const type = await drift.type('T')
    await drift.delete(type, { id: 1, args: { shop: 2 } })
    await drift.delete(type, { id: { id: 1, shop: 2 } })
    await expect(drift.delete(type, { id: 1 })).rejects.toThrow('a value for "shop"')
    expect(sent.map(({ variables }) => variables)).toEqual([
      { id: 1, shop: 2 },
      { id: 1, shop: 2 },
    ])
  })

  test.each([2 ** 53, true, NaN, [1], { id: { gt: 0 } }])('is refused as %j', async (id) => {
    const { drift, sent } = serveSchema(
      'scalar Any type T { id: Any } type Query { ts: [T] } type Mutation { deleteT(id: Any!): T }',
    )
    await expect(drift.delete(await drift.type('T'), { id })).rejects.toThrow('The key "id"')
    expect(sent).toEqual([])
  })
})

test.each([
  ['updateBook(input: Update!): Book', 'bookId: ID!'],
  ['updateBook(input: Update!): Book', 'id: ID!'],
])('the values of %s are in its patch, for a book with %s', (signature, key) => {
  const type = registry(
    `type Book { ${key} title: String patch: String } input Patch { title: String patch: String }
     input Update { bookId: ID! patch: Patch! } type Mutation { ${signature} }`,
    'Book',
  )
  expect([type.mutations.update.valuesPath, keysOf(type.editableFields)]).toEqual([
    ['input', 'patch'],
    ['title', 'patch'],
  ])
})

test.each([
  ['create_notebook(title: String): Job insert_notebook_one(object: In!): notebook', ['insert_notebook_one()']],
  ['createNotebook(template: Int): Job addNotebook(input: In!): notebook', ['addNotebook()']],
  ['createNotebook(template: Int): Job', []],
  ['createNotebook(input: In!): Job', ['createNotebook()']],
  ['notebookCreate(notebook: In!): Other', []],
  ['deleteNotebook(id: ID!): Other', []],
])('a mutation must show that it is for this type: %s', (signatures, expected) => {
  const sdl = `type notebook { id: ID! title: String } input In { title: String } type Job { queued: Boolean }
    type NotebookItem { id: ID! } type Other { notebook: NotebookItem } type Mutation { ${signatures} }`
  expect(picksOf(registry(sdl, 'notebook'))).toEqual(expected)
})

test.each([
  ['Book', null],
  ['Response', { data: null }],
])('a delete whose %s holds no row is a refusal', async (returns, deleteBook) => {
  const { drift } = serveSchema(
    `type Book { id: ID! } type Response { data: Book } type Query { books: [Book] } type Mutation { deleteBook(id: ID!): ${returns} }`,
    { deleteBook },
  )
  await expect(drift.delete(await drift.type('Book'), { id: 1 })).rejects.toThrow('answered null')
})

describe('a described mutation', () => {
  const SDL = `type Book { isbn: String! title: String } type Query { books: [Book] } input Is { is: String }
    input Match { code: Is } input To { title: String } type Mutation { amend(match: Match, to: To, also: To): Boolean }`
  const serve = (update, more = {}) =>
    serveSchema(SDL, { amend: true }, { types: { Book: { mutations: { update }, ...more } } })

  test.each([
    [{ key: { isbn: 'match.code.is' } }, {}],
    [{ key: 'match.code.is' }, { idField: 'isbn' }],
  ])('puts the key and the values where %j says', async (description, more) => {
    const { drift, sent } = serve({ name: 'amend', values: 'also', ...description }, more)
    await drift.update(await drift.type('Book'), { id: '9', values: { title: 'x' } })
    expect(sent[0].variables).toEqual({ match: { code: { is: '9' } }, also: { title: 'x' } })
  })

  test.each([
    ['amend', 'cannot update one "Book", because it does not take "id". Name the key in "idField"'],
    [{ name: 'amend', key: { isbn: 'match.cod.is' } }, 'Did you mean "code"?'],
    [{ name: 'amend', key: { isbm: 'match.code.is' } }, 'Did you mean "isbn"?'],
    [{ name: 'amend', key: { isbn: 'match.code' } }, 'is an input object'],
    [{ name: 'amend', key: { isbn: 'match.code.is' }, values: 'to.title' }, 'cannot take values'],
    [{ name: 'amend', key: { isbn: 'to.title' }, values: 'to' }, 'among the values'],
  ])('is refused as %j', async (update, message) => {
    await expect(serve(update).drift.type('Book')).rejects.toThrow(message)
  })
})

describe('the default root field', () => {
  const typeWith = (typeName, roots, options) =>
    registry(
      `type ${typeName} { id: ID! } type CactiConnection { nodes: [${typeName}] } type Query { ${roots} }`,
      typeName,
      options,
    )
  test.each([
    ['Person', 'admins: [Person] allPeople: [Person]', 'allPeople'],
    ['Person', 'admins: [Person] people(shop: ID!): [Person]', 'people'],
    ['Child', 'mine: [Child] childrenList: [Child]', 'childrenList'],
    ['Plant', 'tall: [Plant] allCacti: CactiConnection', 'allCacti'],
    ['Book', 'top: [Book] findManyBook: [Book]', 'findManyBook'],
    ['Book', 'library: [Book] search(text: String!): [Book]', 'library'],
    ['Book', 'old: [Book] @deprecated library: [Book]', 'library'],
    ['Book', 'top: [Book] library: [Book]', undefined],
  ])('of %s among %s is %s', (typeName, roots, expected) => {
    expect(typeWith(typeName, roots).defaultRoot).toBe(expected)
  })

  test('is asked for when it is not clear', async () => {
    const fetcher = ({ query }) => ({ [/\{(\w+)/.exec(query)[1]]: [] })
    const drift = createDriftFromRegistry({ fetcher })
    const roots = 'top: [Book] library: [Book]'
    await expect(drift.fetch(typeWith('Book', roots))).rejects.toThrow(/top, library\. .*"types\.Book\.root"/)
    expect((await drift.fetch(typeWith('Book', roots, { root: 'library' }))).raw).toEqual({ library: [] })
    expect(buildQuery('top', ['id'], { type: typeWith('Book', roots) })).toBe('query Top{top{id}}')
    expect(() => typeWith('Book', roots, { root: 'libary' })).toThrow('Did you mean "library"?')
  })
})

describe('a stored registry that has only idPath', () => {
  const column = (key) => ({ key, label: key, graphqlPath: key, type: 'number' })
  const stored = (mutations, more = {}) => ({
    typeName: 'Person',
    fields: ['id', 'personId', 'n'].map(column),
    editableFields: [column('n')],
    inputFields: [column('n')],
    createFields: [],
    omitted: [],
    idField: 'id',
    mutations,
    inputTypes: { Set: { fields: ['id', 'n'].map((name) => ({ name, type: 'Int' })) } },
    ...more,
  })
  const drift = createDriftFromRegistry({ fetcher: ({ query }) => Promise.reject(new Error(query)) })

  test('does not send the id as another column', async () => {
    const remove = {
      name: 'deletePerson',
      args: [{ name: 'personId', type: 'Int!' }],
      idPath: ['personId'],
      returns: 'scalar',
    }
    await expect(drift.delete(stored({ delete: remove }), { id: 1 })).rejects.toThrow('Run "gqlfold generate" again')
  })

  test('does not send the id among the values of a filtered update', async () => {
    const args = ['_set', 'where'].map((name) => ({ name, type: 'Set' }))
    const update = { name: 'update_person', args, idPath: ['_set', 'id'], valuesPath: ['_set'], returns: 'scalar' }
    await expect(drift.update(stored({ update }), { id: 1, values: { n: 1 } })).rejects.toThrow(
      'finds its rows by "where"',
    )
  })

  test('reads the root field that is named after the type', async () => {
    const roots = ['admins', 'allPeople'].map((name) => ({ name, args: [], rowPath: [] }))
    await expect(drift.fetch(stored({}, { roots }))).rejects.toThrow('query AllPeople')
  })
})

test("nestjs-query's values are found under `update`", async () => {
  const { drift, sent } = serveSchema(
    `type Book { id: ID! title: String } input Patch { id: ID title: String } input One { id: ID! update: Patch! }
    type Query { books: [Book] } type Mutation { updateOneBook(input: One!): Book }`,
    { updateOneBook: { id: '1' } },
  )
  await drift.update(await drift.type('Book'), { id: '1', values: { title: 'a' } })
  expect(sent[0].variables).toEqual({ input: { id: '1', update: { title: 'a' } } })
})

test.each([
  ['order_by_id(id: ID!): order', '', 'delete_order_item'],
  ['order_by_id(id: ID!): order', 'type order_item { id: ID! }', undefined],
  ['', '', undefined],
])("Directus's name is picked only where it cannot be an item's: %s %s", async (query, types, name) => {
  const { drift } = serveSchema(`type order { id: ID! } ${types} type delete_one { id: ID! }
    type Query { order: [order] ${query} } type Mutation { delete_order_item(id: ID!): delete_one }`)
  expect((await drift.type('order')).mutations.delete?.name).toBe(name)
})
