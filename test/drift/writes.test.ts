// Writes to small servers in the shapes that well-known generators make. Each keeps rows, which the tests compare.
import { rowId } from '@gqlfold/drift'
import { describe, expect, test } from 'vitest'
import { keysOf, serveSchema } from './serve-schema.ts'

const plain = (value) => JSON.parse(JSON.stringify(value))

function removeFrom(rows, row) {
  if (row) rows.splice(rows.indexOf(row), 1)
  return row
}

describe("Hasura's shape", () => {
  const table = (name, id) => `
    type ${name} { id: ${id} shop: Int! title: String }
    input ${name}_set_input { id: Int shop: Int title: String } input ${name}_inc_input { id: Int shop: Int }
    input ${name}_bool_exp { _or: [${name}_bool_exp!] id: Int_comparison_exp shop: Int_comparison_exp }
    type ${name}_mutation_response { affected_rows: Int! returning: [${name}!]! }`
  const bulk = (name) => `
    insert_${name}(objects: [${name}_set_input!]!): ${name}_mutation_response
    update_${name}(_inc: ${name}_inc_input, _set: ${name}_set_input, where: ${name}_bool_exp): ${name}_mutation_response
    delete_${name}(where: ${name}_bool_exp!): ${name}_mutation_response`
  const SDL = `${table('book', 'Int!')} ${table('item', 'Int')} input Int_comparison_exp { _eq: Int _gt: Int }
    input book_pk_columns_input { id: Int! shop: Int! }
    type Query { book(where: book_bool_exp): [book!]! book_by_pk(id: Int!, shop: Int!): book item(where: item_bool_exp): [item!]! }
    type Mutation { ${bulk('book')} ${bulk('item')} insert_book_one(object: book_set_input!): book
      update_book_by_pk(_inc: book_inc_input, _set: book_set_input, pk_columns: book_pk_columns_input!): book
      delete_book_by_pk(id: Int!, shop: Int!): book }`

  function serve(item = {}) {
    const rows = [
      { id: 1, shop: 1, title: 'a' },
      { id: 1, shop: 2, title: 'b' },
      { id: 2, shop: 1, title: 'c' },
    ]
    const matching = (where = {}) =>
      rows.filter((row) => Object.entries(where).every(([name, is]) => row[name] === is['_eq']))
    const find = ({ id, shop }) => rows.find((row) => row.id === id && row.shop === shop)
    const response = (returning) => ({ returning, affected_rows: returning.length })
    const root = {
      book: () => rows,
      item: ({ where }) => matching(where),
      update_book_by_pk: (args) => Object.assign(find(args.pk_columns), args['_set']),
      delete_book_by_pk: (key) => removeFrom(rows, find(key)),
      insert_item: ({ objects }) => (rows.push(...objects), response(objects)),
      update_item: (args) => response(matching(args.where).map((row) => Object.assign(row, args['_set']))),
      delete_item: ({ where }) => response(matching(where).map((row) => removeFrom(rows, row))),
    }
    return { ...serveSchema(SDL, root, { types: { item } }), titles: () => rows.map(({ title }) => title).join('') }
  }

  test('a table is written by its primary key', async () => {
    const { drift, titles } = serve()
    const book = await drift.type('book')
    expect(Object.values(book.mutations).map(({ name }) => name)).toEqual([
      'insert_book_one',
      'update_book_by_pk',
      'delete_book_by_pk',
    ])
    const { rows } = await drift.fetch(book, { fields: ['title'] })
    await drift.update(book, { id: rowId(book, rows[1]), values: { title: 'X' } })
    await drift.delete(book, { id: rowId(book, rows[0]) })
    expect(titles()).toBe('Xc')
  })

  test('a view is not written, and the error says why and what settles it', async () => {
    const { drift, sent } = serve()
    const item = await drift.type('item')
    expect([item.mutations, item.editableFields]).toEqual([{}, []])
    expect(item.passedOver.map(({ name }) => name)).toEqual(['insert_item', 'update_item', 'delete_item'])
    await expect(drift.update(item, { id: 2, values: { title: 'X' }, args: { where: {} } })).rejects.toThrow(
      '"update_item" was passed over, because it is for many rows. Name it in "types.item.mutations.update"',
    )
    expect(sent).toEqual([])
  })

  const mutations = { create: 'insert_item', update: 'update_item', delete: 'delete_item' }

  test("a view's mutations can be named, and then reach one row or none", async () => {
    const { drift, titles, sent } = serve({ mutations })
    const item = await drift.type('item')
    expect((await drift.update(item, { id: 2, values: { title: 'X' } })).row).toEqual({ id: 2, shop: 1, title: 'X' })
    expect(sent.at(-1).variables).toEqual({ _set: { title: 'X' }, where: { id: { _eq: 2 } } })
    await expect(drift.update(item, { id: 1, values: { title: 'Y' } })).rejects.toThrow(
      'Several rows of "item" share this "id"',
    )
    await expect(drift.delete(item, { id: 1 })).rejects.toThrow('"types.item.idField"')
    await expect(drift.delete(item, { id: 9 })).rejects.toThrow('No row has this id')
    await expect(drift.delete(item, { id: 2, args: { where: { _or: [{}] } } })).rejects.toThrow("the row's key alone")
    await drift.create(item, { values: { id: 3, shop: 1, title: 'd' } })
    expect(titles()).toBe('abXd')
  })

  test("a view's key can be several fields", async () => {
    const { drift, titles } = serve({ mutations, idField: ['id', 'shop'] })
    await drift.delete(await drift.type('item'), { id: { id: 1, shop: 2 } })
    expect(titles()).toBe('ac')
  })
})

