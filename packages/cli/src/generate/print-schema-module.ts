import {
  getNullableType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isLeafType,
  isRequiredInputField,
  isScalarType,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
} from 'graphql'
import { compositeTypePrinter, printNames } from './print-composite-type.ts'
import { printNamedType } from './print-named-types.ts'
import { typeNamer } from './type-names.ts'

/** The TypeScript type of a scalar: one for both ways, or one going in and one coming out. */
export type ScalarType = string | { readonly input: string; readonly output: string }

export interface SchemaModuleOptions {
  /** A scalar with no mapping is `unknown`. */
  readonly scalarTypes?: Readonly<Record<string, ScalarType>> | undefined
  /** Makes `useSchema(url)` typed by this schema. */
  readonly url?: string | undefined
}

const BUILT_IN_SCALARS: Record<string, ScalarType> = {
  Boolean: 'boolean',
  Float: 'number',
  ID: { input: 'string | number', output: 'string' },
  Int: 'number',
  String: 'string',
}

const HELPER_TYPES = ['OutputOf', 'VariablesOf']

/** The text of the module that exports `b`, `schema` and a schema's types. The order of the types does not matter. */
export function printSchemaModule(schema: GraphQLSchema, options: SchemaModuleOptions = {}): string {
  const types = Object.values(schema.getTypeMap()).sort((a, b) => (a.name < b.name ? -1 : 1))
  const scalars = new Map(Object.entries({ ...BUILT_IN_SCALARS, ...options.scalarTypes }))
  const nameOf = typeNamer(
    [...scalars.values()].flatMap((each) => (typeof each === 'string' ? each : Object.values(each))),
  )

  const valueOf = (type: GraphQLNamedType, way: 'input' | 'output'): string => {
    if (!isScalarType(type)) return nameOf(type).local
    const mapping = scalars.get(type.name) ?? 'unknown'
    const text = typeof mapping === 'string' ? mapping : mapping[way]
    // A function type or a conditional type would take in the `| null` after it.
    return /=>|\bextends\b/.test(text) ? `(${text})` : text
  }
  const table = (members: readonly GraphQLNamedType[], way: 'input' | 'output'): string =>
    members.map((type) => `    ${type.name}: ${valueOf(type, way)}\n`).join('')

  const roots = Object.entries({
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  }).flatMap(([operation, root]) => (root ? `${operation}: '${root.name}'` : []))

  const namedTypes = types.filter((type) => isEnumType(type) || isInputObjectType(type))
  // A type of the schema keeps its name.
  const helpers = HELPER_TYPES.filter((helper) => !namedTypes.some(({ name }) => name === helper))

  const sections = [
    `import { createBuilder, useSchema } from 'gqlfold'`,
    `export type { ${helpers.join(', ')} } from 'gqlfold'`,
    `/** The callback notation, typed by this schema. */\nexport const b = /* @__PURE__ */ createBuilder<Schema>()`,
    `/** The array notation, typed by this schema. */\nexport const schema = /* @__PURE__ */ useSchema<Schema>()`,
    ...(options.url === undefined ? [] : [printRegistration(options.url)]),
    ...namedTypes.map((type) => printNamedType(type, nameOf(type), (named) => valueOf(named, 'input'))),
    `/** The schema, as gqlfold's types read it. */
export interface Schema {
  roots: { ${roots.join('; ')} }
  enums: ${printNames(types.filter(isEnumType).map(({ name }) => name))}
  outputs: {\n    __typename: string\n${table(types.filter(isLeafType), 'output')}  }
  inputs: {\n${table(types.filter(isInputType), 'input')}  }
  inputFields: {\n${types.filter(isInputObjectType).map(printInputFields).join('')}  }
  types: {\n${types.filter(isCompositeType).map(compositeTypePrinter(schema)).join('')}  }
}`,
  ]
  return `${sections.join('\n\n')}\n`
}

const printRegistration = (url: string): string =>
  `declare module 'gqlfold' {\n  interface Schemas {\n    ${JSON.stringify(url)}: Schema\n  }\n}`

function printInputFields(type: GraphQLInputObjectType): string {
  const fields = Object.values(type.getFields()).map((field) =>
    type.isOneOf
      ? `${field.name}: '${getNullableType(field.type)}!'`
      : `${field.name}${isRequiredInputField(field) ? '' : '?'}: '${field.type}'`,
  )
  return `    ${type.name}: { ${fields.join('; ')} }\n`
}
