import type { QueryKey } from '@tanstack/react-query'
import { splitPath } from './find-path.ts'
import { overlay } from './overlay.ts'
import { toPlainData } from './plain-data.ts'
import { planOf } from './plan-of.ts'
import { isSkipToken } from './skip.ts'
import type { GraphqlDefinition, GraphVariables } from './types/definition.ts'

/**
 * The start of the key of every definition with this `parseKey` and no `key` of its own.
 *
 * @example
 * getGraphQueryKey('shop.book', { id: 7 }) // ['shop', 'book', { id: 7 }]
 */
export const getGraphQueryKey = (parseKey: string, variables?: object): QueryKey =>
  variables ? [...splitPath(parseKey), toPlainData(variables)] : splitPath(parseKey)

/** The start that a definition's keys share, followed by those of `parts` that are given. */
export const keyStart = (definition: GraphqlDefinition, ...parts: unknown[]): QueryKey =>
  [...(definition.key ?? planOf(definition).path), ...parts.filter(Boolean)].map(toPlainData)

/**
 * The key of a definition's cache entry, or of the entry of its infinite form.
 *
 * @example
 * queryClient.getQueryState(queryKeyOf(SHELF, { id: '1' }))
 */
export function queryKeyOf<Definition extends GraphqlDefinition>(
  definition: Definition,
  variables?: Partial<GraphVariables<Definition>>,
  form?: 'infinite',
): QueryKey {
  return entryKey(definition, variables, form)
}

/** A query whose variables are `skipToken` has an entry of its own, or it would show the data of the default ones. */
export function entryKey(definition: GraphqlDefinition, variables: unknown, form?: 'infinite'): QueryKey {
  const hash = definition.key ? undefined : planOf(definition).hash
  return keyStart(definition, isSkipToken(variables) ? 'skipped' : overlay(definition.variables, variables), form, hash)
}
