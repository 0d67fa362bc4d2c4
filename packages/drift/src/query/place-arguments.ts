import { isRecord } from '../is-record.ts'
import { refuse } from '../refuse.ts'
import type { DriftRoot, DriftType, QueryArguments, Row } from '../types.ts'
import { addFilters, FILTERS } from './filter-arguments.ts'
import { SIZES } from './find-pager.ts'
import { sortArguments, SORTS } from './sort-arguments.ts'

export function refuseOption(root: DriftRoot, option: string): never {
  const names = root.args.map(({ name }) => name)
  const remedy = names[0] ? `Pass one of its own in "args": ${names.join(', ')}.` : 'It takes none.'
  return refuse(option, `"${root.name}" has no argument for "${option}". ${remedy}`)
}

/** Gives each option that filters or sorts to the root field's argument of that meaning. */
export function placeArguments(type: DriftType, root: DriftRoot, options: QueryArguments): Row {
  const { args, filter, filterBy, sort, sortBy } = options
  const nameAmong = (names: readonly string[]): string | undefined =>
    names.find((name) => root.args.some((arg) => arg.name === name))

  let placed: Row = { ...args }
  if (filter != null) {
    const name = nameAmong(FILTERS)
    if (name) placed[name] = filter
    // As in `books(genre: GOTHIC)`, where each condition is an argument.
    else if (isRecord(filter)) placed = { ...placed, ...filter }
    else refuseOption(root, 'filter')
  }
  if (sort != null) placed[nameAmong(SORTS) ?? refuseOption(root, 'sort')] = sort
  for (const [name, value] of Object.entries(sortBy == null ? {} : sortArguments(type, root, sortBy))) {
    if (placed[name] != null) refuse('sortBy', `"sortBy" and another option both set "${name}". Pass only one of them.`)
    placed[name] = value
  }
  const all = filterBy == null ? placed : addFilters(type, root, filterBy, placed)
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined))
}

/** The argument for the number of rows, if the server will want one and none was given. */
export function missingSize(root: DriftRoot, placed: Row): string | undefined {
  const isBackwards = placed.last != null || placed.before != null
  const isConnection = !!root.pageInfo || root.rowPath[0] === 'edges'
  const wanted = isBackwards ? ['last'] : SIZES
  if (wanted.some((name) => placed[name] != null) || placed.first != null) return undefined
  return root.args.find(
    ({ name, type, hasDefault }) =>
      wanted.includes(name) && !hasDefault && (type === 'Int!' || (type === 'Int' && isConnection)),
  )?.name
}
