import {
  useInfiniteQuery,
  useQuery,
  useSuspenseQuery,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
  type UseSuspenseQueryResult,
} from '@tanstack/react-query'
import { clientOf } from '../create-sender.ts'
import { graphInfiniteQueryOptions, graphQueryOptions } from '../query-options.ts'
import { isSkipToken } from '../skip.ts'
import type { GraphqlDefinition, GraphQueryData } from '../types/definition.ts'
import type {
  OptionsArgument,
  RequestOptions,
  SkippableArgument,
  UseGraphQueryOptions,
  UseInfiniteGraphQueryOptions,
} from '../types/options.ts'
import { useProvided } from './providers.ts'

/** A query that is about to run fails at once if it has no client, and not after TanStack Query's retries. */
function withClient<Query extends RequestOptions & { enabled?: unknown; queryFn: unknown }>(
  definition: GraphqlDefinition,
  query: Query,
): Query {
  if (query.enabled !== false && !isSkipToken(query.queryFn)) clientOf(definition, query)
  return query
}

/**
 * TanStack Query's `useQuery`, giving the data at `parseKey`.
 *
 * @example
 * const { data: shelf } = useGraphQuery(SHELF, { variables: { id } })
 */
export function useGraphQuery<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>(
  definition: Definition,
  ...options: SkippableArgument<Definition, UseGraphQueryOptions<Definition, Data>>
): UseQueryResult<Data>
export function useGraphQuery(definition: GraphqlDefinition, options?: unknown): unknown {
  return useQuery(withClient(definition, graphQueryOptions(definition, useProvided(options))))
}

/**
 * `useGraphQuery` that suspends until there is data, and throws to an error boundary.
 *
 * @example
 * const { data: shelf } = useSuspenseGraphQuery(SHELF, { variables: { id } })
 */
export function useSuspenseGraphQuery<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>(
  definition: Definition,
  ...options: OptionsArgument<
    Definition,
    Omit<UseGraphQueryOptions<Definition, Data>, 'enabled' | 'throwOnError' | 'placeholderData'>
  >
): UseSuspenseQueryResult<Data>
export function useSuspenseGraphQuery(definition: GraphqlDefinition, options?: unknown): unknown {
  return useSuspenseQuery(withClient(definition, graphQueryOptions(definition, useProvided(options))))
}

/**
 * TanStack Query's `useInfiniteQuery`. Each page is the data at `parseKey`.
 *
 * @example
 * const { data, fetchNextPage } = useInfiniteGraphQuery(BOOKS, {
 *   initialPageParam: null as string | null,
 *   pageParamToVariables: (after, variables) => ({ ...variables, after }),
 *   getNextPageParam: ({ pageInfo }) => (pageInfo.hasNextPage ? pageInfo.endCursor : null),
 * })
 */
export function useInfiniteGraphQuery<
  Definition extends GraphqlDefinition,
  PageParam,
  Data = InfiniteData<GraphQueryData<Definition>, PageParam>,
  const Given = unknown,
>(
  definition: Definition,
  options: UseInfiniteGraphQueryOptions<Definition, PageParam, Data, Given>,
): UseInfiniteQueryResult<Data> {
  const provided = useProvided(options) as unknown as typeof options
  return useInfiniteQuery(withClient(definition, graphInfiniteQueryOptions(definition, provided)))
}
