import { liesIn } from '../selector.ts'
import type { DriftLookup, DriftRoot } from '../types.ts'
import { placesOf, type Key } from './mutations/place-key.ts'
import { listLookups } from './mutations/shown-keys.ts'
import { comparisonOf } from './mutations/signature.ts'
import { isRequired, named, toInputValue, type SchemaField } from './schema.ts'
import type { Subject } from './subject.ts'

function describe(
  field: SchemaField,
  key: Key,
  paths: readonly (string[] | undefined)[],
  rowPath: string[],
): DriftLookup[] {
  if (paths.length < key.length || !paths.every((path) => !!path)) return []
  const args = field.args.filter(({ name }) => paths.some((path) => liesIn(path, [name])))
  if (field.args.some((arg) => isRequired(arg) && !args.includes(arg))) return []
  const keyPaths = Object.fromEntries(key.map((name, index) => [name, paths[index]!]))
  return [{ name: field.name, args: args.map(toInputValue), keyPaths, rowPath }]
}

/** The root field that reads the rows with a key. Only a list can show that several rows share one. */
export function findLookup(
  subject: Subject,
  key: Key,
  root: DriftRoot | undefined,
  needsList: boolean,
): DriftLookup | undefined {
  const single = listLookups(subject).flatMap((lookup) => {
    const paths = placesOf(subject, lookup, key)?.map(({ path }) => path) ?? []
    return describe(lookup.field, key, paths, lookup.rowPath)
  })
  const list = root && !root.mixed ? named(subject.schema.queries, root.name) : undefined
  const filtered = list
    ? describe(
        list,
        key,
        key.map((name) => comparisonOf(subject, list, name)),
        root!.rowPath,
      )
    : []
  return (needsList ? [...filtered, ...single] : [...single, ...filtered])[0]
}
