// An update must leave alone the cells and the rows that it was not given.
import { describe, expect, test } from 'vitest'
import { keysOf, serveSchema } from './serve-schema.ts'

const LOOKUP = 'book(id: ID!): Book'

async function serve(types, row, queries = LOOKUP, args = 'input: Patch!') {
  const writes = []
  const sdl = `${types} type Query { books: [Book] ${queries} } type Mutation { updateBook(id: ID!, ${args}): Book }`
  const updateBook = ({ id: _id, input, ...flat }) => (writes.push(structuredClone(input ?? flat)), row)
  const { drift, sent } = serveSchema(sdl, { book: () => row, updateBook })
  const book = await drift.type('Book')
  const update = (values, more = {}) => drift.update(book, { id: '1', values, ...more })
  return { update, writes, sent, editable: keysOf(book.editableFields) }
}

describe('an input with a default', () => {
  const BOOK =
    'type Book { id: ID! title: String status: String author: Author tags: [Author] } type Author { id: ID! }'
  const ROW = { id: '1', title: 'a', status: 'LIVE', author: null }
  const STATUS = `${BOOK} input Patch { title: String status: String = "DRAFT" }`

  test('is sent as the row has it', async () => {
    const types = `${BOOK} input Patch { title: String status: String = "DRAFT" authorId: ID = "7" }`
    const { update, writes, editable } = await serve(types, ROW)
    await update({ title: 'b' })
    expect(writes).toEqual([{ title: 'b', status: 'LIVE', authorId: null }])
    expect(editable).toEqual(['title', 'status', 'authorId'])
  })

  test('is kept where it is an argument, unlike one that is no column', async () => {
    const args = 'title: String, status: String = "DRAFT", notify: Boolean = true'
    const { update, writes } = await serve(BOOK, ROW, LOOKUP, args)
    await update({ title: 'b' })
    expect(writes).toEqual([{ title: 'b', status: 'LIVE', notify: true }])
  })

  test('must be given where the row cannot be read', async () => {
    const { update, writes, editable } = await serve(STATUS, ROW, '')
    await expect(update({ title: 'b' })).rejects.toThrow('would reset "status" to the default')
    await update({ title: 'b', status: 'OLD' })
    await update({ title: 'c' }, { args: { input: { status: 'NEW' } } })
    expect(writes).toEqual([
      { title: 'b', status: 'OLD' },
      { title: 'c', status: 'NEW' },
    ])
    expect(editable).toEqual(['status'])
  })

  test('must be given where it would empty a relation', async () => {
    const { update, writes } = await serve(`${BOOK} input Patch { title: String tagIds: [ID!] = [] }`, ROW)
    await expect(update({ title: 'b' })).rejects.toThrow('would reset "tagIds"')
    expect(writes).toEqual([])
  })

  test('of null needs no read', async () => {
    const { update, sent } = await serve(`${BOOK} input Patch { title: String status: String = null }`, ROW)
    await update({ title: 'b' })
    expect(sent.map(({ variables }) => variables)).toEqual([{ id: '1', input: { title: 'b' } }])
  })
})

describe("another row's key inside an object", () => {
  const typesWith = (key) => `type Book { id: ID! author: Author } type Author { ${key} name: String }
    input AuthorInput { ${key} name: String } input Patch { author: AuthorInput }`
  const ROW = { id: '1', author: { id: '1', code: '1', name: 'Austen' } }

  test.each([
    ['id: ID', '', 'authorId', { id: '2' }],
    ['code: String', 'author(code: String!): Author', 'authorCode', { code: '2' }],
  ])("%s does not take the last author's name along", async (key, query, column, author) => {
    const { update, writes } = await serve(typesWith(key), ROW, `${LOOKUP} ${query}`)
    await update({ [column]: '2' })
    expect(writes).toEqual([{ author }])
  })

  test('keeps the siblings of another edited cell only while it stays the same', async () => {
    const row = { id: '1', author: { id: '1', name: 'Austen', city: 'Bath' } }
    const { update, writes } = await serve(typesWith('id: ID city: String'), row)
    await update({ authorId: '1', authorName: 'Jane' })
    await update({ authorId: '2', authorName: 'Mary' })
    expect(writes).toEqual([{ author: { id: '1', name: 'Jane', city: 'Bath' } }, { author: { id: '2', name: 'Mary' } }])
  })

  test('needs no sign where the object holds nothing else', async () => {
    const types =
      'type Book { id: ID! author: Author } type Author { id: Int } input Ref { id: Int } input Patch { author: Ref }'
    const { update, writes, editable } = await serve(types, ROW)
    await update({ authorId: 2 })
    expect([writes, editable]).toEqual([[{ author: { id: 2 } }], ['authorId']])
  })

  test('is refused where it may as well be a part of a value', async () => {
    const { update, writes, editable } = await serve(typesWith('id: Int'), ROW)
    await expect(update({ authorId: 2 })).rejects.toThrow('Give "author" as an object')
    await update({ author: { id: 2 } })
    expect(writes).toEqual([{ author: { id: 2 } }])
    expect(editable).toEqual(['authorName'])
  })
})
