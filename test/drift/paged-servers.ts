import { serveSchema } from './serve-schema.ts'
import { BOOKS } from './walk.ts'

const COLUMNS = 'title: String price: Int sold: Boolean isbn: String'
const BOOK = `type Book { id: Int! ${COLUMNS} }`
const each = (type) => ['id', 'title', 'price', 'sold', 'isbn'].map((name) => `${name}: ${type}`).join(' ')

/** `operators` is `{ eq: $ }`, with the type of the column in place of `$`. */
const conditions = (name, operators) =>
  ['Int', 'String', 'Boolean'].map((type) => `input ${type}Is ${operators.replaceAll('$', type)}`).join(' ') +
  ` input ${name} { id: IntIs title: StringIs price: IntIs sold: BooleanIs isbn: StringIs }`

/** As a database may, it orders equal cells differently from one request to the next. */
function select(where, order, turn) {
  const wanted = Object.entries(where ?? {}).map(([name, is]) => [name, is._eq ?? is.eq ?? is.equals ?? null])
  const rows = BOOKS.filter((book) => wanted.every(([name, value]) => book[name] === value))
  if (order.length && turn % 2) rows.reverse()
  return rows.sort((a, b) => {
    const [name, direction] = order.find(([name]) => a[name] !== b[name]) ?? []
    return name ? (a[name] < b[name] === (direction.toLowerCase() === 'asc') ? -1 : 1) : 0
  })
}

const entriesOf = (order) => (order ?? []).flatMap(Object.entries).map(([name, way]) => [name, way.sort ?? way])

const STRAPI = `${conditions('Filters', '{ eq: $ null: Boolean }')}
  input PaginationArg { page: Int pageSize: Int start: Int limit: Int }
  type Pagination { total: Int! page: Int! pageSize: Int! pageCount: Int! }`
const STRAPI_ARGS = '(filters: Filters, pagination: PaginationArg = {}, sort: [String] = [])'

function strapi({ filters, pagination: { page, pageSize, start, limit }, sort }, cut) {
  if ((page ?? pageSize) != null && (start ?? limit) != null)
    throw new Error('Cannot use both page & offset pagination')
  const order = sort.map((term) => term.split(':'))
  return cut(filters, order, pageSize ?? limit ?? 10, (size) => start ?? ((page ?? 1) - 1) * size)
}

const numbered = (first, page) => [
  `${BOOK} type Query { books(page: ${page}, perPage: Int): [Book!]! }`,
  ({ page = first, perPage = 25 }, cut) => {
    if (page < first) throw new Error('No such page.')
    return cut({}, [], perPage, (size) => (page - first) * size).rows
  },
]

function afterCursor(cursor, size, cut) {
  const { rows, total } = cut({}, [], size ?? 20, () => Number(cursor ?? 0))
  return { rows, end: String(rows.at(-1)?.id), more: rows.at(-1)?.id < total }
}

