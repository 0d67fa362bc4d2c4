import { isNeeded } from '../check-input.ts'
import { isRecord } from '../is-record.ts'
import { refuse } from '../refuse.ts'
import { bareName } from '../registry/collect-input-types.ts'
import type { DriftRoot, DriftType, FieldDefinition, InputValue, Row, SortBy } from '../types.ts'
import { filterArgument } from './filter-arguments.ts'
import { findPager } from './find-pager.ts'
import { inputPathOf, inputsNamed, isList, membersOf, nest, spellingOf, valuesOf } from './input-shapes.ts'
import { keyColumns } from './key-columns.ts'
import { resolveColumns } from './resolve-columns.ts'

export const SORTS = ['sort', 'sortBy', 'orderBy', 'order_by', 'order', 'ordering', 'sorting']
const SORT_FIELDS = ['sortField', 'sortKey', 'sort_by']
const FIELDS = ['field', 'column', 'key', 'by', 'property', 'sortBy', ...SORT_FIELDS]
const DIRECTIONS = ['direction', 'order', 'sort', 'dir', 'sortOrder', 'sortDirection', 'orderDirection', 'sort_order']

type Direction = NonNullable<SortBy['direction']>

interface Term {
  readonly column: FieldDefinition
  readonly direction: Direction
  /** Higher for a term that comes earlier. */
  readonly priority: number
}

/** One way in which a root field can be told its order. */
interface Sorter {
  /** What stands for one term, if its column can be sorted this way. */
  write(term: Term): unknown
  readonly takesMany: boolean
  toArguments(written: unknown[]): Row
}

const isText = (input: InputValue): boolean => bareName(input.type) === 'String'

function directionIn(type: DriftType, input: InputValue, direction: Direction): string | undefined {
  return valuesOf(type, input)?.find((value) => [direction, `${direction}ending`].includes(value.toLowerCase()))
}

/** `{ field: TITLE, direction: ASC }`, whether these are the fields of an input or two arguments. */
function writePair(type: DriftType, field: InputValue, inputs: readonly InputValue[], term: Term): Row | undefined {
  const path = inputPathOf(term.column, false)
  const name = isText(field) && !path[1] ? path[0] : spellingOf(path.join('_'), valuesOf(type, field) ?? [])
  if (!name) return undefined
  for (const input of inputsNamed(inputs, DIRECTIONS)) {
    const direction = isText(input) ? term.direction : directionIn(type, input, term.direction)
    if (direction && input !== field) return { [field.name]: name, [input.name]: direction }
  }
  const [reverse] = inputsNamed(inputs, ['reverse', 'descending', 'desc'])
  if (!reverse?.type.startsWith('Boolean')) return undefined
  return { [field.name]: name, [reverse.name]: term.direction === 'desc' }
}

/** `{ author: { name: asc } }`. In place of `asc`, Prisma may want `{ sort }`, and Drizzle `{ direction, priority }`. */
function writeByColumn(type: DriftType, input: InputValue, term: Term): Row | undefined {
  const path = inputPathOf(term.column, false)
  const leaf = path.reduce<InputValue | undefined>(
    (holder, name) => holder && membersOf(type, holder)?.find((member) => member.name === name),
    input,
  )
  if (!leaf) return undefined
  const members = membersOf(type, leaf) ?? []
  const [inner] = inputsNamed(members, DIRECTIONS)
  const direction = directionIn(type, inner ?? leaf, term.direction)
  if (!direction) return undefined
  const priority = inputsNamed(members, ['priority'])[0] && { priority: term.priority }
  return nest(path, inner ? { [inner.name]: direction, ...priority } : direction)
}

