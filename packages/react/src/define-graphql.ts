import type { Define } from './types/definition.ts'

/**
 * Defines an operation once, for hooks, plain calls and cache helpers. The document is not read until the first use.
 *
 * @example
 * const SHELF = defineGraphql({ document: Shelf, staleTime: 60_000 })
 * const NOW = defineGraphql<{ now: string }>()({ document: '{ now }' })
 */
export const defineGraphql = define as Define & (<Root = unknown, Variables = unknown>() => Define<Root, Variables>)

/** A definition is its settings. A call with none only takes type arguments, and is followed by the real one. */
function define(settings?: object): object {
  return settings ?? define
}