describe("Prisma's shape", () => {
  const SDL = `
    type Book { id: Int! title: String! titleSet: String copies: Int tags: [String!]! }
    type Seat { row: Int! n: Int! to: String }
    input StringOps { set: String } input IntOps { set: Int increment: Int } input TagOps { set: [String!] push: [String!] }
    input IntFilter { equals: Int } input SeatRowNCompoundUniqueInput { row: Int! n: Int! }
    input BookWhereUniqueInput { id: Int AND: [BookWhereUniqueInput!] copies: IntFilter }
    input SeatWhereUniqueInput { row_n: SeatRowNCompoundUniqueInput row: IntFilter n: IntFilter }
    input BookUpdateInput { title: StringOps titleSet: StringOps copies: IntOps tags: TagOps } input SeatUpdateInput { to: StringOps }
    type AffectedRowsOutput { count: Int! }
    type Query { books: [Book!]! seats: [Seat!]! }
    type Mutation {
      updateOneBook(data: BookUpdateInput!, where: BookWhereUniqueInput!): Book
      updateManyBook(data: BookUpdateInput!, where: BookWhereUniqueInput): AffectedRowsOutput!
      updateOneSeat(data: SeatUpdateInput!, where: SeatWhereUniqueInput!): Seat }`
  const root = { updateOneBook: { id: 1, title: '', tags: [] }, updateOneSeat: { row: 1, n: 2 } }

  test('a cell is written with set, and an operation is sent as it is', async () => {
    const { drift, sent } = serveSchema(SDL, root)
    const book = await drift.type('Book')
    expect(keysOf(book.editableFields)).toEqual(['title', 'titleSet', 'copies', 'tags'])
    await drift.update(book, { id: '1', values: { title: 'X', titleSet: null, tags: ['a'], copies: { increment: 1 } } })
    await drift.update(book, { id: 1, values: { copiesSet: 3 } })
    expect(sent.map(({ variables }) => variables)).toEqual([
      {
        where: { id: 1 },
        data: { title: { set: 'X' }, titleSet: { set: null }, tags: { set: ['a'] }, copies: { increment: 1 } },
      },
      { where: { id: 1 }, data: { copies: { set: 3 } } },
    ])
  })

  test('a compound key goes into its own object', async () => {
    const { drift, sent } = serveSchema(SDL, root)
    await drift.update(await drift.type('Seat'), { id: { row: 1, n: 2 }, values: { to: 'Ann' } })
    expect(sent[0].variables).toEqual({ where: { row_n: { row: 1, n: 2 } }, data: { to: { set: 'Ann' } } })
  })
})

