import type { QueryFilters, QueryKey } from '@tanstack/react-query'
import { overlay } from './overlay.ts'
import { isSameData } from './plain-data.ts'
import { planOf } from './plan-of.ts'
import { keyStart } from './query-key.ts'
import type { GraphqlDefinition, Variables } from './types/definition.ts'

/**
 * Finds a definition's entries that have these variables or, given none, all. Each value must be equal as a whole:
 * TanStack Query's own match takes `[1]` for `[1, 2]`, and any date for another.
 */
export function entriesOf(definition: GraphqlDefinition, variables: unknown): QueryFilters {
  const start = keyStart(definition)
  const wanted = Object.entries((variables && overlay(definition.variables, variables)) ?? {})
  const matches = (key: QueryKey): boolean =>
    (!!definition.key || key.at(-1) === planOf(definition).hash) &&
    isSameData(key.slice(0, start.length), start) &&
    wanted.every(([name, value]) => isSameData((key[start.length] as Variables | undefined)?.[name], value))
  return { predicate: ({ queryKey }) => matches(queryKey) }
}
