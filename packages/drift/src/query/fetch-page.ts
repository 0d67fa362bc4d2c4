import { GraphQLNetworkError } from '@gqlfold/client'
import type { Send } from '../create-sender.ts'
import { refuse } from '../refuse.ts'
import type { DriftType, FetchOptions, FetchResult, PageArguments } from '../types.ts'
import { fetchRows, type Reply } from './fetch-rows.ts'
import { hasMore, mayCountPage } from './has-more.ts'
import { keyColumns } from './key-columns.ts'
import type { Position } from './place-page.ts'
import { planQuery, type QueryPlan } from './plan-query.ts'

/** Where rows are read from. */
export interface Table {
  readonly send: Send
  readonly type: DriftType
  readonly queryName: string | undefined
  readonly pageSize: number | undefined
}

export interface Page extends Pick<Reply, 'count'> {
  readonly result: FetchResult
  readonly plan: QueryPlan
}

const read = ({ send, type, queryName, pageSize }: Table, options: FetchOptions): Promise<Reply> =>
  fetchRows(send, type, planQuery(type, queryName, options, { pageSize }), options)

/** `first` wins over `limit`, so a new size must go where the caller's did. */
export const sized = (options: FetchOptions, size: number): PageArguments =>
  options.first == null ? { limit: size } : { first: size }

const startAlike = (one: FetchResult, other: FetchResult): boolean =>
  JSON.stringify(one.rows[0]) === JSON.stringify(other.rows[0])

/** Whether pages count from 0 or from 1. A guess would skip a page or repeat one, so page 1 is compared with the start. */
async function findFirstPage(table: Table, options: FetchOptions, { pager }: Position, start?: Reply): Promise<number> {
  const fromStart = { ...options, offset: undefined }
  const one = await read(table, { ...fromStart, page: 1 })
  if (!start && pager.page!.isNeeded) {
    // A server that counts from 1 may refuse page 0.
    start = await read(table, { ...fromStart, page: 0 }).catch((error: unknown) => {
      if (isRefusal(error, options)) return one
      throw error
    })
  }
  start ??= await read(table, fromStart)
  const isSame = one.result.rows.every((row, index) => JSON.stringify(row) === JSON.stringify(start.result.rows[index]))
  return !start.count || (one.count > 0 && isSame) ? 1 : 0
}

const isRefusal = (error: unknown, { signal }: FetchOptions): boolean =>
  !signal?.aborted && !(error instanceof GraphQLNetworkError)

function nextArguments(options: FetchOptions, position: Position, reply: Reply): PageArguments | undefined {
  const { by, size, offset = 0, page, firstPage, pager } = position
  const { count, cursor } = reply
  if (by === 'after' || by === 'before') {
    return cursor && cursor !== position.cursor && pager[by] ? { [by]: cursor } : undefined
  }
  if (!by || !count || (size ?? 1) < 0) return undefined
  // Numbered pages must all be as long as the first, whatever was asked of it.
  const isFirst = by === 'page' && (page === undefined || page === firstPage)
  const length = isFirst || (by === 'offset' && size === undefined) ? count : size
  const steady = length !== undefined && pager.sizes[0] ? sized(options, length) : {}
  return by === 'offset' ? { ...steady, offset: offset + count } : { ...steady, page: (page ?? firstPage!) + 1 }
}

/** Whether the next page has a row. Undefined if the server does not say. */
async function lookAhead(table: Table, options: FetchOptions, page: Page): Promise<boolean | undefined> {
  const { by, pager } = page.plan.position
  // A page's number means nothing at another size.
  const one = by !== 'page' && by !== 'before' && pager.sizes[0] ? sized(options, 1) : {}
  try {
    const ahead = await read(table, { ...options, ...page.result.next, ...one })
    if (!ahead.count) return by === 'after' && ahead.cursor ? undefined : false
    const isIgnored = keyColumns(table.type)[0] && page.result.rows[0] && startAlike(ahead.result, page.result)
    return isIgnored ? undefined : true
  } catch (error) {
    // The rows in hand are good, and turning the page will show the error.
    if (options.signal?.aborted) throw error
    return undefined
  }
}

/** Reads one page, and finds out what follows it. */
export async function fetchPage(table: Table, options: FetchOptions): Promise<Page> {
  const { send, type, queryName, pageSize } = table
  const planFrom = (firstPage?: number): QueryPlan => planQuery(type, queryName, options, { pageSize, firstPage })
  let plan = planFrom()
  const isUnsure = plan.position.by === 'page' && plan.position.firstPage === undefined
  if (isUnsure && plan.position.isPageDerived) plan = planFrom(await findFirstPage(table, options, plan.position))

  const reply = await fetchRows(send, type, plan, options)
  const more = hasMore(plan, reply)
  let { position } = plan
  if (isUnsure && position.page === undefined && more !== false) {
    position = { ...position, firstPage: await findFirstPage(table, options, position, reply) }
  }
  const next = more === false ? undefined : nextArguments(options, position, reply)
  const page = { plan, count: reply.count, result: { ...reply.result, ...(next && { next }) } }

  // A page's number was worked out from a size that a capped server did not use.
  const mayBeMisplaced = position.isPageDerived && !!options.offset && reply.count < position.size!
  const known =
    more ?? (next && (options.lookAhead || mayBeMisplaced) ? await lookAhead(table, options, page) : undefined)
  if (known && mayBeMisplaced) {
    refuse('limit', `"${plan.root.name}" gives at most ${reply.count} rows a page. With "offset", ask for no more.`)
  }
  const result = { ...(known === false ? reply : page).result, ...(known !== undefined && { hasMore: known }) }
  // With rows on other pages, the length of this one is not the total.
  const isLater = !!position.offset || position.cursor !== undefined || (position.page ?? 0) > (position.firstPage ?? 1)
  if ((known || isLater) && mayCountPage(plan.root, reply)) delete result.totalCount
  return { ...page, result }
}
