import { isRecord } from '../is-record.ts'
import { own } from '../own.ts'
import { refuse } from '../refuse.ts'
import { liesIn, SELECTOR } from '../selector.ts'
import type { DriftLookup, DriftMutation, DriftType, MutateOptions, MutationOperation, Row } from '../types.ts'
import { tryJson } from '../values/read-json.ts'
import { inputAt, membersOf, put, valueAt } from './input-tree.ts'

type KeyPaths = Readonly<Record<string, string[]>>

/** A registry with only `idPath` has no proof behind it. These two forms in it would write to other rows. */
function checkIdPath(type: DriftType, { name, args, valuesPath }: DriftMutation, idPath: string[]): void {
  const { typeName, idField, fields } = type
  const taken = idPath.at(-1)!
  const isColumn = (path: string): boolean => fields.some(({ graphqlPath }) => graphqlPath === path)
  const remedy = 'Run "gqlfold generate" again.'
  if (idField && taken !== idField && isColumn(taken))
    refuse(name, `"${name}" finds a "${typeName}" by "${taken}", but this registry's id is "${idField}". ${remedy}`)
  const selector = args.find((arg) => SELECTOR.test(arg.name) && membersOf(type, arg)[0] && !isColumn(arg.name))
  if (selector && idPath[0] !== selector.name && idPath.length > 1 && (valuesPath ?? []).length > 0)
    refuse(name, `"${name}" finds its rows by "${selector.name}", which this registry does not fill. ${remedy}`)
}

/** Where each field of the key goes among a mutation's arguments. */
export function keyPathsOf(type: DriftType, mutation: DriftMutation): KeyPaths {
  const { keyPaths, idPath } = mutation
  if (keyPaths || !idPath) return keyPaths ?? {}
  checkIdPath(type, mutation, idPath)
  return { [type.idField ?? 'id']: idPath }
}

/** Reads the text that `rowId` gives for a key of several fields. */
function decode(id: unknown): unknown {
  const cells = typeof id === 'string' ? tryJson(id) : undefined
  return isRecord(cells) ? cells : id
}

/** The value of each field of the key. A bare id can be part of a longer key, whose other fields are then in `args`. */
export function readKey(type: DriftType, operation: MutationOperation, { id: given, args }: MutateOptions): Row {
  const mutation = type.mutations[operation]!
  const paths = Object.entries(keyPathsOf(type, mutation))
  const id = paths.length > 1 ? decode(given) : given
  const purpose = `to ${operation} a "${type.typeName}"`
  const entries = paths.map(([name, path]) => {
    const isWhole = isRecord(id)
    const cell = isWhole ? own(id, name) : path.join() === mutation.idPath?.join() ? id : valueAt(args, path)
    if (cell == null || (cell === '' && !isWhole)) {
      if (paths.length === 1 && !isWhole) refuse('id', `"id" is required ${purpose}.`)
      refuse(
        'id',
        `"id" needs a value for "${name}" ${purpose}. Pass { ${paths.map(([each]) => each).join(', ')} }, or the row.`,
      )
    }
    // Some filters ignore a comparison with `false`, or with an object, and then match every row.
    const isPlain = typeof cell === 'string' || typeof cell === 'bigint' || Number.isFinite(cell)
    if (!isPlain && (mutation.filtered || paths.length === 1))
      refuse('id', `The key "${name}" must be text or a number ${purpose}.`)
    if (Number.isInteger(cell) && !Number.isSafeInteger(cell))
      refuse('id', `The key "${name}" is too large for a number, and may have lost digits. Pass it as text.`)
    return [name, cell]
  })
  return Object.fromEntries(entries)
}

/** Ids come from URLs as text and from rows as numbers, whatever the argument's type. */
function fit(scalar: string | undefined, cell: unknown): unknown {
  if (scalar === 'Int' && typeof cell !== 'number' && /^-?\d+$/.test(String(cell))) return Number(cell)
  return typeof cell === 'bigint' || (scalar === 'String' && typeof cell === 'number') ? `${cell}` : cell
}

/** A copy of the arguments with the key in its places. */
export function placeKey(type: DriftType, field: DriftMutation | DriftLookup, key: Row, given: unknown): unknown {
  const paths = 'returns' in field ? keyPathsOf(type, field) : field.keyPaths
  return Object.entries(paths).reduce(
    (placed, [name, path]) => put(placed, path, fit(inputAt(type, field.args, path)?.type.replace('!', ''), key[name])),
    given,
  )
}

/** Refuses a condition beside the key in a filter. An `OR` there would reach other rows. */
export function checkFilterIsFree({ name, keyPaths = {}, valuesPath }: DriftMutation, args: unknown): void {
  for (const path of Object.values(keyPaths)) {
    const depth = valuesPath?.[0] && liesIn(path, valuesPath.slice(0, 1)) ? 2 : 1
    const filter = path.slice(0, depth)
    if (valueAt(args, filter) !== undefined)
      refuse('args', `"${filter.join('.')}" of "${name}" holds the row's key alone. Leave it out of "args".`)
  }
}