test("Keystone's shape", async () => {
  const rows = [
    { id: 'a', slug: 's', title: 'A' },
    { id: 'b', slug: 't', title: 'B' },
  ]
  const find = ({ where }) => rows.find(({ id }) => id === where.id)
  const { drift } = serveSchema(
    `type Post { id: ID! slug: String title: String author: User } type User { id: ID! }
     input PostWhereUniqueInput { id: ID slug: String } input UserWhereUniqueInput { id: ID }
     input UserRelateToOne { connect: UserWhereUniqueInput disconnect: Boolean }
     input PostInput { slug: String title: String author: UserRelateToOne }
     type Query { posts(take: Int, skip: Int! = 0): [Post!] post(where: PostWhereUniqueInput!): Post }
     type Mutation { createPost(data: PostInput!): Post createPosts(data: [PostInput!]!): [Post]
       updatePost(where: PostWhereUniqueInput!, data: PostInput!): Post
       deletePost(where: PostWhereUniqueInput!): Post deletePosts(where: [PostWhereUniqueInput!]!): [Post] }`,
    {
      createPost: ({ data }) => rows[rows.push({ id: 'c', ...data }) - 1],
      updatePost: (args) => Object.assign(find(args), args.data),
      deletePost: (args) => removeFrom(rows, find(args)),
    },
  )
  const post = await drift.type('Post')
  expect(keysOf(post.editableFields)).toEqual(['slug', 'title'])
  await drift.create(post, { values: { title: 'C' } })
  await drift.update(post, { id: 'b', values: { slug: 'u' } })
  await drift.delete(post, { id: 'a' })
  expect(rows).toEqual([
    { id: 'b', slug: 'u', title: 'B' },
    { id: 'c', title: 'C' },
  ])
})

test("Strapi 4's shape", async () => {
  const rows = ['A', 'B'].map((title, index) => ({
    id: `${index}`,
    attributes: { title, pages: 1, seo: { id: '7', head: 'h', text: 't' } },
  }))
  const find = ({ id }) => rows.find((row) => row.id === id)
  const { drift } = serveSchema(
    `type Book { title: String pages: Int createdAt: String seo: ComponentSeo } type BookEntity { id: ID attributes: Book }
     type ComponentSeo { id: ID! head: String text: String } input ComponentSeoInput { id: ID head: String text: String }
     type BookEntityResponse { data: BookEntity } type BookEntityResponseCollection { data: [BookEntity!]! }
     input BookInput { title: String pages: Int seo: ComponentSeoInput }
     type Query { book(id: ID): BookEntityResponse books: BookEntityResponseCollection }
     type Mutation { createBook(data: BookInput!): BookEntityResponse updateBook(id: ID!, data: BookInput!): BookEntityResponse
       deleteBook(id: ID!): BookEntityResponse }`,
    {
      book: (args) => ({ data: find(args) }),
      createBook: ({ data }) => ({ data: rows[rows.push({ id: '2', attributes: data }) - 1] }),
      updateBook: (args) => (Object.assign(find(args).attributes, args.data), { data: find(args) }),
      deleteBook: (args) => ({ data: removeFrom(rows, find(args)) }),
    },
    { maxDepth: 2 },
  )
  const book = await drift.type('BookEntity')
  expect(keysOf(book.editableFields)).toEqual(
    ['Title', 'Pages', 'SeoId', 'SeoHead', 'SeoText'].map((name) => `attributes${name}`),
  )
  const { row } = await drift.update(book, { id: '1', values: { attributesTitle: 'X', attributesSeoHead: 'H' } })
  expect(row).toMatchObject({ id: '1', attributesTitle: 'X' })
  await drift.create(book, { values: { attributesTitle: 'C' } })
  await drift.delete(book, { id: '0' })
  await expect(drift.delete(book, { id: '0' })).rejects.toThrow('answered null')
  expect(plain(rows)).toEqual([
    { id: '1', attributes: { title: 'X', pages: 1, seo: { id: '7', head: 'H', text: 't' } } },
    { id: '2', attributes: { title: 'C' } },
  ])
  expect((await drift.type('Book')).mutations.update).toBeUndefined()
})

