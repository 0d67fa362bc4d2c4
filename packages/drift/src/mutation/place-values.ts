import { isRecord } from '../is-record.ts'
import { own } from '../own.ts'
import { refuse, refuseUnknown } from '../refuse.ts'
import { liesIn } from '../selector.ts'
import type { DriftType, FieldDefinition, MutationOperation, Row } from '../types.ts'
import { inputsBelow } from './input-tree.ts'
import { keyPathsOf } from './place-id.ts'

/** A value, and where it goes among a mutation's values. */
export interface Placed {
  readonly key: string
  readonly path: string[]
  readonly value: unknown
}

export const inputsOf = (type: DriftType, operation: MutationOperation): readonly FieldDefinition[] =>
  operation === 'create' ? type.createFields : operation === 'update' ? type.inputFields : []

/** Looks up where each value goes. One that is `undefined` was not given, and the row's own key changes nothing. */
export function placeValues(type: DriftType, operation: MutationOperation, values: unknown, rowKey: Row): Placed[] {
  const mutation = type.mutations[operation]!
  const { args, valuesPath = [] } = mutation
  if (!isRecord(values))
    refuse('values', `"values" must be an object of column keys to ${operation} a "${type.typeName}".`)
  const keyPaths = Object.values(keyPathsOf(type, mutation))
  const members = inputsBelow(type, args, valuesPath)
    .map(({ name }) => name)
    .filter((name) => !keyPaths.some((path) => liesIn(path, [...valuesPath, name])))
  const inputs = new Map(inputsOf(type, operation).map((input) => [input.key, input]))

  /** Whether a value for a column that is written as `{ set }` is an operation already, such as `{ increment: 1 }`. */
  function isOperation({ key, graphqlPath, scalar = '' }: FieldDefinition, value: unknown): boolean {
    if (graphqlPath !== `${key}.set` || !isRecord(value) || /json/i.test(scalar)) return false
    const operations = inputsBelow(type, args, [...valuesPath, key])
    return operations.some(({ name }) => Object.hasOwn(value, name))
  }

  const isOwnKey = (key: string, value: unknown): boolean =>
    Object.hasOwn(rowKey, key) && String(own(rowKey, key)) === String(value)
  return Object.entries(values)
    .filter(([key, value]) => value !== undefined && !isOwnKey(key, value))
    .map(([key, value]) => {
      const input = inputs.get(key)
      if (input && !isOperation(input, value)) return { key, path: input.graphqlPath.split('.'), value }
      if (members.includes(key)) return { key, path: [key], value }
      if (type.fields.some((field) => field.key === key)) {
        refuse(key, `The column "${key}" cannot be set: "${mutation.name}" does not take it. Leave it out.`)
      }
      return refuseUnknown('column', key, `for "${mutation.name}"`, [...new Set([...members, ...inputs.keys()])])
    })
}
