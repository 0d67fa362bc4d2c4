import { MAX_COLUMNS, MAX_VISITS } from '../limits.ts'
import { refuse } from '../refuse.ts'
import type { FieldDefinition, OmittedField, RegistryOptions } from '../types.ts'
import { isJsonInText, scalarType } from './scalar-type.ts'
import { isLeaf, isRequired, listDepth, named } from './schema.ts'
import type { Schema, SchemaField, SchemaInput, SchemaType } from './schema.ts'

export type Leaf = Omit<FieldDefinition, 'key' | 'label'>

type Member = SchemaInput & Partial<Pick<SchemaField, 'args'>>

const isConnection = ({ fields }: SchemaType): boolean =>
  !!named(fields, 'pageInfo') && !!(named(fields, 'edges') ?? named(fields, 'nodes'))

function obstacle(member: Member, type: SchemaType): OmittedField['reason'] | undefined {
  const lists = listDepth(member.type)
  if (member.args?.some(isRequired)) return 'required argument'
  if (isLeaf(type)) return lists > 1 ? 'list of lists' : undefined
  if (lists) return 'list of objects'
  if (type.kind === 'UNION') return 'union'
  return isConnection(type) ? 'connection' : undefined
}

/** Walks the fields of an output or input type down to their scalars and enums. */
export function listColumns(
  schema: Schema,
  typeName: string,
  members: readonly Member[],
  options: RegistryOptions,
): { leaves: Leaf[]; omitted: OmittedField[] } {
  const { maxDepth = 1 } = options
  const leaves: Leaf[] = []
  const omitted: OmittedField[] = []
  let visits = 0

  function walk(level: readonly Member[], prefix: string, depth: number, underNullable: boolean): void {
    for (const member of level) {
      const type = schema.typeOf(member)
      const graphqlPath = prefix + member.name
      const nullable = underNullable || member.type.kind !== 'NON_NULL'
      const reason = obstacle(member, type)
      if (reason) omitted.push({ graphqlPath, reason })
      else if (isLeaf(type)) {
        leaves.push({
          graphqlPath,
          type: type.enumValues ? 'enum' : scalarType(type.name, options),
          ...(type.enumValues ? { enumValues: type.enumValues.map(({ name }) => name) } : { scalar: type.name }),
          ...(isJsonInText(type) && { json: 'text' }),
          nullable,
          list: listDepth(member.type) > 0,
        })
      } else if (depth < maxDepth) walk(type.fields ?? type.inputFields ?? [], `${graphqlPath}.`, depth + 1, nullable)
      else omitted.push({ graphqlPath, reason: 'depth' })
      if (leaves.length > MAX_COLUMNS || ++visits > MAX_VISITS) {
        const limit = visits > MAX_VISITS ? `${MAX_VISITS} fields` : `${MAX_COLUMNS} columns`
        refuse('maxDepth', `"${typeName}" is past the limit of ${limit} at depth ${maxDepth}. Lower the depth.`)
      }
    }
  }

  walk(members, '', 0, false)
  return { leaves, omitted }
}
