import { own } from '../own.ts'
import { bareName } from '../registry/collect-input-types.ts'
import { squash } from '../registry/names.ts'
import type { DriftType, FieldDefinition, InputValue, Row } from '../types.ts'

/** The fields of an input that is an object, or a list of objects. */
export function membersOf({ inputTypes }: DriftType, input: InputValue): InputValue[] | undefined {
  const definition = own(inputTypes, bareName(input.type))
  return definition && 'fields' in definition ? definition.fields : undefined
}

/** The values of an input that is an enum, or a list of one. */
export function valuesOf({ inputTypes }: DriftType, input: InputValue): string[] | undefined {
  const definition = own(inputTypes, bareName(input.type))
  return definition && 'values' in definition ? definition.values : undefined
}

export const isList = ({ type }: InputValue): boolean => type.startsWith('[')

/** Those of the inputs that have one of the names, in the names' order. */
export const inputsNamed = (inputs: readonly InputValue[], names: readonly string[]): InputValue[] =>
  names.flatMap((name) => inputs.filter((input) => input.name === name))

/** The name itself, or else its one other spelling: `PUBLISHED_AT` for `publishedAt`. */
export function spellingOf(name: string, names: readonly string[]): string | undefined {
  if (names.includes(name)) return name
  const alike = names.filter((other) => squash(other) === squash(name))
  return alike.length === 1 ? alike[0] : undefined
}

/** A column's path as arguments know it. Strapi 4 leaves out the `data` and `attributes` that wrap its results. */
export function inputPathOf({ graphqlPath }: FieldDefinition, isStrapi: boolean): string[] {
  const path = isStrapi ? graphqlPath.replace(/^attributes\.|(\.)data\.(attributes\.)?/g, '$1') : graphqlPath
  return path.split('.')
}

/** `['a', 'b']` and 1 give `{ a: { b: 1 } }`. */
export const nest = (path: readonly string[], value: unknown): Row =>
  path.reduceRight((inner, name) => ({ [name]: inner }), value) as Row
