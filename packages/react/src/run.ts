import type { QueryFunctionContext } from '@tanstack/react-query'
import { clientOf, createSender } from './create-sender.ts'
import { planOf } from './plan-of.ts'
import { graphQueryOptions } from './query-options.ts'
import { isSkipToken, optionsOf } from './skip.ts'
import type { GraphqlDefinition, GraphQueryData } from './types/definition.ts'
import type { CallOptions, OptionsArgument, Selecting, UseGraphQueryOptions } from './types/options.ts'

/**
 * Runs a query outside React. With a `queryClient` it goes through that cache; without, `signal` can abort it.
 *
 * @example
 * const shelf = await graphQuery(SHELF, { client, variables: { id: '1' } })
 */
export function graphQuery<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>(
  definition: Definition,
  ...options: OptionsArgument<
    Definition,
    UseGraphQueryOptions<Definition, Data> & Pick<CallOptions, 'queryClient' | 'signal'>
  >
): Promise<Data>
export async function graphQuery(definition: GraphqlDefinition, given?: unknown): Promise<unknown> {
  const options = optionsOf(given)
  const query = graphQueryOptions(definition, options)
  // Mistakes are thrown here, where TanStack Query does not retry them.
  if (isSkipToken(query.queryFn)) planOf(definition).fail('cannot run with skipToken')
  clientOf(definition, options)
  const { queryClient, signal } = options
  const result = queryClient ? queryClient.fetchQuery(query) : query.queryFn({ signal } as QueryFunctionContext)
  return query.select!(await result)
}

/**
 * Runs a mutation outside React.
 *
 * @example
 * const book = await graphMutation(DELETE_BOOK, { client, variables: { id: '1' } })
 */
export function graphMutation<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>(
  definition: Definition,
  ...options: OptionsArgument<Definition, Selecting<Definition, Data> & Pick<CallOptions, 'queryClient' | 'signal'>>
): Promise<Data>
export async function graphMutation(definition: GraphqlDefinition, given?: unknown): Promise<unknown> {
  const options = optionsOf(given)
  const read = planOf(definition).reader(options.select)
  const send = createSender(definition, options)
  return read(await send(options.variables, options.signal))
}
