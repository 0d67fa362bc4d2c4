import type { ResponseError } from '@gqlfold/client'
import type { Column, InputValue, Row } from './columns.ts'

/** A field of the query type that lists a table's rows. */
export interface DriftRoot {
  name: string
  args: InputValue[]
  /** From the field to a row: `[]`, `['nodes']`, `['edges', 'node']`, `['items']`. */
  rowPath: string[]
  /** Whether it lists other types too. */
  mixed?: boolean
  /** The fields of its `pageInfo`. */
  pageInfo?: string[]
  /** The field that counts all rows. */
  total?: string
}

/** Each goes to the root field's argument of that meaning, as a variable. */
export interface QueryArguments {
  readonly filter?: object | null | undefined
  readonly sort?: unknown
  readonly limit?: number | undefined
  readonly offset?: number | undefined
  readonly first?: number | undefined
  readonly after?: string | null | undefined
  readonly last?: number | undefined
  readonly before?: string | null | undefined
  /** Any argument, by its name in the schema. */
  readonly args?: Readonly<Record<string, unknown>> | undefined
  /** The filter's input type, where no schema was read. Default: `BookFilter` for `Book`. */
  readonly filterType?: string | undefined
}

export interface CallOptions {
  /** The columns to read. */
  readonly fields?: readonly Column[] | undefined
  readonly signal?: AbortSignal | undefined
}

/** The options of `drift.fetch`. */
export interface FetchOptions extends QueryArguments, CallOptions {
  /** Give the rows that came with errors, in place of throwing. */
  readonly partial?: boolean | undefined
}

/** As much of a connection's `pageInfo` as the schema has. */
export interface PageInfo {
  hasNextPage?: boolean
  hasPreviousPage?: boolean
  startCursor?: string | null
  endCursor?: string | null
}

/** What `drift.fetch` gives. */
export interface FetchResult {
  rows: Row[]
  pageInfo?: PageInfo
  totalCount?: number
  /** Only with `partial`. */
  errors?: readonly ResponseError[]
  /** The response's data. */
  raw: Record<string, unknown>
}
