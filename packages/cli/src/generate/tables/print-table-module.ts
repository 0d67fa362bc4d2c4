import { isOpaque, keyFieldsOf, type DriftType, type FieldDefinition } from '@gqlfold/drift/tooling'
import { getNamedType, getNullableType, isListType, isNonNullType, type GraphQLSchema, type GraphQLType } from 'graphql'
import type { SchemaModuleOptions } from '../print-schema-module.ts'
import { tableNames } from './table-names.ts'

export interface TableModuleOptions extends Pick<SchemaModuleOptions, 'scalarTypes'> {
  readonly react?: boolean | undefined
}

type Way = 'input' | 'output'

function itemType(field: FieldDefinition, way: Way, { scalarTypes }: TableModuleOptions): string {
  const { type, scalar = '', enumValues } = field
  if (enumValues) return enumValues.map((value) => `'${value}'`).join(' | ') || 'never'
  if (scalar === 'ID' && way === 'input') return 'string | number'
  if (type !== 'date' && !isOpaque(field)) return type
  // Cells are as the server sent them, so a mapping to a class such as `Date` does not hold here.
  const mapping = scalarTypes?.[scalar]
  const mapped = typeof mapping === 'object' ? mapping[way] : mapping
  return mapped && /^(string|number|boolean)$/.test(mapped) ? mapped : type === 'date' ? 'string' : 'unknown'
}

function typeAt(start: GraphQLType | null | undefined, path: readonly string[]): GraphQLType | undefined {
  return path.reduce<GraphQLType | undefined>((type, name) => {
    const holder = getNamedType(type)
    return holder && 'getFields' in holder ? holder.getFields()[name]?.type : undefined
  }, start ?? undefined)
}

const printList = (items: readonly unknown[], indent = ''): string =>
  items.length ? `[\n${items.map((item) => `${indent}  ${JSON.stringify(item)},\n`).join('')}${indent}]` : '[]'

function printMember([name, value]: [string, unknown]): string {
  if (Array.isArray(value)) return `  ${name}: ${printList(value, '  ')},\n`
  if (typeof value !== 'object') return `  ${name}: ${JSON.stringify(value)},\n`
  const entries = Object.entries(value!).map(([key, each]) => `    ${key}: ${JSON.stringify(each)},\n`)
  return `  ${name}: {\n${entries.join('')}  },\n`
}

/** The text of the module that has a type's registry, its row types and its options for TanStack Query. */
export function printTableModule(schema: GraphQLSchema, type: DriftType, options: TableModuleOptions = {}): string {
  const { camel, pascal, constant } = tableNames(type.typeName)
  const { fields, editableFields, inputFields, ...rest } = type
  const [shape, variable] = [`${pascal}Shape`, `${camel}Type`]

  /** The schema's type at a path of the row, or of a mutation's values. */
  function declared(operation: 'create' | 'update' | undefined, graphqlPath: string): GraphQLType | undefined {
    const path = graphqlPath.split('.')
    if (!operation) return typeAt(schema.getType(type.typeName), path)
    const { name, valuesPath = [] } = type.mutations[operation]!
    const [first, ...others] = [...valuesPath, ...path]
    const argument = schema
      .getMutationType()!
      .getFields()
      [name]!.args.find((each) => each.name === first)
    return typeAt(argument?.type, others)
  }

  function printCells(list: readonly FieldDefinition[], operation?: 'create' | 'update'): string {
    const cells = list.map((field) => {
      const item = itemType(field, operation ? 'input' : 'output', options)
      const listType = getNullableType(declared(operation, field.graphqlPath))
      const holdsNull = isListType(listType) && !isNonNullType(listType.ofType)
      const items = holdsNull ? `${item} | null` : item
      const value = field.list ? (items.includes(' ') ? `(${items})[]` : `${items}[]`) : item
      const isOptional = operation === 'update' || (operation && (field.nullable || hasDefault(type, field)))
      return `  ${field.key}${isOptional ? '?' : ''}: ${value}${field.nullable ? ' | null' : ''}\n`
    })
    return `{\n${cells.join('')}}`
  }

  const query = (name: string, doc: string, params: string): string => `/** ${doc} */
export const ${camel}${name} = <const Fields extends $.Columns = undefined>(${params}) =>
  $.drift${name}<${shape}, Fields>({ ...params, type: ${variable} })`
  const queryParams = `params: $.DriftQueryParams<${shape}, Fields>`

  // A namespace, so that no type's name can clash with an import.
  const sections = [
    `import * as $ from 'gqlfold/drift'${options.react ? `\nimport * as $react from 'gqlfold/drift/react'` : ''}`,
    `/** A row with every column. */\nexport type ${pascal}Row = ${printCells(fields)}`,
    `export type ${pascal}Key = keyof ${pascal}Row`,
    `export type ${pascal}CreateValues = ${printCells(type.createFields, 'create')}`,
    `export type ${pascal}UpdateValues = ${printCells(inputFields, 'update')}`,
    `export interface ${shape} {
  row: ${pascal}Row
  id: ${
    keyFieldsOf(type)
      .map((name) => `'${name}'`)
      .join(' | ') || 'never'
  }
  create: ${pascal}CreateValues
  update: ${pascal}UpdateValues
}`,
    `export const ${constant}_FIELDS: $.TableField<${pascal}Key>[] = ${printList(fields)}`,
    `export const ${constant}_EDITABLE_FIELDS: $.TableField<${pascal}Key>[] = ${printList(editableFields)}`,
    `export const ${constant}_INPUT_FIELDS: $.FieldDefinition[] = ${printList(inputFields)}`,
    `export const ${variable}: $.TableType<${shape}> = {
  fields: ${constant}_FIELDS,
  editableFields: ${constant}_EDITABLE_FIELDS,
  inputFields: ${constant}_INPUT_FIELDS,
${Object.entries(rest).map(printMember).join('')}}`,
    query(
      'QueryKey',
      'With no parameters, it matches every query of this table.',
      `params: $.DriftKeyParams<${shape}, Fields> = {}`,
    ),
    query('QueryOptions', 'For `useQuery`, `useSuspenseQuery` and `prefetchQuery`. The data is the rows.', queryParams),
    query('PageOptions', 'One page, with `hasMore`, `next` and `totalCount` beside the rows.', queryParams),
    query('InfiniteOptions', 'For `useInfiniteQuery`.', queryParams),
    ...Object.keys(type.mutations).map(
      (operation) => `/** For \`useMutation\`. */
export const ${operation}${pascal}Mutation = (params: $.DriftMutationParams) =>
  $.drift${tableNames(operation).pascal}Mutation({ ...params, type: ${variable} })`,
    ),
  ]
  if (options.react) {
    sections.push(`/** \`useDriftType\` for this table. */
export const use${pascal}Table = <const Key extends string = string>(
  options?: Omit<$react.UseDriftTypeOptions<${shape}, Key>, 'type' | 'typeName'>,
) => $react.useDriftType<${shape}, Key>({ ...options, type: ${variable} })`)
  }
  return `${sections.join('\n\n')}\n`
}

/** Whether the create mutation has a default for a value, or for an object that holds it. */
function hasDefault({ mutations, inputTypes }: DriftType, { graphqlPath }: FieldDefinition): boolean {
  const { args, valuesPath = [] } = mutations.create!
  let level = args
  return [...valuesPath, ...graphqlPath.split('.')].some((name) => {
    const input = level.find((each) => each.name === name)
    const definition = input && inputTypes[input.type.replace('!', '')]
    level = definition && 'fields' in definition ? definition.fields : []
    return input?.hasDefault
  })
}
