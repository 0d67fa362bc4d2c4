import { isRecord } from '../is-record.ts'
import { refuse } from '../refuse.ts'
import type { DriftRoot, QueryArguments, Row } from '../types.ts'

const SIZES = ['first', 'limit', 'take', 'pageSize', 'perPage', 'per_page']

/** What schemas call each option. Its own name is tried first. */
const SYNONYMS = {
  filter: ['where', 'filters', 'filterBy', 'condition'],
  sort: ['sortBy', 'orderBy', 'order_by', 'order', 'ordering', 'sorting'],
  limit: SIZES,
  first: SIZES,
  offset: ['skip'],
  after: [],
  last: [],
  before: [],
}

/** Gives each option to the root field's argument of that meaning. */
export function placeArguments(root: DriftRoot, options: QueryArguments): Row {
  const names = root.args.map(({ name }) => name)
  const placed = Object.entries(options.args ?? {})
  for (const [option, synonyms] of Object.entries(SYNONYMS)) {
    const value = options[option as keyof typeof SYNONYMS]
    if (value == null) continue
    const name = [option, ...synonyms].find((candidate) => names.includes(candidate))
    if (name) placed.push([name, value])
    // As in `books(genre: GOTHIC)`, where each condition is an argument.
    else if (option === 'filter' && isRecord(value)) for (const entry of Object.entries(value)) placed.push(entry)
    else {
      const remedy = names[0] ? `Pass one of its own in "args": ${names.join(', ')}.` : 'It takes none.'
      refuse(option, `"${root.name}" has no argument for "${option}". ${remedy}`)
    }
  }
  return Object.fromEntries(placed.filter(([, value]) => value !== undefined))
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