const SERVERS = {
  Hasura: [
    `${BOOK} ${conditions('Where', '{ _eq: $ _is_null: Boolean }')} input Order { ${each('order_by')} }
     enum order_by { asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last }
     type Query { books(limit: Int, offset: Int, order_by: [Order!], where: Where): [Book!]! }`,
    ({ where, order_by, limit, offset = 0 }, cut) => cut(where, entriesOf(order_by), limit, () => offset).rows,
  ],
  Prisma: [
    `${BOOK} ${conditions('Where', '{ equals: $ }')} enum SortOrder { asc desc } input Unique { id: Int }
     input SortOrderInput { sort: SortOrder! nulls: String }
     input Order { id: SortOrder title: SortOrder sold: SortOrder price: SortOrderInput isbn: SortOrderInput }
     type Query { books(where: Where, orderBy: [Order!], cursor: Unique, take: Int, skip: Int): [Book!]! }`,
    ({ where, orderBy, take, skip = 0 }, cut) => cut(where, entriesOf(orderBy), take, () => skip).rows,
  ],
  Keystone: [
    `${BOOK} ${conditions('Where', '{ equals: $ }')} enum Way { asc desc } input Order { ${each('Way')} }
     type Query { books(where: Where! = {}, orderBy: [Order!]! = [], take: Int, skip: Int! = 0): [Book!] }`,
    ({ where, orderBy, take, skip }, cut) => cut(where, entriesOf(orderBy), take, () => skip).rows,
  ],
  'Strapi 4': [
    `${STRAPI} type Attributes { ${COLUMNS} } type Book { id: ID attributes: Attributes }
     type Meta { pagination: Pagination! } type Books { data: [Book!]! meta: Meta! }
     type Query { books${STRAPI_ARGS}: Books }`,
    (args, cut) => {
      const { rows, total } = strapi(args, cut)
      return { data: rows.map((row) => ({ id: row.id, attributes: row })), meta: { pagination: { total } } }
    },
  ],
  'Strapi 5': [
    `${STRAPI} ${BOOK} type Books { nodes: [Book!]! pageInfo: Pagination! }
     type Query { books_connection${STRAPI_ARGS}: Books }`,
    (args, cut) => {
      const { rows, total } = strapi(args, cut)
      return { nodes: rows, pageInfo: { total } }
    },
  ],
  'the plain list of Strapi 5': [
    `${STRAPI} ${BOOK} type Query { books${STRAPI_ARGS}: [Book]! }`,
    (args, cut) => strapi(args, cut).rows,
  ],
  'a wrapper with a total': [
    `${BOOK} ${conditions('Where', '{ eq: $ isNull: Boolean }')} type Books { items: [Book!]! total: Int! }
     enum Field { ID TITLE PRICE SOLD ISBN } enum Way { ASC DESC } input Sort { field: Field! direction: Way! }
     type Query { books(filter: Where, sort: [Sort!], limit: Int = 7, offset: Int): Books }`,
    ({ filter, sort = [], limit, offset = 0 }, cut) => {
      const order = sort.map(({ field, direction }) => [field.toLowerCase(), direction])
      const { rows, total } = cut(filter, order, limit, () => offset)
      return { items: rows, total }
    },
  ],
  'a wrapper that counts its own page': [
    `${BOOK} type Books { items: [Book!]! count: Int! } type Query { books(take: Int!, skip: Int!): Books }`,
    ({ take, skip }, cut) => {
      const { rows } = cut({}, [], take, () => skip)
      return { items: rows, count: rows.length }
    },
  ],
  'numbered pages with a total': [
    `${BOOK} type Info { total: Int! } type Books { data: [Book!]! paginatorInfo: Info! }
     type Query { books(first: Int!, page: Int = 1): Books }`,
    ({ first, page }, cut) => {
      const { rows, total } = cut({}, [], first, (size) => (page - 1) * size)
      return { data: rows, paginatorInfo: { total } }
    },
  ],
  'pages from 0': numbered(0, 'Int'),
  'pages from 1': numbered(1, 'Int'),
  'required pages from 0': numbered(0, 'Int!'),
  'required pages from 1': numbered(1, 'Int!'),
  'a connection': [
    `${BOOK} type Info { hasNextPage: Boolean! endCursor: String } type Books { nodes: [Book!]! pageInfo: Info! }
     type Query { books(first: Int, after: String): Books }`,
    ({ first, after }, cut) => {
      const { rows, end, more } = afterCursor(after, first, cut)
      return { nodes: rows, pageInfo: { hasNextPage: more, endCursor: end } }
    },
  ],
  'edges with no pageInfo': [
    `${BOOK} type Edge { node: Book! cursor: String! } type Books { edges: [Edge!]! }
     input Paging { first: Int! after: String } type Query { books(paging: Paging!): Books }`,
    ({ paging }, cut) => ({
      edges: afterCursor(paging.after, paging.first, cut).rows.map((node) => ({ node, cursor: node.id })),
    }),
  ],
  'a token': [
    `${BOOK} type Books { items: [Book]! nextToken: String } type Query { books(limit: Int, nextToken: String): Books }`,
    ({ limit, nextToken }, cut) => {
      const { rows, end, more } = afterCursor(nextToken, limit, cut)
      return { items: rows, nextToken: more ? end : null }
    },
  ],
}

export const SHAPES = Object.keys(SERVERS)
export const SORTED_SHAPES = SHAPES.slice(0, SHAPES.indexOf('a wrapper with a total') + 1)

/** Serves 250 books in one shape, and never more than `cap` at once. */
export async function serveBooks(shape, cap = Infinity) {
  const [sdl, resolve] = SERVERS[shape]
  let turn = 0
  function cut(where, order, asked, startOf) {
    const rows = select(where, order, turn++)
    const size = Math.min(asked ?? rows.length, cap)
    return { rows: rows.slice(startOf(size), startOf(size) + size), total: rows.length }
  }
  const books = (args) => resolve(args, cut)
  const served = serveSchema(sdl, { books, books_connection: books })
  const type = await served.drift.type('Book')
  const key = (name) => type.fields.find(({ graphqlPath }) => graphqlPath.endsWith(name)).key
  return { ...served, type, key, config: { fetcher: served.fetcher } }
}
