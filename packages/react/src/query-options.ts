import type { InfiniteData, QueryFunctionContext, QueryKey } from '@tanstack/react-query'
import { createQuerySender } from './create-sender.ts'
import { overlay } from './overlay.ts'
import { planOf } from './plan-of.ts'
import { entryKey } from './query-key.ts'
import { isSkipToken, optionsOf } from './skip.ts'
import type { GraphqlDefinition, GraphQueryData, GraphQueryRoot } from './types/definition.ts'
import type {
  CallOptions,
  GraphInfiniteQueryOptionsResult,
  GraphQueryOptionsResult,
  SkippableArgument,
  UseGraphQueryOptions,
  UseInfiniteGraphQueryOptions,
} from './types/options.ts'
import { updateResult } from './update-result.ts'

/** The `skipToken` among some options, which TanStack Query wants as the `queryFn`. */
const skipTokenIn = ({ variables, queryFn }: CallOptions): symbol | undefined => [variables, queryFn].find(isSkipToken)

/**
 * Options for TanStack Query's own hooks and methods. The cache holds the whole result; `select` gives the data.
 *
 * @example
 * await queryClient.prefetchQuery(graphQueryOptions(SHELF, { client, variables: { id: '1' } }))
 */
export function graphQueryOptions<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>(
  definition: Definition,
  ...options: SkippableArgument<Definition, UseGraphQueryOptions<Definition, Data> & Pick<CallOptions, 'queryClient'>>
): GraphQueryOptionsResult<GraphQueryRoot<Definition>, Data>
export function graphQueryOptions(definition: GraphqlDefinition, given?: unknown): object {
  const options = optionsOf(given)
  const send = createQuerySender(definition, options)
  return {
    ...overlay(definition, options),
    queryKey: entryKey(definition, options.variables),
    queryFn: skipTokenIn(options) ?? (({ signal }: QueryFunctionContext) => send(options.variables, signal)),
    select: planOf(definition).reader(options.select),
    initialData: () => updateResult(definition, options.initialData),
  }
}

/**
 * Options for TanStack Query's infinite hooks and methods. Each page is the data at `parseKey`.
 *
 * @example
 * const options = graphInfiniteQueryOptions(BOOKS, {
 *   client,
 *   initialPageParam: 0,
 *   pageParamToVariables: (offset, variables) => ({ ...variables, offset }),
 *   getNextPageParam: (page, _pages, offset) => (page.length ? offset + page.length : null),
 * })
 */
export function graphInfiniteQueryOptions<
  Definition extends GraphqlDefinition,
  PageParam,
  Data = InfiniteData<GraphQueryData<Definition>, PageParam>,
  const Given = unknown,
>(
  definition: Definition,
  options: UseInfiniteGraphQueryOptions<Definition, PageParam, Data, Given> & Pick<CallOptions, 'queryClient'>,
): GraphInfiniteQueryOptionsResult<GraphQueryData<Definition>, Data, PageParam>
export function graphInfiniteQueryOptions(definition: GraphqlDefinition, options: CallOptions): object {
  const send = createQuerySender(definition, options)
  const fetchPage = ({ signal, pageParam }: QueryFunctionContext<QueryKey, unknown>): Promise<unknown> => {
    const shared = overlay(definition.variables, options.variables) ?? {}
    return send(options.pageParamToVariables!(pageParam, shared), signal).then(planOf(definition).reader())
  }
  return {
    ...overlay(definition, options),
    queryKey: entryKey(definition, options.variables, 'infinite'),
    queryFn: skipTokenIn(options) ?? fetchPage,
  }
}
