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
  /** The way to that count, where it lies deeper: `['meta', 'pagination', 'total']`. */
  totalPath?: string[]
  /** The way to a Boolean that tells of more rows, other than `pageInfo.hasNextPage`. */
  morePath?: string[]
  /** The way to the next page's cursor, other than `pageInfo.endCursor`. */
  cursorPath?: string[]
  /** The number of the first page, where the schema gives it as a default. */
  firstPage?: number
}

/** A column to sort by, whatever the server's dialect. */
export interface SortBy {
  readonly key: string
  /** Default: `asc`. */
  readonly direction?: 'asc' | 'desc' | undefined
}

/** Each goes to the root field's argument of that meaning, as a variable. */
export interface QueryArguments {
  readonly filter?: object | null | undefined
  readonly sort?: unknown
  /** In place of `sort`: a column, or several with the weightiest first. */
  readonly sortBy?: SortBy | readonly SortBy[] | null | undefined
  /** The value that each column must have, by key. `null` asks for empty cells, and `undefined` for any. */
  readonly filterBy?: Readonly<Row> | null | undefined
  readonly limit?: number | undefined
  readonly offset?: number | undefined
  /** A page's number, as the server counts them. */
  readonly page?: number | undefined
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
  /**
   * Where a reply does not tell whether more rows follow, ask the server for one. Default: `false` in `drift.fetch`,
   * and `true` in the hook and the page options.
   */
  readonly lookAhead?: boolean | undefined
}

/** What to spread over a query's options to get the page after it. Plain JSON. */
export type PageArguments = Pick<QueryArguments, 'limit' | 'first' | 'offset' | 'page' | 'after' | 'before'>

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
  /** Whether rows follow these, or come before them with `last` or `before`. Absent if it is not known. */
  hasMore?: boolean
  /** Absent at the end, and where the root field has no way to go on. */
  next?: PageArguments
  pageInfo?: PageInfo
  totalCount?: number
  /** Only with `partial`. */
  errors?: readonly ResponseError[]
  /** The response's data. */
  raw: Record<string, unknown>
}
