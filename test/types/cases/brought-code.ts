// Annotations that code from GQLB and GQFn brings with it.
import { $enum, type Directive, type Directives, type EnumPackage, type Operation } from 'gqlfold'
import { b, schema, type OutputOf, type VariablesOf } from './generated/shop'
import { result, same } from './same'

const Book = b.query('Book', { id: 'ID!' }, (b, v) => [b.book({ id: v.id }, (b) => [b.title])])
declare function run<T>(query: Operation<T>, variables: VariablesOf<typeof query>): T
const data = run(Book, { id: '1' })
same<typeof data, OutputOf<typeof Book>>()
// error: 1
run(Book, 1)

export const order: EnumPackage<'NEWEST' | 'TITLE'> = $enum('NEWEST')
// error: other
export const other: EnumPackage<'TITLE'> = $enum('NEWEST')

const cached: Directive = ['@cached', { ttl: 60 }]
const directives: Directives = [cached]
const directed = schema.gqfn(
  'query',
  {},
  [{ book: ($) => $({ id: 1 }, [{ title: ($) => $(true, directives) }]) }],
  directives,
)
result<OutputOf<typeof directed>, { book: { title?: string } | null }>()
