import { refuseUnknown } from '../refuse.ts'
import type { DriftRoot, DriftType } from '../types.ts'
import { chooseRoot } from './default-root.ts'
import { describeRoot } from './describe-root.ts'
import { pluralOf, squash } from './names.ts'
import { canBe, isLeaf, isRequired, listDepth, named, plainFields } from './schema.ts'
import type { Schema, SchemaField, SchemaType } from './schema.ts'
import type { Subject } from './subject.ts'

export interface Listing {
  readonly rowPath: string[]
  readonly rowType: SchemaType
}

/** The lists of objects that a root field gives: itself, a connection's nodes, or a wrapper's items. */
function listingsOf(schema: Schema, field: SchemaField): Listing[] {
  const type = schema.typeOf(field)
  if (isLeaf(type)) return []
  if (listDepth(field.type)) return listDepth(field.type) > 1 ? [] : [{ rowPath: [], rowType: type }]
  const members = plainFields(type)
  const lists = members.filter((member) => listDepth(member.type) === 1 && !isLeaf(schema.typeOf(member)))
  const nodes = named(lists, 'nodes')
  if (nodes) return [{ rowPath: ['nodes'], rowType: schema.typeOf(nodes) }]
  const edges = named(lists, 'edges')
  const node = edges && named(plainFields(schema.typeOf(edges)), 'node')
  if (node) return [{ rowPath: ['edges', 'node'], rowType: schema.typeOf(node) }]
  // What has an id is a row of another table, and the query type, which Relay servers repeat, wraps nothing.
  if (named(members, 'id') || type.fields === schema.queries) return []
  return lists.map((list) => ({ rowPath: [list.name], rowType: schema.typeOf(list) }))
}

/** The root fields that list a type, the likeliest to give all of its rows first. */
export function findRoots(schema: Schema, type: SchemaType): DriftRoot[] {
  const plural = squash(pluralOf(type.name))
  const usual = [plural, `all${plural}`, `list${plural}`, squash(type.name)]
  return schema.queries
    .flatMap((field) => {
      const listings = listingsOf(schema, field).filter(({ rowType }) => canBe(rowType, type))
      const listing = listings.find(({ rowType }) => rowType === type) ?? listings[0]
      if (!listing) return []
      const mixed = listing.rowType !== type
      const needsMore = field.args.some((arg) => isRequired(arg) && !/^(first|limit)$/.test(arg.name))
      // The drawbacks as digits, the gravest first.
      const rank = [needsMore, mixed, !!field.isDeprecated, !usual.includes(squash(field.name))].map(Number).join('')
      return { root: describeRoot(schema, field, listing.rowPath, mixed), rank: +rank }
    })
    .sort((a, b) => a.rank - b.rank || a.root.name.length - b.root.name.length || (a.root.name < b.root.name ? -1 : 1))
    .map(({ root }) => root)
}

/** A generator names a connection after its rows, so `allCacti: CactiConnection` shows a plural that no rule knows. */
function namedByConnection({ schema }: Subject, roots: readonly DriftRoot[]): DriftRoot | undefined {
  const matches = roots.filter((root) => {
    const plural = /^(.+)connection$/.exec(squash(schema.typeOf(named(schema.queries, root.name)!).name))?.[1]
    return !root.mixed && !!plural && squash(root.name) === `all${plural}`
  })
  return matches.length === 1 ? matches[0] : undefined
}

/** The root fields that list a type, and the one that is read by default, which comes first. */
export function settleRoots(
  subject: Subject,
  given: string | undefined,
): Pick<DriftType, 'defaultRoot'> & { roots: DriftRoot[] } {
  const { schema, type } = subject
  const roots = findRoots(schema, type)
  const current = roots.filter(({ name }) => !named(schema.queries, name)!.isDeprecated)
  const chosen = given
    ? (named(roots, given) ??
      refuseUnknown(
        'root field',
        given,
        `for "${type.name}"`,
        roots.map(({ name }) => name),
      ))
    : (chooseRoot(type.name, roots) ?? namedByConnection(subject, roots) ?? chooseRoot(type.name, current))
  return chosen ? { roots: [chosen, ...roots.filter((root) => root !== chosen)], defaultRoot: chosen.name } : { roots }
}
