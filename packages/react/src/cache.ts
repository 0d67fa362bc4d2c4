import type { QueryClient } from '@tanstack/react-query'
import { entriesOf } from './entries-of.ts'
import { planOf } from './plan-of.ts'
import { queryKeyOf } from './query-key.ts'
import type { GraphqlDefinition, GraphQueryData, GraphVariables } from './types/definition.ts'
import { updateResult } from './update-result.ts'

/**
 * The cached data at `parseKey`, or `undefined` if there is no entry.
 *
 * @example
 * const shelf = getGraphData(queryClient, SHELF, { id: '1' })
 */
export function getGraphData<Definition extends GraphqlDefinition>(
  queryClient: QueryClient,
  definition: Definition,
  variables?: GraphVariables<Definition>,
): GraphQueryData<Definition> | undefined {
  const result = queryClient.getQueryData(queryKeyOf(definition, variables))
  return (result && planOf(definition).reader()(result)) as never
}

/**
 * Replaces the cached data at `parseKey`, keeps the fields beside it, and returns the data now cached.
 * `undefined` changes and creates nothing.
 *
 * @example
 * setGraphData(queryClient, SHELF, { id: '1' }, (shelf) => shelf && { ...shelf, name: 'New' })
 */
export function setGraphData<Definition extends GraphqlDefinition>(
  queryClient: QueryClient,
  definition: Definition,
  variables: GraphVariables<Definition> | undefined,
  update:
    | GraphQueryData<Definition>
    | undefined
    | ((data: GraphQueryData<Definition> | undefined) => GraphQueryData<Definition> | undefined),
): GraphQueryData<Definition> | undefined {
  queryClient.setQueryData(queryKeyOf(definition, variables), (result) => updateResult(definition, update, result))
  return getGraphData(queryClient, definition, variables)
}

/** Acts on a definition's entries, plain and infinite: those that have the variables or, given none, all. */
type EntryAction<Result> = <Definition extends GraphqlDefinition>(
  queryClient: QueryClient,
  definition: Definition,
  variables?: Partial<GraphVariables<Definition>>,
) => Result

/**
 * Marks a definition's entries stale, and fetches again those in use.
 *
 * @example
 * await invalidateGraphQuery(queryClient, SHELF) // every shelf
 */
export const invalidateGraphQuery: EntryAction<Promise<void>> = (queryClient, definition, variables) =>
  queryClient.invalidateQueries(entriesOf(definition, variables))

/**
 * Aborts a definition's requests.
 *
 * @example
 * await cancelGraphQuery(queryClient, SHELF, { id: '1' })
 */
export const cancelGraphQuery: EntryAction<Promise<void>> = (queryClient, definition, variables) =>
  queryClient.cancelQueries(entriesOf(definition, variables))

/**
 * Removes a definition's entries from the cache.
 *
 * @example
 * removeGraphQuery(queryClient, SHELF, { id: '1' })
 */
export const removeGraphQuery: EntryAction<void> = (queryClient, definition, variables) =>
  queryClient.removeQueries(entriesOf(definition, variables))

/**
 * Puts a definition's entries back in their initial state, and fetches again those in use.
 *
 * @example
 * await resetGraphQuery(queryClient, SHELF)
 */
export const resetGraphQuery: EntryAction<Promise<void>> = (queryClient, definition, variables) =>
  queryClient.resetQueries(entriesOf(definition, variables))
