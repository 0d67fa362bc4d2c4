import { useMutation, useQueryClient, type UseMutationOptions } from '@tanstack/react-query'
import { useEffect, useMemo, useRef } from 'react'
import { clientOf } from '../create-sender.ts'
import { graphMutation } from '../run.ts'
import type { GraphqlDefinition, GraphQueryData } from '../types/definition.ts'
import type {
  CallOptions,
  GraphMutationContext,
  UseGraphMutationOptions,
  UseGraphMutationResult,
} from '../types/options.ts'
import { useProvided } from './providers.ts'

/** How many of TanStack Query's arguments come before the context. */
const ARGUMENTS: Record<string, number> = { onMutate: 1, onSuccess: 3, onError: 3, onSettled: 4 }

/** A copy of some options, whose callbacks get our context over TanStack Query's, which its early versions lack. */
function withContext(options: object | undefined, context: GraphMutationContext): object {
  const copy: Record<string, ((...args: object[]) => unknown) | undefined> = { ...options }
  for (const [name, count] of Object.entries(ARGUMENTS)) {
    const callback = copy[name]
    if (callback) copy[name] = (...args) => callback(...args.slice(0, count), { ...args[count], ...context })
  }
  return copy
}

/**
 * TanStack Query's `useMutation`, giving the data at `parseKey`. The last argument of its callbacks, and of those
 * given to `mutate`, has `client`, `definition`, `queryClient`, `meta` and `mutationKey`.
 *
 * @example
 * const { mutate } = useGraphMutation(DELETE_BOOK, {
 *   onSuccess: (_book, _variables, _snapshot, { queryClient }) => invalidateGraphQuery(queryClient, SHELF),
 * })
 */
export function useGraphMutation<
  Definition extends GraphqlDefinition,
  Snapshot = unknown,
  Data = GraphQueryData<Definition>,
>(
  definition: Definition,
  options?: UseGraphMutationOptions<Definition, Snapshot, Data>,
): UseGraphMutationResult<Definition, Snapshot, Data>
export function useGraphMutation(definition: GraphqlDefinition, given?: unknown): unknown {
  const options: CallOptions = useProvided(given)
  const queryClient = useQueryClient()
  const { meta, mutationKey } = queryClient.defaultMutationOptions(options as UseMutationOptions)
  const context = { client: clientOf(definition, options), definition, queryClient, meta, mutationKey }
  const mutation = useMutation({
    ...withContext(options, context),
    mutationFn: (variables: object) => graphMutation(definition, { ...options, variables }),
  })

  // Effects list `mutate` among their dependencies, so it stays one function while the context changes.
  const latest = useRef(context)
  useEffect(() => {
    latest.current = context
  })
  const { mutate, mutateAsync } = mutation
  const senders = useMemo(
    () => ({
      mutate: (variables: object, own?: object) => mutate(variables, withContext(own, latest.current)),
      mutateAsync: (variables: object, own?: object) => mutateAsync(variables, withContext(own, latest.current)),
    }),
    [mutate, mutateAsync],
  )
  return { ...mutation, ...senders }
}
