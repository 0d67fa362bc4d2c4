import { isNeeded } from '../check-input.ts'
import type { DriftRoot, DriftType, InputValue } from '../types.ts'
import { inputsNamed, isList, membersOf } from './input-shapes.ts'

export const SIZES = ['first', 'limit', 'take', 'pageSize', 'perPage', 'per_page', 'page_size', 'itemsPerPage']

/** The arguments that hold the others, as in `pagination: { start, limit }`. */
const HOLDERS = ['pagination', 'paging', 'paginate', 'page', 'options', 'input']

/** These are mostly about columns, so only a number that is no column counts in them. */
const MIXED_HOLDERS = ['filter', 'filters', 'params', 'args', 'query']

const PAGES = ['page', 'pageNumber', 'page_number', 'pageNo', 'pageNum', 'pageIndex']
const TOKENS = ['cursor', '_cursor', 'nextToken', 'next_token', 'pageToken', 'page_token', 'continuationToken']
const AFTER_ID = ['afterId', 'after_id', 'startingAfter', 'starting_after']

/** Names that may choose a page in a way that no rule here knows. */
const MAY_PAGE = /cursor|token|^(page|paging|pagination)|^(since|after|before|max|last|start|from)_?(id|key)$/i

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
  /** Whether `after` takes the id of the last row. */
  readonly isAfterId: boolean
  /** Whether an argument's name or type suggests pages, known or not. */
  readonly mayPage: boolean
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

const isColumn = ({ fields }: DriftType, { name }: InputValue): boolean =>
  fields.some(({ graphqlPath }) => graphqlPath === name)

const isWholeNumber = ({ type }: InputValue): boolean => /Int!?$/.test(type)

function slotsOf(type: DriftType, root: DriftRoot): Slot[] {
  const direct = root.args.map((arg) => ({ ...arg, path: [arg.name], isNeeded: isNeeded(arg) }))
  const heldBy = (holder: InputValue): readonly InputValue[] =>
    (isList(holder) ? [] : (membersOf(type, holder) ?? [])).filter(
      (member) => HOLDERS.includes(holder.name) || (isWholeNumber(member) && !isColumn(type, member)),
    )
  const held = inputsNamed(root.args, [...HOLDERS, ...MIXED_HOLDERS]).flatMap((holder) =>
    heldBy(holder).map((member) => ({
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
  const whole = (...names: string[]): Slot[] => named(...names).filter(isWholeNumber)
  const isFree = (slot: Slot): boolean => !isColumn(type, slot)
  const suggestsPages = (slot: Slot): boolean =>
    (!slot.path[1] && /^Int!?$/.test(slot.type)) || (isFree(slot) && (isWholeNumber(slot) || MAY_PAGE.test(slot.name)))
  const has = (...paths: string[]): boolean => paths.every((path) => slots.some((slot) => slot.path.join('.') === path))

  const [page] = whole(...PAGES)
  // Such plain words may be columns to filter by, so they count only beside their partners.
  const [from] = whole('size').some(isFree) ? whole('from').filter(isFree) : []
  const sizes = [...named(...SIZES), ...whole('_size'), ...(page || from ? whole('size') : [])]
  const [start] = named('limit')[0] ? whole('start') : []
  const [token] = root.cursorPath || root.pageInfo ? named(...TOKENS) : []
  const after = named('after')[0] ?? (token && !membersOf(type, token) ? token : undefined)
  const offset = named('offset', 'skip')[0] ?? start ?? from
  // A plain `after` of another type may be a date.
  const byId = after ? [after].filter((slot) => /^ID!?$/.test(slot.type)) : named(...AFTER_ID)
  const hasOtherWay = !!(offset ?? page ?? root.cursorPath ?? root.pageInfo?.includes('endCursor'))
  const afterId = type.idField && !hasOtherWay ? byId.find((slot) => /^(ID|String)!?$/.test(slot.type)) : undefined

  const isStrapi = has('pagination.start', 'pagination.limit', 'pagination.page', 'pagination.pageSize')
  const isJsonServer =
    !root.rowPath[0] && /^all[A-Z]/.test(root.name) && has('page', 'perPage', 'sortField', 'sortOrder')
  return {
    sizes,
    offset,
    page: sizes[0] || describesPages(root) || (page && type.roots && isFree(page)) ? page : undefined,
    after: after ?? afterId,
    isAfterId: !!afterId,
    mayPage: slots.some(suggestsPages),
    last: named('last')[0],
    before: named('before')[0],
    firstPage: root.firstPage ?? (isStrapi ? 1 : isJsonServer ? 0 : undefined),
    dialect: isStrapi ? 'strapi' : isJsonServer ? 'json-graphql-server' : undefined,
  }
}
