import { checkInput, isNeeded } from '../check-input.ts'
import type { Request } from '../create-sender.ts'
import { buildDocument, stepsOf, type Step } from '../query/build-document.ts'
import { resolveColumns, withId } from '../query/resolve-columns.ts'
import type { DriftMutation, DriftType, FieldDefinition, MutateOptions, MutationOperation, Row } from '../types.ts'
import { put } from './input-tree.ts'
import { placeKey } from './place-id.ts'
import { inputsOf, type Placed } from './place-values.ts'

export interface MutationPlan extends Request {
  readonly operation: MutationOperation
  readonly mutation: DriftMutation
  readonly columns: readonly FieldDefinition[]
  /** The column at a place among the arguments. */
  nameOf(path: string): string
}

function pathsOf({ typeName }: DriftType, mutation: DriftMutation, columns: readonly FieldDefinition[]): Step[][] {
  const { returns, rowPath, errors, success, count, errorTypes = [] } = mutation
  if (returns === 'scalar') return []
  const row: Step[] = returns === 'abstract' ? [{ on: typeName }] : (rowPath ?? [])
  const paths = [
    ...(rowPath ? columns.map((column) => [...row, ...stepsOf(column)]) : []),
    ...(errors ? (errors.fields[0] ? errors.fields.map((name) => [errors.name, name]) : [[errors.name]]) : []),
    ...(errors?.types ?? []).map((on) => [errors!.name, { on }, 'message']),
    ...(success ? [[success]] : []),
    ...(count ? [[count]] : []),
    ...errorTypes.map((on) => [{ on }, 'message']),
  ]
  return returns === 'abstract' || !paths[0] ? [['__typename'], ...paths] : paths
}

/** Checks a mutation's input, and builds it. */
export function planMutation(
  type: DriftType,
  operation: MutationOperation,
  key: Row,
  placed: readonly Placed[],
  options: MutateOptions,
): MutationPlan {
  const mutation = type.mutations[operation]!
  const { name, idPath, valuesPath } = mutation
  const inputs = inputsOf(type, operation)

  let given: unknown = options.args ?? {}
  if (valuesPath) {
    given = put(given, valuesPath, {})
    for (const { path, value } of placed) given = put(given, [...valuesPath, ...path], value)
  }
  given = placeKey(type, mutation, key, given)

  const prefix = valuesPath?.map((part) => `${part}.`).join('') ?? ''
  const nameOf = (path: string): string => {
    if (path === idPath?.join('.')) return 'id'
    const inner = path.startsWith(prefix) ? path.slice(prefix.length) : path
    return inputs.find(({ graphqlPath }) => graphqlPath === inner)?.key ?? inner
  }
  const variables = checkInput(type, mutation, given as Row, nameOf)
  const declarations = mutation.args
    .filter((arg) => Object.hasOwn(variables, arg.name) || isNeeded(arg))
    .map((arg) => [arg.name, arg.type])

  // Any other column could fail, and make a change that was saved look like one that was not.
  const written = new Set(inputs.map((input) => input.key))
  const fields = options.fields ?? type.fields.filter((field) => written.has(field.key))
  const columns = withId(type, resolveColumns(type, fields)).filter(
    ({ graphqlPath }) => !mutation.flatRow || !graphqlPath.includes('.'),
  )
  const document = buildDocument('mutation', name, Object.fromEntries(declarations), pathsOf(type, mutation, columns))
  return { document, variables, operation, mutation, columns, nameOf }
}
