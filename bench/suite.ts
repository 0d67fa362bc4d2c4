import type { Corpus } from './corpus/corpus.ts'

export type Unit = 'bytes' | 'ms' | 'ratio' | 'share' | 'count'

/** A ratio measured in this run, and the most that it should be. */
export interface Target {
  readonly label: string
  readonly ratio: number
  readonly limit: number
}

export interface Table {
  readonly title: string
  readonly columns: readonly { readonly label: string; readonly unit: Unit }[]
  readonly rows: readonly { readonly label: string; readonly values: readonly number[] }[]
  readonly targets?: readonly Target[]
  readonly notes?: readonly string[]
}

export interface SuiteContext {
  readonly corpus: Corpus
  /** How many fresh processes each time is the median of. */
  readonly runs: number
  /** An empty folder from which the project's dependencies resolve. It is removed afterwards. */
  readonly directory: string
}

/** Measures, and prints nothing. */
export type Suite = (context: SuiteContext) => Promise<Table[]>
