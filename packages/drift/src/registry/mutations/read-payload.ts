import type { DriftMutation } from '../../types.ts'
import { squash } from '../names.ts'
import { canBe, isLeaf, listDepth, named, plainFields, type SchemaField, type SchemaType } from '../schema.ts'
import type { Subject } from '../subject.ts'
import type { Candidate } from './candidate.ts'

type Payload = Pick<
  DriftMutation,
  'returns' | 'rowPath' | 'flatRow' | 'onlyRow' | 'count' | 'errors' | 'success' | 'errorTypes'
>

const ERRORS = ['userErrors', 'errors', 'error']
const ERROR_PARTS = ['message', 'messages', 'field', 'path', 'code']

/** Finds the row, and the signs of failure, in what a mutation gives. */
export function readPayload({ schema, type }: Subject, candidate: Candidate, isFilter: boolean): Payload {
  const result = schema.typeOf(candidate.field)
  if (isLeaf(result)) return { returns: 'scalar' }
  if (result === type) return { returns: 'object', rowPath: [] }
  const leavesOf = (parent: SchemaType): SchemaField[] =>
    plainFields(parent).filter((field) => isLeaf(schema.typeOf(field)))

  // drizzle-graphql's mutations give a type that has the row's own fields, and none of its relations.
  const isCopy = leavesOf(type).length > 0 && leavesOf(type).every(({ name }) => named(leavesOf(result), name))
  if (candidate.given && isCopy && !result.possibleTypes) return { returns: 'object', rowPath: [], flatRow: true }

  if (result.possibleTypes) {
    const errorTypes = result.possibleTypes
      .map(({ name }) => name)
      .filter((name) => name !== type.name && !/Success|Payload$/.test(name))
      .filter((name) => named(leavesOf(schema.types.get(name)!), 'message'))
    return { returns: 'abstract', ...(canBe(result, type) && { rowPath: [] }), errorTypes }
  }

  const members = plainFields(result)
  const rows = members.filter((member) => schema.typeOf(member) === type && (isFilter || !listDepth(member.type)))
  const count = isFilter && candidate.result.count
  const row = rows.find(({ name }) => squash(name) === squash(type.name)) ?? rows[0]
  const errors = ERRORS.map((name) => named(members, name)).find(Boolean)
  const errorType = errors && schema.typeOf(errors)
  const parts = errorType ? ERROR_PARTS.filter((name) => named(leavesOf(errorType), name)) : []
  const success = members.find((field) => /^(ok|success)$/.test(field.name) && schema.typeOf(field).name === 'Boolean')
  return {
    returns: 'object',
    ...(row && { rowPath: [row.name] }),
    ...(row && members.length === 1 && { onlyRow: true }),
    ...(count && { count }),
    ...(errors && { errors: { name: errors.name, fields: isLeaf(errorType!) || parts[0] ? parts : ['__typename'] } }),
    ...(success && { success: success.name }),
  }
}
