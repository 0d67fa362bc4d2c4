import type { DriftRoot } from '../types.ts'
import type { Reply } from './fetch-rows.ts'
import type { Position } from './place-page.ts'
import type { QueryPlan } from './plan-query.ts'

function byPageNumber({ page, firstPage, size }: Position, count: number, total: number): boolean | undefined {
  if (page === undefined || page === firstPage) return count < total
  const seen = (page - (firstPage ?? 1)) * (size ?? count) + count
  // A short page may be the last one, or one that the server capped.
  if (count !== size) return size !== undefined && seen === total ? false : undefined
  if (seen >= total) return false
  return firstPage !== undefined || seen + size < total ? true : undefined
}

/** A bare `count` is the length of the page on some servers. */
export const mayCountPage = (root: DriftRoot, { result, count }: Reply): boolean =>
  result.totalCount === count && /^count$/i.test(root.total ?? root.totalPath?.at(-1) ?? '')

function byTotal(root: DriftRoot, position: Position, reply: Reply): boolean | undefined {
  const { result, count } = reply
  const total = result.totalCount
  if (total === undefined || mayCountPage(root, reply)) return undefined
  if (position.cursor !== undefined) return undefined
  return position.by === 'page' ? byPageNumber(position, count, total) : (position.offset ?? 0) + count < total
}

/** Whether nothing among a root field's arguments could ask for fewer rows than all. */
export const isWhole = ({ by, pager }: Position): boolean => !by && !pager.sizes[0] && !pager.after && !pager.mayPage

/**
 * Whether rows follow a reply's, as far as it shows. A short page proves nothing, since a server may give fewer rows
 * than it was asked for.
 */
export function hasMore({ root, position }: QueryPlan, reply: Reply): boolean | undefined {
  const { by, size, page, pager } = position
  if (reply.saysMore !== undefined) return reply.saysMore
  if (by === 'after' && !reply.cursor && (root.cursorPath || root.pageInfo?.includes('endCursor'))) return false
  // A token leads on even from an empty page, whose rows a filter took away.
  const leadsOn = by === 'after' && !!reply.cursor && reply.cursor !== position.cursor
  if (!reply.count && size !== 0) return leadsOn ? undefined : false
  const counted = byTotal(root, position, reply)
  if (counted !== undefined) return counted
  if (pager.dialect === 'json-graphql-server' && (page === undefined || reply.count < (size ?? 0))) return false
  return isWhole(position) ? false : undefined
}
