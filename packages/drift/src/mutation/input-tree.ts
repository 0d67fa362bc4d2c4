import { isRecord } from '../is-record.ts'
import { own } from '../own.ts'
import { bareName } from '../registry/collect-input-types.ts'
import type { DriftType, InputValue } from '../types.ts'

type Types = Pick<DriftType, 'inputTypes'>

/** The fields of an input object. A scalar has none. */
export function membersOf({ inputTypes }: Types, input: InputValue | undefined): readonly InputValue[] {
  const definition = input && own(inputTypes, bareName(input.type))
  return definition && 'fields' in definition ? definition.fields : []
}

export function inputAt(types: Types, args: readonly InputValue[], path: readonly string[]): InputValue | undefined {
  let input: InputValue | undefined
  for (const [index, part] of path.entries())
    input = (index ? membersOf(types, input) : args).find(({ name }) => name === part)
  return input
}

/** The inputs below a path: the arguments themselves for an empty one. */
export const inputsBelow = (
  types: Types,
  args: readonly InputValue[],
  path: readonly string[],
): readonly InputValue[] => (path.length ? membersOf(types, inputAt(types, args, path)) : args)

export const valueAt = (source: unknown, path: readonly string[]): unknown =>
  path.reduce((parent, name) => (isRecord(parent) ? own(parent, name) : undefined), source)

/** A copy of `target` with `value` at `path`. */
export function put(target: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return isRecord(target) && isRecord(value) ? { ...target, ...value } : value
  const object = isRecord(target) ? target : {}
  return { ...object, [name]: put(own(object, name), rest, value) }
}
