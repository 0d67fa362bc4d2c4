import { isRecord } from '../is-record.ts'
import { PAGE_SIZE } from '../limits.ts'
import { own } from '../own.ts'
import { refuse } from '../refuse.ts'
import type { DriftRoot, DriftType, QueryArguments, Row } from '../types.ts'
import { findPager, type Pager, type Slot } from './find-pager.ts'
import { refuseOption } from './place-arguments.ts'

/** Where in a table a request reads. */
export interface Position {
  readonly pager: Pager
  /** The argument that leads to the page after this one, if any does. */
  readonly by: 'after' | 'before' | 'offset' | 'page' | undefined
  /** How many rows are asked for. */
  readonly size: number | undefined
  /** Whether the caller chose a size or a page, and so does not expect the whole table. */
  readonly isBounded: boolean
  readonly offset: number | undefined
  readonly page: number | undefined
  /** Whether `page` was worked out, and not given. */
  readonly isPageDerived: boolean
  readonly firstPage: number | undefined
  readonly cursor: unknown
}

interface Settings {
  readonly pageSize: number
  readonly firstPage: number | undefined
}

const valueAt = (placed: Row, slot: Slot | undefined): unknown =>
  slot?.path.reduce<unknown>((value, name) => (isRecord(value) ? own(value, name) : undefined), placed) ?? undefined

/** Copies a holder, which is the caller's own object. */
function put(placed: Row, { path: [name, member] }: Slot, value: unknown): void {
  placed[name!] = member ? { ...(placed[name!] as Row | undefined), [member]: value } : value
}

/** A cursor cannot step over nulls on some servers, such as PostGraphile, which then leave those rows out. */
const sortsNulls = ({ fields }: DriftType, { sortBy }: QueryArguments): boolean =>
  [sortBy ?? []].flat().some((sort) => fields.find(({ key }) => key === sort.key)?.nullable)

function chooseWay(
  type: DriftType,
  root: DriftRoot,
  pager: Pager,
  options: QueryArguments,
  placed: Row,
): Position['by'] {
  const isSet = (slot: Slot | undefined): boolean => valueAt(placed, slot) !== undefined
  const hasCursor = pager.isAfterId || !!(root.cursorPath ?? root.pageInfo?.includes('endCursor'))
  if (isSet(pager.last) || isSet(pager.before)) return 'before'
  if (isSet(pager.page)) return 'page'
  if (pager.dialect === 'strapi' && isSet(pager.sizes.find(({ name }) => name === 'pageSize'))) return 'page'
  if (options.offset != null || isSet(pager.offset)) return pager.offset ? 'offset' : 'page'
  if (isSet(pager.after)) return 'after'
  if (pager.after && hasCursor && !(pager.offset && sortsNulls(type, options))) return 'after'
  return pager.offset ? 'offset' : pager.page && 'page'
}

function pagesBefore(root: DriftRoot, offset: number, size: number | undefined): number {
  if (!offset) return 0
  if (size && offset > 0 && offset % size === 0) return offset / size
  return refuse('offset', `"${root.name}" counts in pages, so "offset" (${offset}) must be a multiple of a "limit".`)
}

/** Adds the options that choose a page to the other arguments. */
export function placePage(
  type: DriftType,
  root: DriftRoot,
  options: QueryArguments,
  others: Row,
  settings: Settings = { pageSize: PAGE_SIZE, firstPage: undefined },
): { placed: Row; position: Position } {
  const pager = findPager(type, root)
  const placed = { ...others }
  const numberAt = (slot: Slot | undefined): number | undefined => {
    const value = valueAt(placed, slot)
    return value === undefined ? undefined : Number(value)
  }

  for (const option of ['offset', 'page', 'after', 'last', 'before'] as const) {
    if (options[option] == null || (option === 'offset' && !pager.offset && pager.page)) continue
    put(placed, pager[option] ?? refuseOption(root, option), options[option])
  }
  const by = chooseWay(type, root, pager, options, placed)

  // Strapi refuses `limit` beside `page`.
  const partner = by === 'page' ? pager.sizes.find(({ name }) => /page/i.test(name)) : undefined
  for (const option of ['limit', 'first'] as const) {
    if (options[option] == null) continue
    const slot = partner ?? pager.sizes.find(({ name }) => name === option) ?? pager.sizes[0]
    put(placed, slot ?? refuseOption(root, option), options[option])
  }
  const givenSize = [...pager.sizes, pager.last].map(numberAt).find((each) => each !== undefined)
  const givenPage = numberAt(pager.page)
  const isBounded = givenSize !== undefined || givenPage !== undefined

  // A size that is an argument itself becomes its variable's default, which a field of one cannot have.
  const needed = givenSize === undefined ? pager.sizes.find((slot) => slot.isNeeded && slot.path[1]) : undefined
  if (needed) put(placed, needed, settings.pageSize)
  const size = needed ? settings.pageSize : givenSize
  if (pager.offset?.isNeeded && numberAt(pager.offset) === undefined) put(placed, pager.offset, 0)

  const firstPage = givenPage === 0 ? 0 : (pager.firstPage ?? settings.firstPage)
  if (by === 'page' && pager.page && givenPage === undefined) {
    const skipped = pagesBefore(root, options.offset ?? 0, size)
    // json-graphql-server ignores a size that comes without a page.
    const isWanted = skipped > 0 || pager.page.isNeeded || (size !== undefined && firstPage !== undefined)
    if (isWanted) put(placed, pager.page, (firstPage ?? 1) + skipped)
  }

  const cursor = valueAt(placed, by === 'before' ? pager.before : pager.after)
  const [offset, page] = [numberAt(pager.offset), numberAt(pager.page)]
  return {
    placed,
    position: { pager, by, size, isBounded, offset, page, isPageDerived: page !== givenPage, firstPage, cursor },
  }
}