describe('a cell inside an input object', () => {
  function serve(lookup, members = '') {
    const address = { id: 4, city: 'Oslo', zip: '01', spot: { x: 1, y: 2 } }
    const rows = [{ id: '1', address, owner: { id: 'u', name: 'Ann' } }, { id: '2' }]
    const find = ({ id }) => rows.find((row) => row.id === id)
    const served = serveSchema(
      `type Shop { id: ID! address: Address owner: User } type User { id: ID! name: String } input UserInput { id: ID name: String }
       type Address { id: Int city: String zip: String spot: Spot } type Spot { x: Int! y: Int! } input SpotInput { x: Int! y: Int! }
       input AddressInput { id: Int city: String zip: String spot: SpotInput ${members} }
       input Patch { address: AddressInput owner: UserInput } type Query { shops: [Shop] users: [User] ${lookup} }
       type Mutation { updateShop(id: ID!, patch: Patch!): Shop }`,
      { shop: find, updateShop: (args) => Object.assign(find(args), args.patch) },
    )
    return { ...served, rows, address }
  }
  const LOOKUP = 'shop(id: ID!): Shop'

  test('keeps its siblings, also those below the depth', async () => {
    const { drift, rows, address } = serve(LOOKUP)
    const shop = await drift.type('Shop')
    await drift.update(shop, { id: 1, values: { addressCity: 'Bergen' } })
    await drift.update(shop, { id: 2, values: { addressZip: '02' } })
    expect(plain(rows.map((row) => row.address))).toEqual([{ ...address, city: 'Bergen' }, { zip: '02' }])
    await expect(drift.update(shop, { id: 3, values: { addressZip: '' } })).rejects.toThrow('No "Shop" with this id')
  })

  test("goes alone if it is another row's id, whose fields are not the old row's", async () => {
    const { drift, sent } = serve(LOOKUP)
    await drift.update(await drift.type('Shop'), { id: 1, values: { ownerId: 'v' } })
    expect(sent.map(({ variables }) => variables.patch)).toEqual([{ owner: { id: 'v' } }])
  })

  test.each([
    ['', '', '"addressZip", "address.spot.x", "address.spot.y" would be lost'],
    [LOOKUP, 'code: String', '"addressCode" would be lost'],
  ])('is not editable if a sibling cannot be read: %s %s', async (lookup, members, message) => {
    const { drift, sent } = serve(lookup, members)
    const shop = await drift.type('Shop')
    expect(keysOf(shop.editableFields)).not.toContain('addressCity')
    await expect(drift.update(shop, { id: 1, values: { addressCity: 'Bergen' } })).rejects.toThrow(message)
    await drift.update(shop, { id: 1, values: { address: { city: 'Bergen' } } })
    expect(sent.map(({ variables }) => variables.patch)).toEqual([{ address: { city: 'Bergen' } }])
  })
})

test("Strapi 5's shape", async () => {
  const rows = ['a', 'b'].map((documentId) => ({ documentId, title: documentId }))
  const find = ({ documentId }) => rows.find((row) => row.documentId === documentId)
  const { drift } = serveSchema(
    `type Book { documentId: ID! title: String } input BookInput { title: String } type Deleted { documentId: ID! }
     type Query { book(documentId: ID!): Book books: [Book]! }
     type Mutation { createBook(data: BookInput!): Book updateBook(documentId: ID!, data: BookInput!): Book
       deleteBook(documentId: ID!): Deleted }`,
    {
      createBook: ({ data }) => rows[rows.push({ documentId: 'c', ...data }) - 1],
      updateBook: (args) => Object.assign(find(args), args.data),
      deleteBook: (args) => removeFrom(rows, find(args)),
    },
  )
  const book = await drift.type('Book')
  const { row } = await drift.create(book, { values: { title: 'C' } })
  await drift.update(book, { id: rowId(book, row), values: { title: 'X' } })
  await drift.delete(book, { id: 'a' })
  expect(rows).toEqual([
    { documentId: 'b', title: 'b' },
    { documentId: 'c', title: 'X' },
  ])
})
