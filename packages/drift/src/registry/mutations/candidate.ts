import { own } from '../../own.ts'
import { refuse, refuseUnknown } from '../../refuse.ts'
import type { MutationDescription, MutationOperation, TypeOptions } from '../../types.ts'
import { named, type SchemaField, type SchemaInput } from '../schema.ts'
import type { Subject } from '../subject.ts'
import { findValues, listOfRows, type Values } from './find-values.ts'
import { namedForOneRow } from './mutation-names.ts'
import { readResult, type Result } from './read-result.ts'
import { readSignature, type Signature } from './signature.ts'

/** A mutation that may be the one for an operation. */
export interface Candidate extends Signature {
  readonly operation: MutationOperation
  readonly result: Result
  /** What the options say of it, if they name it. */
  readonly given: MutationDescription | undefined
}

/** The input at a path that the options give. */
export function inputAt({ schema }: Subject, field: SchemaField, path: readonly string[]): SchemaInput {
  let inputs = field.args
  let input: SchemaInput | undefined
  for (const name of path) {
    const place = input ? `in "${input.name}" of "${field.name}"` : `of "${field.name}"`
    const names = inputs.map((each) => each.name)
    input = named(inputs, name) ?? refuseUnknown(input ? 'field' : 'argument', name, place, names)
    inputs = schema.typeOf(input).inputFields ?? []
  }
  return input!
}

function valuesAt(subject: Subject, field: SchemaField, place: string): Values {
  if (!place) return { path: [], inputs: field.args }
  const path = place.split('.')
  const inputs = subject.schema.typeOf(inputAt(subject, field, path)).inputFields
  return {
    path,
    inputs: inputs ?? refuse(place, `"${place}" of "${field.name}" is no input object, so it cannot take values.`),
  }
}

function valuesOf(subject: Subject, field: SchemaField, given?: MutationDescription): Values {
  if (given?.values !== undefined) return valuesAt(subject, field, given.values)
  const found = findValues(subject, field)
  // One row stands for a list of one.
  const list = given && !found.path.length && listOfRows(subject, field)
  return list ? valuesAt(subject, field, list.name) : found
}

export function toCandidate(
  subject: Subject,
  operation: MutationOperation,
  field: SchemaField,
  given?: MutationDescription,
): Candidate {
  const values = operation === 'delete' ? undefined : valuesOf(subject, field, given)
  return { ...readSignature(subject, field, values), operation, result: readResult(subject, field), given }
}

/** The mutation that the options name, or else those with a usual name. */
export function listCandidates(subject: Subject, operation: MutationOperation, options: TypeOptions): Candidate[] {
  const option = own(options.mutations, operation)
  if (option === false) return []
  if (!option) return namedForOneRow(subject, operation).map((field) => toCandidate(subject, operation, field))
  const given = typeof option === 'string' ? { name: option } : option
  const { mutations } = subject.schema
  const names = mutations.map(({ name }) => name)
  const field = named(mutations, given.name) ?? refuseUnknown('mutation', given.name, 'in the schema', names)
  return [toCandidate(subject, operation, field, given)]
}
