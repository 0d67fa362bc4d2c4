import { createSender } from '../create-sender.ts'
import { fetchAll } from '../query/fetch-all.ts'
import { fetchPage, type Table } from '../query/fetch-page.ts'
import { defineDriftType } from '../registry/define-drift-type.ts'
import type { FetchOptions } from '../types.ts'
import { driftQueryKey } from './query-key.ts'
import type {
  Columns,
  DriftInfiniteOptions,
  DriftPage,
  DriftQueryOptions,
  DriftQueryParams,
  RowOf,
  TableShape,
  TableType,
  UnknownShape,
} from './types.ts'

type Params<Shape extends TableShape, Fields extends Columns> = DriftQueryParams<Shape, Fields> & {
  readonly type: TableType<Shape>
}

function split<Shape extends TableShape, Fields extends Columns>(params: Params<Shape, Fields>): [Table, FetchOptions] {
  const { type, config, queryName, fields, ...options } = params
  const table = { send: createSender(config), type: defineDriftType(type), queryName, pageSize: config.pageSize }
  return [table, { ...options, fields: fields as Columns }]
}

/**
 * As `driftQueryOptions`, but the data is one page: `{ rows, hasMore, next, pageInfo, totalCount, errors }`.
 *
 * @example
 * useQuery(driftPageOptions({ type: bookType, config, queryName: 'bookConnection', first: 20 }))
 */
export function driftPageOptions<Shape extends TableShape = UnknownShape, const Fields extends Columns = undefined>(
  params: Params<Shape, Fields>,
): DriftQueryOptions<DriftPage<RowOf<Shape, Fields>>> {
  const [prefix, typeName, details] = driftQueryKey(params)
  return {
    queryKey: [prefix, typeName, { ...details, page: true }],
    async queryFn({ signal } = {}) {
      const [table, options] = split(params)
      const { result } = await fetchPage(table, { ...options, lookAhead: options.lookAhead ?? true, signal })
      const { raw: _, ...page } = result
      return page as DriftPage<RowOf<Shape, Fields>>
    },
  }
}

/**
 * Options for `useInfiniteQuery`. Each page is as `driftPageOptions` gives it.
 *
 * @example
 * const { data, fetchNextPage } = useInfiniteQuery(driftInfiniteOptions({ type: bookType, config, limit: 20 }))
 */
export function driftInfiniteOptions<Shape extends TableShape = UnknownShape, const Fields extends Columns = undefined>(
  params: Params<Shape, Fields>,
): DriftInfiniteOptions<DriftPage<RowOf<Shape, Fields>>> {
  const [prefix, typeName, details] = driftQueryKey(params)
  return {
    queryKey: [prefix, typeName, { ...details, infinite: true }],
    queryFn: (context) => driftPageOptions<Shape, Fields>({ ...params, ...context?.pageParam }).queryFn(context),
    initialPageParam: {},
    getNextPageParam: (page) => page.next,
  }
}

/**
 * Options for `useQuery`, `useSuspenseQuery` and `prefetchQuery`. The data is the flat rows: as many as `limit` asks
 * for, or else all of them, over as many requests as that takes.
 *
 * @example
 * const { data: rows } = useQuery({ ...driftQueryOptions({ type: bookType, config, fields: ['title'] }) })
 */
export function driftQueryOptions<Shape extends TableShape = UnknownShape, const Fields extends Columns = undefined>(
  params: Params<Shape, Fields>,
): DriftQueryOptions<RowOf<Shape, Fields>[]> {
  return {
    queryKey: driftQueryKey(params),
    async queryFn({ signal } = {}) {
      const [table, options] = split(params)
      return (await fetchAll(table, { ...options, signal })) as RowOf<Shape, Fields>[]
    },
  }
}
