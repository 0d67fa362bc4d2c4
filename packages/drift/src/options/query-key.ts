import { defaultRootOf } from '../registry/default-root.ts'
import type { DriftType } from '../types.ts'
import { sourceOf } from './source-of.ts'
import type { Columns, DriftKeyParams, DriftQueryKey, TableShape, TableType, UnknownShape } from './types.ts'

const ARGUMENTS = [
  'filter',
  'sort',
  'sortBy',
  'filterBy',
  'limit',
  'offset',
  'first',
  'after',
  'last',
  'before',
  'args',
  'filterType',
  'partial',
  'lookAhead',
] as const

/** Text, because TanStack Query would take a list for the prefix of a longer one. Nothing for all columns. */
function columnsOf(type: DriftType, fields: Columns): string | undefined {
  if (!fields) return undefined
  const keys = new Set(fields.map((field) => (typeof field === 'string' ? field : field.key)))
  const isAll = keys.size === type.fields.length && type.fields.every(({ key }) => keys.has(key))
  return isAll ? undefined : JSON.stringify([...keys].sort())
}

/** The number of columns and a hash of their paths. Registries of two depths have different rows for "all columns". */
function registryOf({ fields }: DriftType): string {
  const hash = fields.reduce(
    (sum, { graphqlPath }) =>
      sum + [...graphqlPath].reduce((each, letter) => (each * 131 + letter.charCodeAt(0)) % 2 ** 31, 0),
    0,
  )
  return `${fields.length}-${hash.toString(36)}`
}

/**
 * The cache key of a table's rows. With the parameters of `driftQueryOptions` it is that query's key. With fewer, it
 * matches every query that agrees on those given.
 *
 * @example
 * queryClient.invalidateQueries({ queryKey: driftQueryKey({ type: bookType }) })
 */
export function driftQueryKey<Shape extends TableShape = UnknownShape, const Fields extends Columns = undefined>(
  params: DriftKeyParams<Shape, Fields> & { readonly type: TableType<Shape> },
): DriftQueryKey {
  const { type, config, queryName, fields } = params
  const details = {
    source: config && sourceOf(config),
    registry: config && registryOf(type),
    root: queryName === defaultRootOf(type) ? undefined : queryName,
    columns: columnsOf(type, fields as Columns),
    ...Object.fromEntries(ARGUMENTS.map((name) => [name, params[name]])),
    // `page` marks the entries of `driftPageOptions`.
    pageNumber: params.page,
  }
  return [
    'drift',
    type.typeName,
    Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined)),
  ]
}
