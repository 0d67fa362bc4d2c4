import type { DriftMutation, FieldDefinition } from '../types.ts'
import { findRoots } from './find-roots.ts'
import { isLeaf, listDepth, named, plainFields, type SchemaInput, type SchemaType } from './schema.ts'
import type { Subject } from './subject.ts'

/** Deeper than composite values go. It ends the walk of an input that holds itself. */
const DEEPEST = 4

type Siblings = Pick<DriftMutation, 'storedAt' | 'references'>

/** Whether a type's rows stand on their own, and are not a value inside another row. */
const isEntity = ({ schema }: Subject, type: SchemaType): boolean =>
  schema.queries.some((query) => schema.typeOf(query) === type) || findRoots(schema, type).some(({ mixed }) => !mixed)

/** For the input objects that hold editable columns, finds where the row shows each of their members. */
export function findSiblings(
  subject: Subject,
  inputs: readonly SchemaInput[],
  editable: readonly FieldDefinition[],
  columns: readonly FieldDefinition[],
): Siblings {
  const { schema } = subject
  const storedAt = new Map<string, string>()
  const references: string[] = []
  const prefix = subject.attributes ? 'attributes.' : ''

  function walk(input: SchemaInput, holder: SchemaType, path: string[]): void {
    const field = named(plainFields(holder), input.name)
    if (!field || listDepth(field.type) !== listDepth(input.type)) return
    const [type, inputType] = [schema.typeOf(field), schema.typeOf(input)]
    if (isLeaf(type) && isLeaf(inputType)) storedAt.set(path.join('.'), prefix + path.join('.'))
    else if (!listDepth(input.type) && path.length < DEEPEST) {
      if (named(inputType.inputFields, 'id') && isEntity(subject, type)) references.push([...path, 'id'].join('.'))
      for (const member of inputType.inputFields ?? []) walk(member, type, [...path, member.name])
    }
  }

  for (const input of inputs) {
    const cells = editable.filter(({ graphqlPath }) => graphqlPath.startsWith(`${input.name}.`))
    const field = subject.field(input.name)
    // Beside `title.set` stand other operations, and no other values.
    if (!cells[0] || (field && isLeaf(schema.typeOf(field)))) continue
    for (const { key, graphqlPath } of cells)
      storedAt.set(graphqlPath, columns.find((column) => column.key === key)!.graphqlPath)
    walk(input, subject.attributes ?? subject.type, [input.name])
  }
  return { ...(storedAt.size > 0 && { storedAt: Object.fromEntries(storedAt) }), ...(references[0] && { references }) }
}
