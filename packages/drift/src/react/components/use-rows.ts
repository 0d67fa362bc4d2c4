import { GraphQLValidationError } from '@gqlfold/client'
import { skipToken, useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query'
import { driftQueryKey } from '../../options/query-key.ts'
import { driftPageOptions, driftQueryOptions } from '../../options/query-options.ts'
import type { DriftPage, DriftQueryKey, DriftQueryParams } from '../../options/types.ts'
import { describesPages } from '../../query/find-pager.ts'
import { findRoot } from '../../query/find-root.ts'
import { isWhole } from '../../query/has-more.ts'
import { placeArguments } from '../../query/place-arguments.ts'
import { placePage } from '../../query/place-page.ts'
import type { DriftType, Row } from '../../types.ts'
import { useRetry } from './use-retry.ts'

type Data = Row[] | DriftPage

/** One page at a time, all the rows, or what a root field gives that has no way to go on. */
type Reading = 'pages' | 'all' | 'some'

const toPage = (data: Data): DriftPage => (Array.isArray(data) ? { rows: data } : data)
const toLastPage = (data: Data): DriftPage => ({ hasMore: false, ...toPage(data) })

function readingOf(type: DriftType, params: DriftQueryParams): Reading {
  try {
    const root = findRoot(type, params.queryName, params)
    const { position } = placePage(type, root, params, placeArguments(type, root, params))
    const hasOwnSize = position.by && position.pager.sizes.some((slot) => slot.isNeeded || slot.hasDefault)
    if (params.partial || describesPages(root) || position.isBounded || hasOwnSize) return 'pages'
    return type.roots && (position.by || isWhole(position)) ? 'all' : 'some'
  } catch (error) {
    // Reading the rows meets the same fault, and gives it as `error`.
    if (error instanceof GraphQLValidationError) return 'some'
    throw error
  }
}

const isSameTable = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a[1] === b[1] && (a as DriftQueryKey)[2]?.source === (b as DriftQueryKey)[2]?.source

/** Reads the rows once there is a type. The last ones stay while other columns, or another page, load. */
export function useRows(
  type: DriftType | undefined,
  params: DriftQueryParams,
  enabled: boolean,
): UseQueryResult<DriftPage> {
  const queryClient = useQueryClient()
  const reading = type && readingOf(type, params)
  // Where there are no pages, the entry is that of `driftQueryOptions`, so that a prefetch serves the hook.
  const options = type && (reading === 'pages' ? driftPageOptions : driftQueryOptions)({ ...params, type })
  const queryKey: readonly unknown[] = options?.queryKey ?? ['drift-idle']
  return useQuery<Data, Error, DriftPage>({
    queryKey,
    queryFn: options?.queryFn ?? skipToken,
    enabled,
    retry: useRetry(),
    select: reading === 'all' ? toLastPage : toPage,
    placeholderData(data, previous) {
      const prefetched = type && queryClient.getQueryData<Row[]>(driftQueryKey({ ...params, type }))
      return prefetched ?? (previous && isSameTable(previous.queryKey, queryKey) ? data : undefined)
    },
  })
}
