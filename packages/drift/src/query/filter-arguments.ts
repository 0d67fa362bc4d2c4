import { isRecord } from '../is-record.ts'
import { own } from '../own.ts'
import { refuse } from '../refuse.ts'
import type { DriftRoot, DriftType, FieldDefinition, InputValue, Row } from '../types.ts'
import { findPager } from './find-pager.ts'
import { inputPathOf, inputsNamed, isList, membersOf, nest, spellingOf } from './input-shapes.ts'
import { resolveColumns } from './resolve-columns.ts'

export const FILTERS = ['filter', 'where', 'filters', 'filterBy', 'condition']
const EQUALS = ['_eq', 'eq', 'equals', 'equalTo', 'exact']
const IS_NULL = ['_is_null', 'isNull', 'is_null', 'null']

/** A value, and where it goes among the arguments. */
interface Condition {
  readonly path: readonly string[]
  readonly value: unknown
}

function inputSpelt(inputs: readonly InputValue[], name: string): InputValue | undefined {
  const names = inputs.map((input) => input.name)
  const spelling = spellingOf(name, names)
  return inputs.find((input) => input.name === spelling)
}

/** From some inputs down to the one for a column. */
function findInputs(type: DriftType, inputs: readonly InputValue[], path: readonly string[]): InputValue[] | undefined {
  const [first, ...rest] = path
  const holder = rest[0] ? inputSpelt(inputs, first!) : undefined
  if (holder && !isList(holder)) {
    const members = membersOf(type, holder) ?? []
    const direct = findInputs(type, members, rest)
    if (direct) return [holder, ...direct]
    // Prisma puts a relation's conditions under `is`.
    const [is] = inputsNamed(members, ['is'])
    const related = is && findInputs(type, membersOf(type, is) ?? [], rest)
    if (related) return [holder, is, ...related]
  }
  // One input may stand for the whole path, as `authorId` does for `author.id`.
  const leaf = inputSpelt(inputs, path.join('_'))
  return leaf && [leaf]
}

function compare(operators: readonly InputValue[], value: unknown): [operator: string, value: unknown] | undefined {
  const [equals] = inputsNamed(operators, EQUALS)
  if (value === null) {
    const [isNull] = inputsNamed(operators, IS_NULL)
    // Of these, only Prisma and Keystone read `equals: null` as a condition.
    return isNull ? [isNull.name, true] : equals?.name === 'equals' ? ['equals', null] : undefined
  }
  // drizzle-graphql drops an operator whose value is `false`.
  if (value === false && inputsNamed(operators, ['inArray'])[0]) return ['inArray', [false]]
  return equals && [equals.name, value]
}

/** The condition that a column has a value, if the root field can express it. */
export function filterArgument(
  type: DriftType,
  root: DriftRoot,
  column: FieldDefinition,
  value: unknown,
  filters: readonly string[] = FILTERS,
): Condition | undefined {
  if (column.list) return undefined
  const { dialect, sizes, offset, page, after, last, before } = findPager(type, root)
  const columnPath = inputPathOf(column, dialect === 'strapi')
  const paging = [...sizes, offset, page, after, last, before].map((slot) => slot?.path[0])
  // An argument of its own may have a column's name and another meaning.
  const plain = root.args.filter(({ name }) => !paging.includes(name) && !/^(sort|order)(ing|_?by)?$/i.test(name))

  const ways = inputsNamed(root.args, filters).map((arg) => [arg.name, ...columnPath])
  for (const way of [...ways, columnPath]) {
    const inputs = findInputs(type, plain, way)
    if (!inputs) continue
    const path = inputs.map(({ name }) => name)
    const operators = membersOf(type, inputs.at(-1)!)
    // Most servers take a bare null for no condition at all. PostGraphile does not.
    if (!operators && (value !== null || path[0] === 'condition')) return { path, value }
    const comparison = operators && compare(operators, value)
    if (comparison) return { path: [...path, comparison[0]], value: comparison[1] }
  }
  return undefined
}

export const findFilterable = (type: DriftType, root: DriftRoot): FieldDefinition[] =>
  type.fields.filter((column) => filterArgument(type, root, column, ''))

function merge(target: unknown, { path, value }: Condition, key: string): unknown {
  if (target == null) return nest(path, value)
  const [name, ...rest] = path
  if (!name || !isRecord(target)) {
    refuse(key, `"filterBy" and another option both set a condition on "${key}". Pass only one of them.`)
  }
  return { ...target, [name]: merge(own(target, name), { path: rest, value }, key) }
}

function refuseColumn(type: DriftType, root: DriftRoot, column: FieldDefinition): never {
  const columns = findFilterable(type, root)
  const { key } = column
  if (columns.includes(column)) {
    refuse(key, `"${root.name}" has no way to ask for rows whose "${key}" is null. Pass undefined for any value.`)
  }
  const keys = columns.map((each) => each.key).join(', ')
  const remedy = keys ? `Use one of: ${keys}.` : 'If it has a way of its own, use "filter" or "args".'
  return refuse(key, `"${root.name}" cannot be filtered by the column "${key}". ${remedy}`)
}

/** The arguments, with a condition for each of some columns. */
export function addFilters(type: DriftType, root: DriftRoot, filterBy: Readonly<Row>, placed: Row): Row {
  if (!isRecord(filterBy)) refuse('filterBy', '"filterBy" must be an object of values by column key.')
  const cells = Object.entries(filterBy)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ column: resolveColumns(type, [key])[0]!, value }))
  // Saleor has both `filter` and `where`, and refuses a query that uses the two.
  const inUseFirst = [...FILTERS.filter((name) => placed[name] != null), ...FILTERS]
  const one = inUseFirst.find((name) =>
    cells.every(({ column, value }) => filterArgument(type, root, column, value, [name])),
  )
  return cells.reduce((merged, { column, value }) => {
    const condition = filterArgument(type, root, column, value, one ? [one] : FILTERS)
    return merge(merged, condition ?? refuseColumn(type, root, column), column.key) as Row
  }, placed)
}
