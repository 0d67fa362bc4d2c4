import { isNeeded } from '../check-input.ts'
import type { DriftRoot, DriftType, InputValue } from '../types.ts'
import { inputsNamed, isList, membersOf } from './input-shapes.ts'

export const SIZES = ['first', 'limit', 'take', 'pageSize', 'perPage', 'per_page', 'page_size', 'itemsPerPage']

/** The arguments that hold the others, as in `pagination: { start, limit }`. */
const HOLDERS = ['pagination', 'paging', 'paginate', 'page', 'options', 'input']

/** An argument that has to do with pages, or a field of one. */
export interface Slot extends InputValue {
  readonly path: readonly string[]
  /** Whether no query can do without it. */
  readonly isNeeded: boolean
}

/** How a root field is asked for a page. */
export interface Pager {
  readonly sizes: readonly Slot[]
  readonly offset: Slot | undefined
  readonly page: Slot | undefined
  readonly after: Slot | undefined
  readonly last: Slot | undefined
  readonly before: Slot | undefined
  /** The number of the first page, if the schema shows it. */
  readonly firstPage: number | undefined
  /** A server whose habits are known from its arguments, though its schema does not state them. */
  readonly dialect: 'strapi' | 'json-graphql-server' | undefined
}

/** Whether a reply says anything of the rows that it leaves out. */
export const describesPages = ({ pageInfo, total, totalPath, morePath, cursorPath }: DriftRoot): boolean =>
  !!(pageInfo ?? total ?? totalPath ?? morePath ?? cursorPath)

function slotsOf(type: DriftType, root: DriftRoot): Slot[] {
  const direct = root.args.map((arg) => ({ ...arg, path: [arg.name], isNeeded: isNeeded(arg) }))
  const held = inputsNamed(root.args, HOLDERS).flatMap((holder) =>
    (isList(holder) ? [] : (membersOf(type, holder) ?? [])).map((member) => ({
      ...member,
      hasDefault: !!(member.hasDefault || holder.hasDefault),
      path: [holder.name, member.name],
      isNeeded: isNeeded(holder) && isNeeded(member),
    })),
  )
  return [...direct, ...held]
}

/** Reads only the arguments and their types, which the registries of every version have. */
export function findPager(type: DriftType, root: DriftRoot): Pager {
  const slots = slotsOf(type, root)
  const named = (...names: string[]): Slot[] => names.flatMap((name) => slots.filter((slot) => slot.name === name))
  const whole = (...names: string[]): Slot[] => named(...names).filter((slot) => /Int!?$/.test(slot.type))
  const has = (...paths: string[]): boolean => paths.every((path) => slots.some((slot) => slot.path.join('.') === path))

  const [page] = whole('page', 'pageNumber')
  // Such plain words may be columns to filter by, so they count only beside their partners.
  const sizes = [...named(...SIZES), ...(page ? whole('size') : [])]
  const [start] = named('limit')[0] ? whole('start') : []
  const [token] = root.cursorPath || root.pageInfo ? named('cursor', 'nextToken', 'pageToken') : []

  const isStrapi = has('pagination.start', 'pagination.limit', 'pagination.page', 'pagination.pageSize')
  const isJsonServer =
    !root.rowPath[0] && /^all[A-Z]/.test(root.name) && has('page', 'perPage', 'sortField', 'sortOrder')
  return {
    sizes,
    offset: named('offset', 'skip')[0] ?? start,
    page: sizes[0] || describesPages(root) ? page : undefined,
    after: named('after')[0] ?? (token && !membersOf(type, token) ? token : undefined),
    last: named('last')[0],
    before: named('before')[0],
    firstPage: root.firstPage ?? (isStrapi ? 1 : isJsonServer ? 0 : undefined),
    dialect: isStrapi ? 'strapi' : isJsonServer ? 'json-graphql-server' : undefined,
  }
}
