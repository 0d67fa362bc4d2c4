import type { CallReport } from 'gqlfold/compiler'

export type Emit = 'packed' | 'ast'

/** Offsets in the source. */
export interface Range {
  readonly from: number
  readonly to: number
}

export interface Call extends CallReport, Range {
  /** `'invalid'` for a call that holds an error. */
  readonly status: 'folded' | 'dynamic' | 'invalid'
  /** The GraphQL of an operation that is wholly known while building, or of the variant that the switches choose. */
  readonly text?: string
  /** JSON with a value for each of its required variables. */
  readonly variables?: string
  /** The code of each run-time test in it, or in a fragment of the file. */
  readonly switches?: readonly string[]
  /** Why the variant that the switches choose is no valid document. */
  readonly refusal?: string
}

export interface Fault extends Range {
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly line: number
  readonly column: number
}

export interface Compilation {
  readonly source: string
  readonly calls: readonly Call[]
  readonly faults: readonly Fault[]
  /** Absent if the build would fail. */
  readonly output?: { readonly code: string; readonly before: number; readonly after: number }
}
