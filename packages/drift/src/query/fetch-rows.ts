import { GraphQLExecutionError } from '@gqlfold/client'
import { isRecord } from '../is-record.ts'
import { resultOf, type Send } from '../create-sender.ts'
import { refuse } from '../refuse.ts'
import type { DriftType, FetchOptions, FetchResult, PageInfo, Row } from '../types.ts'
import { flattenRows } from '../values/flatten.ts'
import type { QueryPlan } from './plan-query.ts'

function readRows({ typeName }: DriftType, { root, columns }: QueryPlan, raw: Row): FetchResult {
  const result = resultOf(raw, root.name) as Row | null
  const [listName, nodeName] = root.rowPath
  const list = (listName ? result?.[listName] : result) ?? []
  if (!Array.isArray(list)) refuse(root.name, `"${root.name}" gave no list of rows.`)
  const items: unknown[] = nodeName ? list.map((edge: Row | null) => edge?.[nodeName]) : list
  // An interface's fragment can match under any `__typename`; one that did not match selects nothing else.
  const isRow = (item: unknown): boolean =>
    isRecord(item) && (!root.mixed || item.__typename === typeName || Object.keys(item).length > 1)
  const pageInfo = root.pageInfo && (result?.pageInfo as PageInfo | null)
  const totalCount = root.total && result?.[root.total]
  return {
    rows: flattenRows(items.filter(isRow), columns),
    ...(pageInfo && { pageInfo }),
    ...(typeof totalCount === 'number' && { totalCount }),
    raw,
  }
}

/** Sends a query, and flattens the rows of its reply. */
export async function fetchRows(
  send: Send,
  type: DriftType,
  plan: QueryPlan,
  options: FetchOptions,
): Promise<FetchResult> {
  try {
    return readRows(type, plan, await send(plan, options.signal))
  } catch (error) {
    if (!options.partial || !(error instanceof GraphQLExecutionError)) throw error
    const data = error.partialData as Row | null | undefined
    if (data?.[plan.root.name] == null) throw error
    return { ...readRows(type, plan, data), errors: error.errors }
  }
}
