import { driftInfiniteOptions, driftPageOptions, driftQueryKey, driftQueryOptions } from '@gqlfold/drift'
import { filterableColumns, sortableColumns } from '@gqlfold/drift'
import { QueryClient } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { serveBooks, SHAPES, SORTED_SHAPES } from './paged-servers.ts'
import { keysOf, serveSchema } from './serve-schema.ts'
import { BOOKS, idsOf, sortedIds, walk } from './walk.ts'

const ALL = idsOf(BOOKS)

describe.each(SHAPES)('%s', (shape) => {
  test.each([
    [{}, Infinity],
    [{}, 30],
    [{ limit: 50 }, Infinity],
    [{ first: 60 }, 40],
    [{ limit: 1000 }, 100],
  ])('gives each row once with %j and a cap of %d', async (options, cap) => {
    const { drift, type, config } = await serveBooks(shape, cap)
    const plain = await walk(drift, type, options)
    expect(idsOf(plain.rows)).toEqual(ALL)
    expect(plain.pages.at(-1).hasMore).toBe(false)

    const infinite = driftInfiniteOptions({ type, config, ...options })
    const { pages } = await new QueryClient().fetchInfiniteQuery({ ...infinite, pages: 300 })
    expect(idsOf(pages.flatMap(({ rows }) => rows))).toEqual(ALL)
    expect(pages.map(({ hasMore }) => hasMore)).toEqual(pages.map((page) => page !== pages.at(-1)))
    expect(pages.at(-1).rows).not.toEqual([])

    const rows = await driftQueryOptions({ type, config, ...options }).queryFn()
    expect(idsOf(rows)).toEqual(ALL.slice(0, options.limit ?? options.first))
  })
})

describe.each(SORTED_SHAPES)('%s', (shape) => {
  test('sorts by a column with equal cells, and no row comes twice', async () => {
    const { drift, type, key } = await serveBooks(shape)
    expect(sortableColumns(type)).toEqual(type.fields)
    const { rows } = await walk(drift, type, { limit: 40, sortBy: { key: key('price'), direction: 'desc' } })
    expect(idsOf(rows)).toEqual(idsOf(BOOKS.toSorted((a, b) => b.price - a.price)))
  })

  test('sorts by two columns, and filters by false and null', async () => {
    const { drift, type, key } = await serveBooks(shape)
    expect(filterableColumns(type)).toEqual(type.fields)
    const sortBy = [{ key: key('price') }, { key: key('title'), direction: 'desc' }]
    const filterBy = { [key('sold')]: false, [key('isbn')]: null, [key('title')]: undefined }
    const { rows } = await walk(drift, type, { limit: 10, sortBy, filterBy })
    const wanted = BOOKS.filter(({ sold, isbn }) => !sold && !isbn)
    expect(idsOf(rows)).toEqual(idsOf(wanted.sort((a, b) => a.price - b.price || b.title.localeCompare(a.title))))
  })
})

test.each(['Strapi 4', 'Strapi 5'])('%s gives its total, and takes either kind of pagination', async (shape) => {
  const { drift, type, sent } = await serveBooks(shape)
  expect(await drift.fetch(type)).toMatchObject({ totalCount: 250, hasMore: true, next: { offset: 10 } })
  const args = Object.freeze({ pagination: Object.freeze({ page: 2, pageSize: 100 }) })
  expect(idsOf((await walk(drift, type, { args })).rows)).toEqual(ALL.slice(100))
  expect(idsOf((await walk(drift, type, { page: 3, limit: 50 })).rows)).toEqual(ALL.slice(100))
  expect(sent).toHaveLength(6)
})

test('a registry that lacks the newer properties of a root still reads to the end', async () => {
  const { drift, type, config } = await serveBooks('Strapi 4')
  const older = { ...type, roots: type.roots.map(({ name, args, rowPath }) => ({ name, args, rowPath })) }
  expect(sortedIds((await walk(drift, older)).rows)).toEqual(ALL)
  expect(sortedIds(await driftQueryOptions({ type: older, config }).queryFn())).toEqual(ALL)
})