function sorterOf(type: DriftType, root: DriftRoot, arg: InputValue): Sorter[] {
  const single = (write: Sorter['write']): Sorter => ({
    write,
    takesMany: isList(arg),
    toArguments: (written) => ({ [arg.name]: isList(arg) ? written : written[0] }),
  })
  const members = membersOf(type, arg)
  if (members) {
    // A table may have a column named `key`, whose input is then a direction.
    const field = inputsNamed(members, FIELDS).find(
      (input) => !membersOf(type, input) && !directionIn(type, input, 'asc'),
    )
    if (field) return [single((term) => writePair(type, field, members, term))]
    const byColumn = single((term) => writeByColumn(type, arg, term))
    const hasPriority = members.some((each) => inputsNamed(membersOf(type, each) ?? [], ['priority']).some(isNeeded))
    if (isList(arg) || !hasPriority) return [byColumn]
    return [{ ...byColumn, takesMany: true, toArguments: (written) => ({ [arg.name]: Object.assign({}, ...written) }) }]
  }
  if (isText(arg) && findPager(type, root).dialect === 'strapi') {
    // The argument is free text, but Strapi sorts by whatever it filters by.
    const write = ({ column, direction }: Term): string | undefined =>
      filterArgument(type, root, column, '') && `${inputPathOf(column, true).join('.')}:${direction}`
    return [single(write)]
  }
  const values = valuesOf(type, arg) ?? []
  return [
    single(({ column, direction }) => spellingOf([...inputPathOf(column, false), direction].join('_'), values)),
    { write: (term) => writePair(type, arg, root.args, term), takesMany: false, toArguments: ([pair]) => pair as Row },
  ]
}

const sortersOf = (type: DriftType, root: DriftRoot): Sorter[] =>
  inputsNamed(root.args, [...SORTS, ...SORT_FIELDS]).flatMap((arg) => sorterOf(type, root, arg))

const canWrite = (sorter: Sorter, term: Term): boolean => !term.column.list && sorter.write(term) !== undefined

export function findSortable(type: DriftType, root: DriftRoot): FieldDefinition[] {
  const sorters = sortersOf(type, root)
  const sortsBothWays = (sorter: Sorter, column: FieldDefinition): boolean =>
    (['asc', 'desc'] as const).every((direction) => canWrite(sorter, { column, direction, priority: 0 }))
  return type.fields.filter((column) => sorters.some((sorter) => sortsBothWays(sorter, column)))
}

function termsOf(type: DriftType, sortBy: SortBy | readonly SortBy[]): Term[] {
  const sorts: unknown[] = [sortBy].flat()
  const terms = sorts.map((sort, index): Term => {
    const { key, direction = 'asc' } = isRecord(sort) ? sort : {}
    if (typeof key !== 'string' || (direction !== 'asc' && direction !== 'desc')) {
      refuse('sortBy', '"sortBy" must be { key, direction }, or a list of them. A direction is "asc" or "desc".')
    }
    return { column: resolveColumns(type, [key])[0]!, direction, priority: sorts.length - index }
  })
  return terms.filter((term) => terms.find(({ column }) => column === term.column) === term)
}

/** The arguments that sort by some columns. */
export function sortArguments(type: DriftType, root: DriftRoot, sortBy: SortBy | readonly SortBy[]): Row {
  const terms = termsOf(type, sortBy)
  if (!terms[0]) return {}
  const sorters = sortersOf(type, root)
  for (const term of terms) {
    if (sorters.some((sorter) => canWrite(sorter, term))) continue
    const keys = findSortable(type, root).map(({ key }) => key)
    const remedy = keys[0] ? `Use one of: ${keys.join(', ')}.` : 'If it has a way of its own, use "sort" or "args".'
    refuse(term.column.key, `"${root.name}" cannot be sorted by the column "${term.column.key}". ${remedy}`)
  }
  const sorter =
    sorters.find((each) => (each.takesMany || !terms[1]) && terms.every((term) => canWrite(each, term))) ??
    refuse('sortBy', `"${root.name}" sorts by one column at a time. Give "sortBy" only one.`)

  // A database may order equal cells anew for each page, and so repeat some rows and skip others.
  const tieBreaks = keyColumns(type)
    .filter((column) => sorter.takesMany && !terms.some((term) => term.column === column))
    .map((column): Term => ({ column, direction: 'asc', priority: 0 }))
    .filter((term) => canWrite(sorter, term))
  return sorter.toArguments([...terms, ...tieBreaks].map((term) => sorter.write(term)))
}
