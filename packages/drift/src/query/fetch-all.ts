import { MAX_PAGES, MAX_ROWS, PAGE_SIZE } from '../limits.ts'
import { refuse } from '../refuse.ts'
import type { FetchOptions, Row } from '../types.ts'
import { fetchPage, sized, type Page, type Table } from './fetch-page.ts'
import { keyColumns } from './key-columns.ts'

const REMEDY = 'Pass a "limit" or a filter, or read it by pages with driftPageOptions or driftInfiniteOptions.'

/** A server may cap a list without a sign in its schema. Small caps are round, which spares most short lists a request. */
const couldBeCap = (count: number): boolean => count >= 20 || count % 5 === 0

/** Whether a page that does not say if more follow is worth another request. */
function mayGoOn({ type }: Table, { count, plan: { position } }: Page, previous: Page | undefined): boolean {
  if (position.by === 'after') return true
  if (previous) return count >= previous.count
  // Without a schema, even the arguments for pages are a guess.
  if (!type.roots) return false
  const isServersSize = position.size === undefined && position.pager.sizes.some(({ hasDefault }) => hasDefault)
  return isServersSize || count === position.size || couldBeCap(count)
}

/** A root field with a size and no way to skip rows can only be asked for more at once. */
async function fetchLonger(table: Table, options: FetchOptions, first: Page): Promise<Page> {
  let page = first
  if (
    page.result.hasMore === undefined &&
    page.plan.position.size === undefined &&
    page.count > 0 &&
    mayGoOn(table, page, undefined)
  ) {
    // The server chose the size. One row more shows whether it cut the list, and is the least likely to pass its cap.
    page = await fetchPage(table, { ...options, ...sized(options, page.count + 1) })
  }
  while (page.result.hasMore ?? page.count === page.plan.position.size) {
    if (page.count > MAX_ROWS) refuseLength(page)
    const longer = await fetchPage(table, { ...options, ...sized(options, Math.min(page.count * 4, MAX_ROWS + 1)) })
    if (longer.count <= page.count) return longer
    page = longer
  }
  return page
}

function refuseLength({ plan: { root } }: Page): never {
  return refuse('limit', `"${root.name}" is past the limit of ${MAX_ROWS} rows or ${MAX_PAGES} pages. ${REMEDY}`)
}

function refuseEnd({ plan: { root } }: Page, count: number): never {
  return refuse('limit', `"${root.name}" has more than ${count} rows, but gives no more. Pass a "limit" or a filter.`)
}

/** As many rows as the options ask for, or else all. A bare list cannot say that it was cut, so it never is. */
export async function fetchAll(table: Table, given: FetchOptions): Promise<Row[]> {
  const options = { ...given, lookAhead: false }
  let page = await fetchPage(table, options)
  const { by, size, isBounded, isPageDerived, page: number, offset, cursor, pager } = page.plan.position
  if (by === 'before' || (number !== undefined && !isPageDerived)) return page.result.rows
  if (!by && !isBounded && pager.sizes[0]) page = await fetchLonger(table, options, page)

  const wanted = isBounded && size! >= 0 ? size! : Infinity
  const wantsTotal = !isBounded && !offset && cursor === undefined
  const pages = [page]
  let { count } = page
  while (count < wanted && (page.result.hasMore ?? (page.result.next && mayGoOn(table, page, pages.at(-2))))) {
    if (!page.result.next) refuseEnd(page, count)
    if (pages.length >= MAX_PAGES || (wantsTotal && (page.result.totalCount ?? 0) > MAX_ROWS)) refuseLength(page)
    // Strapi's own pages are of 10 rows, and it caps a larger size where other servers might refuse it.
    const larger = pager.dialect === 'strapi' && !isBounded && { limit: table.pageSize ?? PAGE_SIZE }
    const following = await fetchPage(table, { ...options, ...page.result.next, ...larger })
    if (isRepeat(table, page, following)) {
      if (page.result.hasMore) refuseEnd(page, count)
      break
    }
    pages.push((page = following))
    count += page.count
    if (!isBounded && page.count > 0 && count > MAX_ROWS) refuseLength(page)
  }
  const rows = pages.flatMap(({ result }) => result.rows)
  return pages[1] ? rows.slice(0, wanted) : rows
}

/** Whether the server ignored the arguments that lead on. Rows with no id may be alike by right. */
const isRepeat = ({ type }: Table, { result }: Page, following: Page): boolean =>
  keyColumns(type).length > 0 &&
  result.rows.length > 0 &&
  JSON.stringify(result.rows) === JSON.stringify(following.result.rows)