test('where a reply does not tell, `hasMore` is absent unless the server is asked', async () => {
  const { drift, type, sent } = await serveBooks('Hasura')
  const page = await drift.fetch(type, { limit: 50, offset: 200 })
  expect([page.hasMore, page.next, sent.length]).toEqual([undefined, { limit: 50, offset: 250 }, 1])
  const asked = await drift.fetch(type, { limit: 50, offset: 200, lookAhead: true })
  expect([asked.hasMore, asked.next, sent.at(-1).variables]).toEqual([false, undefined, { limit: 1, offset: 250 }])
})

test.each(['pages from 0', 'pages from 1', 'required pages from 1'])(
  'an offset finds its page on %s',
  async (shape) => {
    const { drift, type } = await serveBooks(shape, 30)
    expect(idsOf((await walk(drift, type, { limit: 20, offset: 40 })).rows)).toEqual(ALL.slice(40))
    await expect(drift.fetch(type, { limit: 20, offset: 5 })).rejects.toThrow('must be a multiple of a "limit"')
    await expect(drift.fetch(type, { limit: 50, offset: 50 })).rejects.toThrow('at most 30 rows a page')
  },
)

async function serveRoot(signature, books, types = '') {
  const served = serveSchema(
    `type Query { books${signature} } type Author { id: ID name: String } ${types}
     type Book { id: Int! title: String publishedAt: String key: String tags: [String] author: Author }`,
    { books },
  )
  const type = await served.drift.type('Book')
  const all = (options = {}) => driftQueryOptions({ type, config: { fetcher: served.fetcher }, ...options }).queryFn()
  return { ...served, type, all }
}

const WRAPPER = 'type Books { items: [Book] total: Int }'

test('a list with no way to page is whole, and one with only a size is asked for more', async () => {
  const whole = await serveRoot(': [Book]', BOOKS)
  expect((await whole.drift.fetch(whole.type)).hasMore).toBe(false)
  const sized = await serveRoot('(first: Int!): [Book]', ({ first }) => BOOKS.slice(0, first))
  expect(Object.keys(await sized.drift.fetch(sized.type, { lookAhead: true }))).toEqual(['rows', 'raw'])
  expect(idsOf(await sized.all())).toEqual(ALL)
})

test('rows that cannot be reached are an error, and a server that ignores an offset repeats none', async () => {
  const cut = { items: BOOKS.slice(0, 20), total: 250 }
  for (const signature of [': Books', '(limit: Int): Books', '(limit: Int, offset: Int): Books']) {
    await expect((await serveRoot(signature, cut, WRAPPER)).all()).rejects.toThrow(
      'more than 20 rows, but gives no more',
    )
  }
  expect(idsOf(await (await serveRoot('(limit: Int, offset: Int): [Book]', BOOKS)).all())).toEqual(ALL)
})

test('reading on has a limit, which a size lifts', async () => {
  const from = ({ offset = 0 }) => Array.from({ length: 4000 }, (_, index) => ({ id: offset + index }))
  const endless = await serveRoot('(limit: Int, offset: Int): [Book]', from)
  await expect(endless.all({ fields: [] })).rejects.toThrow('past the limit of 10000 rows')
  expect(await endless.all({ fields: [], limit: 11_000 })).toHaveLength(11_000)
  const counted = await serveRoot('(offset: Int): Books', { items: BOOKS, total: 1e6 }, WRAPPER)
  await expect(counted.all()).rejects.toThrow('Pass a "limit"')
  expect(counted.sent).toHaveLength(1)
})

test('rows of other types and nulls count towards an offset', async () => {
  const items = BOOKS.flatMap((book) => [{ __typename: 'Book', ...book }, { __typename: 'Author' }, null])
  const books = ({ limit, offset = 0 }) => items.slice(offset, offset + limit)
  const { drift, type } = await serveRoot('(limit: Int, offset: Int): [Item]', books, 'union Item = Book | Author')
  expect(idsOf((await walk(drift, type, { limit: 100 })).rows)).toEqual(ALL)
})

test('each page, sort and filter has its own cache entry', async () => {
  const { type, config } = await serveBooks('Strapi 5')
  const keys = [{}, { page: 1 }, { page: 2 }, { sortBy: { key: 'id' } }, { filterBy: { id: 1 } }].flatMap((options) => {
    const params = { type, config, ...options }
    return [driftQueryKey(params), driftPageOptions(params).queryKey, driftInfiniteOptions(params).queryKey]
  })
  expect(new Set(keys.map((key) => JSON.stringify(key))).size).toBe(15)
})

