import type { DriftMutation, FieldDefinition } from '../types.ts'
import { findRoots } from './find-roots.ts'
import { isId } from './mutations/place-key.ts'
import { lookupKeys } from './mutations/shown-keys.ts'
import { isLeaf, listDepth, named, plainFields, type SchemaInput, type SchemaType } from './schema.ts'
import { Subject } from './subject.ts'

/** Deeper than composite values go. It ends the walk of an input that holds itself. */
const DEEPEST = 4

type Siblings = Pick<DriftMutation, 'storedAt' | 'references' | 'doubtfulIds' | 'defaulted'>

/** Whether a type's rows stand on their own, and are not a value inside another row. */
const isEntity = ({ schema }: Subject, type: SchemaType): boolean =>
  schema.queries.some((query) => schema.typeOf(query) === type) || findRoots(schema, type).some(({ mixed }) => !mixed)

/** The members of an input object that may say which row of its type is meant. */
function listIds(subject: Subject, type: SchemaType, members: readonly SchemaInput[]): SchemaInput[] {
  const other = new Subject(subject.schema, type)
  const ids = members.filter(({ name }) => isId(name) || (other.isScalar(name) && other.isOwnId(name)))
  if (ids[0]) return ids
  const keys = lookupKeys(other).filter((key) => key.length === 1)
  return members.filter(({ name }) => keys.some(([field]) => field === name))
}

/** A default of null is how many servers write "not given". */
const hasDefault = ({ defaultValue }: SchemaInput): boolean => defaultValue != null && defaultValue !== 'null'

/** Finds what an update must send beside the edited cells, and where the row shows each such value. */
export function findSiblings(
  subject: Subject,
  inputs: readonly SchemaInput[],
  editable: readonly FieldDefinition[],
  columns: readonly FieldDefinition[],
): Siblings {
  const { schema } = subject
  const storedAt = new Map<string, string>()
  const references: string[] = []
  const doubtfulIds: string[] = []
  const defaulted: string[] = []
  const prefix = subject.attributes ? 'attributes.' : ''

  function walk(input: SchemaInput, holder: SchemaType, path: string[]): void {
    const field = named(plainFields(holder), input.name)
    if (!field || listDepth(field.type) !== listDepth(input.type)) return
    const [type, inputType] = [schema.typeOf(field), schema.typeOf(input)]
    if (isLeaf(type) && isLeaf(inputType)) storedAt.set(path.join('.'), prefix + path.join('.'))
    else if (!listDepth(input.type) && path.length < DEEPEST) {
      for (const id of listIds(subject, type, inputType.inputFields ?? [])) {
        const isReference =
          inputType.inputFields!.length === 1 || schema.typeOf(id).name === 'ID' || isEntity(subject, type)
        const list = isReference ? references : doubtfulIds
        list.push([...path, id.name].join('.'))
      }
      for (const member of inputType.inputFields ?? []) walk(member, type, [...path, member.name])
    }
  }

  function store({ key, graphqlPath }: FieldDefinition): void {
    storedAt.set(graphqlPath, columns.find((column) => column.key === key)!.graphqlPath)
  }

  for (const input of inputs.filter(hasDefault)) {
    const cell = editable.find(({ graphqlPath }) => graphqlPath === input.name)
    if (cell) store(cell)
    // `tagIds` sets `tags`.
    if (cell || subject.field(input.name) || subject.field(input.name.replace(/(Id|_id)(s?)$/, '$2')))
      defaulted.push(input.name)
  }

  for (const input of inputs) {
    const cells = editable.filter(({ graphqlPath }) => graphqlPath.startsWith(`${input.name}.`))
    const field = subject.field(input.name)
    // Beside `title.set` stand other operations, and no other values.
    if (!cells[0] || (field && isLeaf(schema.typeOf(field)))) continue
    cells.forEach(store)
    walk(input, subject.attributes ?? subject.type, [input.name])
  }
  return {
    ...(storedAt.size > 0 && { storedAt: Object.fromEntries(storedAt) }),
    ...(references[0] && { references }),
    ...(doubtfulIds[0] && { doubtfulIds }),
    ...(defaulted[0] && { defaulted }),
  }
}
