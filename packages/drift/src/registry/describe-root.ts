import type { DriftRoot } from '../types.ts'
import { isLeaf, named, plainFields, toInputValue, type Schema, type SchemaField } from './schema.ts'

const PAGE_INFO = ['hasNextPage', 'hasPreviousPage', 'startCursor', 'endCursor']
const TOTAL = /^(total_?count|total|count)$/i

/** What a root field takes, and what it tells of the other pages. */
export function describeRoot(schema: Schema, field: SchemaField, rowPath: string[], mixed: boolean): DriftRoot {
  const members = rowPath.length ? plainFields(schema.typeOf(field)) : []
  const info = named(members, 'pageInfo')
  const pageInfo = info ? PAGE_INFO.filter((name) => named(plainFields(schema.typeOf(info)), name)) : []
  const total = members.find((member) => TOTAL.test(member.name) && isLeaf(schema.typeOf(member)))
  return {
    name: field.name,
    args: field.args.map(toInputValue),
    rowPath,
    ...(mixed && { mixed }),
    ...(pageInfo.length > 0 && { pageInfo }),
    ...(total && { total: total.name }),
  }
}
