import type { DriftMutation } from '../../types.ts'
import { squash } from '../names.ts'
import {
  canBe,
  isLeaf,
  listDepth,
  named,
  plainFields,
  toInputValue,
  type SchemaField,
  type SchemaType,
} from '../schema.ts'
import type { Subject } from '../subject.ts'
import type { Candidate } from './candidate.ts'

type Payload = Pick<
  DriftMutation,
  'returns' | 'rowPath' | 'flatRow' | 'onlyRow' | 'count' | 'errors' | 'success' | 'errorTypes' | 'bareErrorTypes'
>

const ERRORS = ['userErrors', 'errors', 'error']
const ERROR_PARTS = ['message', 'messages', 'field', 'path', 'code']
const FAILURE = /Error|Exception|Fail(ure|ed)|Problem|NotFound|Invalid|Denied|Forbidden|Unauthori[sz]ed|^OperationInfo$/
const SUCCESS = /Success|Payload$|(^|[a-z])O[kK]$|(?<!Not|Already)(Created|Updated|Deleted)$/
const FLAG = /^(is_?)?(ok|success(ful)?|succeeded|status|deleted)$/i

const messageOf = (type: SchemaType): SchemaField | undefined => named(plainFields(type), 'message')

/** The types whose `message` one selection can hold: GraphQL refuses `String` beside `String!` under one name. */
function withMessage({ schema }: Subject, types: readonly SchemaType[]): string[] {
  const shapeOf = (type: SchemaType): string | undefined => {
    const message = messageOf(type)
    return message && isLeaf(schema.typeOf(message)) ? toInputValue(message).type : undefined
  }
  const shape = types.map(shapeOf).find(Boolean)
  return types.filter((type) => shape && shapeOf(type) === shape).map(({ name }) => name)
}

const membersOf = ({ schema }: Subject, { possibleTypes }: SchemaType): SchemaType[] =>
  (possibleTypes ?? []).map(({ name }) => schema.types.get(name)!)

function readUnion(subject: Subject, result: SchemaType): Payload {
  const { type } = subject
  const failures = membersOf(subject, result).filter((member) => {
    // The table itself may be of errors, as with `ErrorReportDeleted`.
    const name = member.name.replace(type.name, '')
    return (
      member !== type && !name.includes('Success') && (FAILURE.test(name) || (!SUCCESS.test(name) && messageOf(member)))
    )
  })
  const errorTypes = withMessage(subject, failures)
  const bareErrorTypes = failures.map(({ name }) => name).filter((name) => !errorTypes.includes(name))
  return {
    returns: 'abstract',
    ...(canBe(result, type) && { rowPath: [] }),
    errorTypes,
    ...(bareErrorTypes[0] && { bareErrorTypes }),
  }
}

/** Whether a payload's Boolean says that the write was done, and is no column of the row. */
const isFlag = (subject: Subject, { operation }: Candidate, { name }: SchemaField): boolean =>
  FLAG.test(name) && !subject.field(name) && (operation === 'delete' || !/deleted$/i.test(name))

/** Finds the row, and the signs of failure, in what a mutation gives. */
export function readPayload(subject: Subject, candidate: Candidate, isFilter: boolean): Payload {
  const { schema, type } = subject
  const result = schema.typeOf(candidate.field)
  if (isLeaf(result)) return { returns: 'scalar' }
  if (result === type) return { returns: 'object', rowPath: [] }
  const leavesOf = (parent: SchemaType): SchemaField[] =>
    plainFields(parent).filter((field) => isLeaf(schema.typeOf(field)))

  // drizzle-graphql's mutations give a type that has the row's own fields, and none of its relations.
  const isCopy = leavesOf(type).length > 0 && leavesOf(type).every(({ name }) => named(leavesOf(result), name))
  if (candidate.given && isCopy && !result.possibleTypes) return { returns: 'object', rowPath: [], flatRow: true }

  if (result.possibleTypes) return readUnion(subject, result)

  const members = plainFields(result)
  const rows = members.filter((member) => schema.typeOf(member) === type && (isFilter || !listDepth(member.type)))
  const count = isFilter && candidate.result.count
  const row = rows.find(({ name }) => squash(name) === squash(type.name)) ?? rows[0]
  const errors =
    ERRORS.map((name) => named(members, name)).find(Boolean) ??
    members.find(
      (member) => /(Errors|_errors)$/.test(member.name) && listDepth(member.type) && !subject.field(member.name),
    )
  const errorType = errors && schema.typeOf(errors)
  const parts = errorType ? ERROR_PARTS.filter((name) => named(leavesOf(errorType), name)) : []
  const types = errorType && !parts[0] ? withMessage(subject, membersOf(subject, errorType)) : []
  const flags = members.filter((field) => schema.typeOf(field).name === 'Boolean')
  const success =
    flags.find(({ name }) => /^(ok|success)$/.test(name)) ?? flags.find((flag) => isFlag(subject, candidate, flag))
  return {
    returns: 'object',
    ...(row && { rowPath: [row.name] }),
    ...(row && members.length === 1 && { onlyRow: true }),
    ...(count && { count }),
    ...(errors && {
      errors: {
        name: errors.name,
        fields: isLeaf(errorType!) || parts[0] ? parts : ['__typename'],
        ...(types[0] && { types }),
      },
    }),
    ...(success && { success: success.name }),
  }
}
