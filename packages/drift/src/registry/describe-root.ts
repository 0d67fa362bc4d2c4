import type { DriftRoot } from '../types.ts'
import { isLeaf, listDepth, named, plainFields, toInputValue, type Schema, type SchemaField } from './schema.ts'

const PAGE_INFO = ['hasNextPage', 'hasPreviousPage', 'startCursor', 'endCursor']
const TOTAL = /^total(_?(count|items|docs|results|records|elements|rows))?$/i
const COUNT = /^count$/i
const MORE = /^has_?(more(_?pages)?|next(_?page)?)$/i
const CURSOR = /^(next_?(cursor|token|page_?token)|end_?cursor|continuation_?token|cursor|after)$/i

/** The objects beside a wrapper's rows that describe the page. */
const ABOUT_PAGE = /^(meta(data)?|pagination|paging|page_?info|paginator_?info|info)$/i

/** The way to the nearest single scalar of such a name. */
function findLeaf(schema: Schema, members: readonly SchemaField[], name: RegExp, depth = 2): string[] | undefined {
  const singles = members.filter((member) => !listDepth(member.type))
  const leaf = singles.find((member) => name.test(member.name) && isLeaf(schema.typeOf(member)))
  if (leaf) return [leaf.name]
  if (!depth) return undefined
  for (const holder of singles.filter((member) => ABOUT_PAGE.test(member.name))) {
    const below = findLeaf(schema, plainFields(schema.typeOf(holder)), name, depth - 1)
    if (below) return [holder.name, ...below]
  }
  return undefined
}

function findCursor(schema: Schema, members: readonly SchemaField[]): string[] | undefined {
  const edges = named(members, 'edges')
  const isOnEdges = edges && named(plainFields(schema.typeOf(edges)), 'cursor')
  return isOnEdges ? ['edges', 'cursor'] : findLeaf(schema, members, CURSOR)
}

/** What a root field takes, and what it tells of the other pages. */
export function describeRoot(schema: Schema, field: SchemaField, rowPath: string[], mixed: boolean): DriftRoot {
  const members = rowPath.length ? plainFields(schema.typeOf(field)) : []
  const info = named(members, 'pageInfo')
  const pageInfo = info ? PAGE_INFO.filter((name) => named(plainFields(schema.typeOf(info)), name)) : []
  const totalPath = findLeaf(schema, members, TOTAL) ?? findLeaf(schema, members, COUNT)
  const morePath = !pageInfo.includes('hasNextPage') && findLeaf(schema, members, MORE)
  const cursorPath = !pageInfo.includes('endCursor') && findCursor(schema, members)
  const firstPage = named(field.args, 'page')?.defaultValue
  return {
    name: field.name,
    args: field.args.map(toInputValue),
    rowPath,
    ...(mixed && { mixed }),
    ...(pageInfo.length > 0 && { pageInfo }),
    ...(totalPath && (totalPath.length > 1 ? { totalPath } : { total: totalPath[0]! })),
    ...(morePath && { morePath }),
    ...(cursorPath && { cursorPath }),
    ...((firstPage === '0' || firstPage === '1') && { firstPage: Number(firstPage) }),
  }
}
