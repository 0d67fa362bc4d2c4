// Ways to page that people write by hand. Each server gives 10 rows unless it is asked for another number.
import { driftQueryOptions } from '@gqlfold/drift'
import { expect, test } from 'vitest'
import { serveSchema } from './serve-schema.ts'

const BOOKS = Array.from({ length: 57 }, (_, index) => ({ id: `${index}` }))
const slice = (start = 0, size = 10) => BOOKS.slice(+start, +start + size)
const tokenAfter = (start = 0, size = 10) => (+start + size < BOOKS.length ? `${+start + size}` : null)

async function serve(field, types, books, columns = '') {
  const sdl = `type Book { id: ID! ${columns} } type Query { books${field} } ${types}`
  const { drift, fetcher, sent } = serveSchema(sdl, { books })
  const type = await drift.type('Book')
  const all = () => driftQueryOptions({ type, config: { fetcher } }).queryFn()
  return { all, sent, page: (options = {}) => drift.fetch(type, options) }
}

test.each([
  ['(page: Int): [Book]', '', ({ page = 1 }) => slice((page - 1) * 10)],
  ['(pageNo: Int, size: Int): [Book]', '', ({ pageNo = 0, size = 10 }) => slice(pageNo * size, size)],
  ['(limit: Int = 10): [Book]', '', ({ limit }) => slice(0, limit)],
  ['(first: Int, after: ID): [Book]', '', ({ first, after = -1 }) => slice(+after + 1, first)],
  ['(afterId: ID): [Book]', '', ({ afterId = -1 }) => slice(+afterId + 1)],
  ['(from: Int, size: Int): [Book]', '', ({ from, size }) => slice(from, size)],
  ['(filter: F): [Book]', 'input F { limit: Int skip: Int }', ({ filter }) => slice(filter?.skip, filter?.limit)],
  [
    '(continuationToken: String): Page',
    'type Page { items: [Book] continuationToken: String }',
    ({ continuationToken: start }) => ({ items: slice(start), continuationToken: tokenAfter(start) }),
  ],
  [
    '(_size: Int, _cursor: String): Page',
    'type Page { data: [Book] after: String }',
    ({ _size: size, _cursor: start }) => ({ data: slice(start, size), after: tokenAfter(start, size) }),
  ],
])('books%s is read to its end', async (field, types, books) => {
  expect(await (await serve(field, types, books)).all()).toEqual(BOOKS)
})

test('a list under its default size is not asked for more than the server allows', async () => {
  const { all, sent } = await serve('(limit: Int = 100): [Book]', '', ({ limit }) => slice(0, limit))
  expect(await all()).toEqual(BOOKS)
  expect(sent.map(({ variables }) => variables.limit)).toEqual([undefined, 58])
})

test('a column is not taken for a page or a size', async () => {
  const books = () => slice()
  const { all, sent } = await serve(
    '(page: Int, filter: F): [Book]',
    'input F { limit: Int }',
    books,
    'page: Int limit: Int',
  )
  expect(await all()).toHaveLength(10)
  expect(sent.map(({ variables }) => variables)).toEqual([{}])
})

test('an argument that may page leaves the end unknown', async () => {
  const hasMore = async (field) => (await (await serve(field, '', () => slice())).page()).hasMore
  expect(await hasMore('(sinceId: ID): [Book]')).toBeUndefined()
  expect(await hasMore('(search: String): [Book]')).toBe(false)
})

test("a count of the page's rows is no total", async () => {
  const field = '(limit: Int, offset: Int): Page'
  const types = 'type Page { items: [Book] count: Int }'
  const counting = (count) => serve(field, types, ({ limit, offset }) => ({ items: slice(offset, limit), count }))
  expect((await (await counting(10)).page({ lookAhead: true })).totalCount).toBeUndefined()
  expect((await (await counting(7)).page({ offset: 50 })).totalCount).toBeUndefined()
  expect((await (await counting(57)).page({ limit: 100 })).totalCount).toBe(57)
})
