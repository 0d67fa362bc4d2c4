import { GraphQLExecutionError } from '@gqlfold/client'
import { isRecord } from '../is-record.ts'
import { resultOf, type Send } from '../create-sender.ts'
import { refuse } from '../refuse.ts'
import type { DriftType, FetchOptions, FetchResult, PageInfo, Row } from '../types.ts'
import { flattenRows } from '../values/flatten.ts'
import type { QueryPlan } from './plan-query.ts'

/** The answer to one request. */
export interface Reply {
  readonly result: FetchResult
  /** The length of the server's list, with its nulls and its rows of other types. */
  readonly count: number
  /** What it says of more rows in the direction of reading. */
  readonly saysMore: boolean | undefined
  readonly cursor: string | null | undefined
}

/** Of a list on the way, the last item counts: that is where a page's cursor is. */
const valueAt = (start: unknown, path: readonly string[] | undefined): unknown =>
  path?.reduce(
    (value, name) => ((Array.isArray(value) ? value.at(-1) : value) as Row | null | undefined)?.[name],
    start,
  )

function readRows({ typeName, idField }: DriftType, { root, columns, position }: QueryPlan, raw: Row): Reply {
  const result = resultOf(raw, root.name) as Row | null
  const [listName, nodeName] = root.rowPath
  const whole = (listName ? result?.[listName] : result) ?? []
  if (!Array.isArray(whole)) refuse(root.name, `"${root.name}" gave no list of rows.`)
  // Some servers ignore a size that comes without a page.
  const { by, page, size = 0 } = position
  const isCut = by === 'page' && page === undefined && size > 0 && whole.length > size
  const list = isCut ? whole.slice(0, size) : whole
  const items: unknown[] = nodeName ? list.map((edge: Row | null) => edge?.[nodeName]) : list
  // An interface's fragment can match under any `__typename`; one that did not match selects nothing else.
  const isRow = (item: unknown): boolean =>
    isRecord(item) && (!root.mixed || item.__typename === typeName || Object.keys(item).length > 1)
  const pageInfo = root.pageInfo && (result?.pageInfo as PageInfo | null)
  const totalCount = valueAt(result, root.total ? [root.total] : root.totalPath)
  const rows = flattenRows(items.filter(isRow), columns)
  const lastId = position.pager.isAfterId ? rows.at(-1)?.[idField!]?.toString() : undefined
  const [saysMore, cursor] =
    by === 'before'
      ? [pageInfo?.hasPreviousPage, pageInfo?.startCursor]
      : [
          isCut || (pageInfo?.hasNextPage ?? valueAt(result, root.morePath)),
          pageInfo?.endCursor ?? valueAt(result, root.cursorPath) ?? lastId,
        ]
  return {
    result: {
      rows,
      ...(pageInfo && { pageInfo }),
      ...(typeof totalCount === 'number' && { totalCount }),
      raw,
    },
    count: list.length,
    saysMore: typeof saysMore === 'boolean' ? saysMore : undefined,
    cursor: cursor as Reply['cursor'],
  }
}

/** Sends a query, and flattens the rows of its reply. */
export async function fetchRows(send: Send, type: DriftType, plan: QueryPlan, options: FetchOptions): Promise<Reply> {
  try {
    return readRows(type, plan, await send(plan, options.signal))
  } catch (error) {
    if (!options.partial || !(error instanceof GraphQLExecutionError)) throw error
    const data = error.partialData as Row | null | undefined
    if (data?.[plan.root.name] == null) throw error
    const reply = readRows(type, plan, data)
    return { ...reply, result: { ...reply.result, errors: error.errors } }
  }
}
