import { refuse, refuseUnknown } from '../refuse.ts'
import { defaultRootOf } from '../registry/default-root.ts'
import { pluralOf } from '../registry/names.ts'
import type { DriftRoot, DriftType, QueryArguments } from '../types.ts'

/** Without a schema, a root field is taken to be a plain list with the usual arguments. */
const assumedRoot = (name: string, filterType: string): DriftRoot => ({
  name,
  rowPath: [],
  args: [
    { name: 'filter', type: filterType },
    { name: 'limit', type: 'Int' },
    { name: 'offset', type: 'Int' },
  ],
})

/** The root field of that name, or the type's default one. */
export function findRoot(type: DriftType, name: string | undefined, { filterType }: QueryArguments = {}): DriftRoot {
  const { typeName, roots } = type
  if (!roots) return assumedRoot(name ?? pluralOf(typeName), filterType ?? `${typeName}Filter`)
  if (!roots[0]) refuse(name ?? typeName, `No root field lists "${typeName}", so its rows cannot be fetched.`)
  const names = roots.map((root) => root.name)
  const wanted =
    name ??
    defaultRootOf(type) ??
    refuse(
      'queryName',
      `Several root fields list "${typeName}", and the schema does not show which gives all of its rows: ${names.join(', ')}. Pass one as the query's name, or name it in "types.${typeName}.root".`,
    )
  return roots[names.indexOf(wanted)] ?? refuseUnknown('root field', wanted, `for "${typeName}"`, names)
}
