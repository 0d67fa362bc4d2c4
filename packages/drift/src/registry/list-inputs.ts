import type { FieldDefinition, RegistryOptions } from '../types.ts'
import { listColumns, type Leaf } from './list-columns.ts'
import { assignKeys, labelOf } from './names.ts'
import { isLeaf, named, type SchemaInput } from './schema.ts'
import type { Subject } from './subject.ts'

/** The inputs that set a column through an operation, as Prisma's `title: { set }` does. */
function listSetters(subject: Subject, inputs: readonly SchemaInput[], options: RegistryOptions): Leaf[] {
  const { schema, type } = subject
  return inputs.flatMap((input) => {
    const field = subject.field(input.name)
    const set = named(schema.typeOf(input).inputFields, 'set')
    if (!field || !set || !isLeaf(schema.typeOf(field)) || !isLeaf(schema.typeOf(set))) return []
    const nullable = field.type.kind !== 'NON_NULL'
    const { leaves } = listColumns(schema, type.name, [set], options)
    return leaves.map((leaf) => ({ ...leaf, graphqlPath: `${input.name}.set`, nullable }))
  })
}

/** All that a mutation takes. An input shares a column's key by path, or by name: `authorId` sets the column `author.id`. */
export function listInputs(
  subject: Subject,
  inputs: readonly SchemaInput[],
  columns: readonly FieldDefinition[],
  options: RegistryOptions,
): FieldDefinition[] {
  const prefix = subject.attributes ? 'attributes.' : ''
  const byPath = new Map(columns.map((column) => [column.graphqlPath, column]))
  const define = (leaf: Leaf, key: string, shown = leaf.graphqlPath): FieldDefinition => ({
    key,
    label: labelOf(shown),
    ...leaf,
  })

  const setters = listSetters(subject, inputs, options).flatMap((leaf) => {
    const column = byPath.get(prefix + leaf.graphqlPath.slice(0, -'.set'.length))
    return column ? define(leaf, column.key, column.graphqlPath) : []
  })
  const { leaves } = listColumns(subject.schema, subject.type.name, inputs, options)
  const paths = leaves.map(({ graphqlPath }) => graphqlPath)
  const settled = new Map(
    paths.flatMap((path) => (byPath.has(prefix + path) ? [[path, byPath.get(prefix + path)!.key]] : [])),
  )
  const keys = assignKeys(
    paths,
    settled,
    setters.map(({ key }) => key),
  )
  return [...setters, ...leaves.map((leaf) => define(leaf, keys.get(leaf.graphqlPath)!))]
}
