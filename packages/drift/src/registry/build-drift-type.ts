import { MAX_DEPTH } from '../limits.ts'
import { losesNothing } from '../mutation/siblings.ts'
import { own } from '../own.ts'
import { refuse, refuseUnknown } from '../refuse.ts'
import type { DriftType, FieldDefinition, RegistryOptions } from '../types.ts'
import { collectInputTypes } from './collect-input-types.ts'
import { findLookup } from './find-lookup.ts'
import { settleRoots } from './find-roots.ts'
import { findSiblings } from './find-siblings.ts'
import { listColumns } from './list-columns.ts'
import { listInputs } from './list-inputs.ts'
import { findMutations, type FoundMutation } from './mutations/find-mutations.ts'
import { isId } from './mutations/place-key.ts'
import { assignKeys, labelOf } from './names.ts'
import { readSchema, type Introspection, type Schema, type SchemaType } from './schema.ts'
import { Subject } from './subject.ts'
import { withLabels } from './with-labels.ts'

export function checkDepth({ maxDepth = 1 }: RegistryOptions): void {
  if (!Number.isInteger(maxDepth) || maxDepth < 0 || maxDepth > MAX_DEPTH) {
    refuse(
      'maxDepth',
      `The depth ("maxDepth") must be a whole number from 0 to the limit of ${MAX_DEPTH}, not ${maxDepth}.`,
    )
  }
}

function findType(schema: Schema, typeName: string): SchemaType {
  const type = schema.types.get(typeName)
  if (type?.fields) return type
  if (type) refuse(typeName, `"${typeName}" has no columns. A table needs an object type or an interface.`)
  const tables = [...schema.types.values()].filter(({ name, fields }) => fields && !name.startsWith('__'))
  return refuseUnknown(
    'type',
    typeName,
    'in the schema',
    tables.map(({ name }) => name),
  )
}

/**
 * Reads the registry of one type from an introspection result. Live introspection and `gqlfold generate` both use it.
 *
 * @example
 * const book = buildDriftType(introspectionFromSchema(schema), 'Book', { maxDepth: 2 })
 */
export function buildDriftType(
  introspection: Introspection,
  typeName: string,
  options: RegistryOptions = {},
): DriftType {
  checkDepth(options)
  const schema = readSchema(introspection)
  const type = findType(schema, typeName)
  const subject = new Subject(schema, type)
  const typeOptions = own(options.types, typeName) ?? {}
  const { leaves, omitted } = listColumns(schema, typeName, type.fields!, options)
  const keys = assignKeys(leaves.map((leaf) => leaf.graphqlPath))
  const columns = leaves.map((leaf) => ({
    key: keys.get(leaf.graphqlPath)!,
    label: labelOf(leaf.graphqlPath),
    ...leaf,
  }))

  const { roots, defaultRoot } = settleRoots(subject, typeOptions.root)
  const { key, found, passedOver } = findMutations(
    subject,
    typeOptions,
    roots.some(({ mixed }) => !mixed),
  )
  const idField = key.length === 1 ? key[0] : key.find(isId)
  const inputsOf = (one?: FoundMutation): FieldDefinition[] =>
    withLabels(listInputs(subject, one?.inputs ?? [], columns, options), typeOptions.labels)
  const inputFields = inputsOf(found.update)
  const isList = new Map(columns.map((column) => [column.key, column.list]))
  const cells = inputFields.filter((input) => isList.get(input.key) === input.list && !key.includes(input.key))

  const mutations = Object.fromEntries(Object.entries(found).map(([operation, { mutation }]) => [operation, mutation]))
  if (found.update)
    mutations.update = { ...found.update.mutation, ...findSiblings(subject, found.update.inputs, cells, columns) }
  const isFiltered = Object.values(mutations).some(({ filtered }) => filtered)
  const root = roots.find(({ name }) => name === defaultRoot)
  const lookup =
    key[0] && (isFiltered || mutations.update?.storedAt) ? findLookup(subject, key, root, isFiltered) : undefined
  const args = [...roots, ...Object.values(mutations), ...(lookup ? [lookup] : [])].flatMap((field) => field.args)

  const registry: DriftType = {
    typeName,
    fields: withLabels(columns, typeOptions.labels),
    editableFields: cells,
    inputFields,
    createFields: inputsOf(found.create),
    omitted,
    ...(idField && { idField }),
    ...(key.length > 1 && { keyFields: [...key] }),
    roots,
    ...(defaultRoot && { defaultRoot }),
    ...(lookup && { lookup }),
    mutations,
    ...(passedOver[0] && { passedOver }),
    inputTypes: collectInputTypes(schema, args, options),
  }
  return { ...registry, editableFields: cells.filter(({ graphqlPath }) => losesNothing(registry, graphqlPath)) }
}