const INPUTS = `enum Way { ASC DESC } enum Field { TITLE PUBLISHED_AT AUTHOR_NAME } input Pair { field: Field! order: Way }
  enum Both { publishedAt_ASC publishedAt_DESC } input AuthorOrder { name: Way }
  input Order { key: Way author: AuthorOrder } input Is { equals: String contains: String }
  input AuthorWhere { name: Is } input Relation { is: AuthorWhere } input Where { title: Is author: Relation }
  input Flat { authorId: ID title: String tags: String }`
const descending = (key) => ({ sortBy: { key, direction: 'desc' } })

test.each([
  ['orderBy: Pair', descending('authorName'), { orderBy: { field: 'AUTHOR_NAME', order: 'DESC' } }],
  ['orderBy: Both', descending('publishedAt'), { orderBy: 'publishedAt_DESC' }],
  ['orderBy: Order', descending('authorName'), { orderBy: { author: { name: 'DESC' } } }],
  ['orderBy: Order', descending('key'), { orderBy: { key: 'DESC' } }],
  ['sortBy: Field, order: Way', descending('title'), { sortBy: 'TITLE', order: 'DESC' }],
  ['sortKey: Field, reverse: Boolean', descending('title'), { sortKey: 'TITLE', reverse: true }],
  ['title: String', { filterBy: { title: 'a' }, sortBy: [] }, { title: 'a' }],
  [
    'filter: Flat, where: Where',
    { filterBy: { title: 'a', authorName: 'b' } },
    { where: { title: { equals: 'a' }, author: { is: { name: { equals: 'b' } } } } },
  ],
  ['filter: Flat', { filterBy: { authorId: 1 } }, { filter: { authorId: 1 } }],
  [
    'where: Where',
    { filter: { title: { contains: 'b' } }, filterBy: { title: 'ab', authorName: 'c' } },
    { where: { title: { contains: 'b', equals: 'ab' }, author: { is: { name: { equals: 'c' } } } } },
  ],
])('books(%s) takes %j', async (args, options, variables) => {
  const { drift, type, sent } = await serveRoot(`(${args}): [Book]`, [], INPUTS)
  await drift.fetch(type, options)
  expect(sent[0].variables).toEqual(variables)
})

test.each([
  ['orderBy: Pair', descending('key'), 'sorted by the column "key". Use one of: title, publishedAt, authorName.'],
  ['sort: String', descending('title'), 'use "sort" or "args"'],
  ['orderBy: Pair', descending('titel'), 'Did you mean "title"'],
  ['orderBy: Pair', { sortBy: 'title' }, '"sortBy" must be { key, direction }'],
  ['orderBy: Pair', { sortBy: { key: 'title', direction: 'down' } }, '"asc" or "desc"'],
  ['orderBy: Pair', { sortBy: [{ key: 'title' }, { key: 'authorName' }] }, 'one column at a time'],
  ['orderBy: Pair', { ...descending('title'), sort: { field: 'TITLE' } }, 'both set "orderBy"'],
  ['filter: Flat', { filterBy: { tags: 'a' } }, 'filtered by the column "tags". Use one of: title, authorId.'],
  ['filter: Flat', { filterBy: { title: null } }, 'no way to ask for rows whose "title" is null'],
  ['filter: Flat', { filterBy: { title: 1 } }, '"filter.title" must be text'],
  ['filter: Flat', { filterBy: { title: 'a' }, filter: { title: 'b' } }, 'both set a condition on "title"'],
  ['filter: Flat', { page: 2 }, 'no argument for "page"'],
])('books(%s) refuses %j', async (args, options, message) => {
  const { drift, type, sent } = await serveRoot(`(${args}): [Book]`, [], INPUTS)
  await expect(drift.fetch(type, options)).rejects.toThrow(message)
  expect(sent).toEqual([])
})

test('a root field with no way to sort or filter lists no columns for it', async () => {
  const { type } = await serveRoot('(sort: String): [Book]', [])
  expect([keysOf(sortableColumns(type)), keysOf(filterableColumns(type))]).toEqual([[], []])
})
