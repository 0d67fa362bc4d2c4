import type { Introspection, SchemaInput, SchemaType, TypeRef } from '@gqlfold/drift/tooling'
import {
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql'

const KINDS = Object.entries({
  OBJECT: isObjectType,
  INTERFACE: isInterfaceType,
  UNION: isUnionType,
  ENUM: isEnumType,
  INPUT_OBJECT: isInputObjectType,
})

const kindOf = (type: GraphQLNamedType): string => KINDS.find(([, is]) => is(type))?.[0] ?? 'SCALAR'

function refOf(type: GraphQLType): TypeRef {
  if (isNonNullType(type)) return { kind: 'NON_NULL', ofType: refOf(type.ofType) }
  return isListType(type) ? { kind: 'LIST', ofType: refOf(type.ofType) } : { kind: kindOf(type), name: type.name }
}

/** A registry asks only whether there is a default. graphql 17 keeps it under `default`. */
const inputOf = (input: GraphQLArgument | GraphQLInputField): SchemaInput => ({
  name: input.name,
  type: refOf(input.type),
  defaultValue: input.defaultValue !== undefined || (input as { default?: unknown }).default ? '' : null,
})

/** Not graphql's own introspection, which refuses loose schemas and cannot print every default of a custom scalar. */
export function toIntrospection(schema: GraphQLSchema): Introspection {
  const describe = (type: GraphQLNamedType): SchemaType => ({
    kind: kindOf(type),
    name: type.name,
    description: type.description,
    fields:
      isObjectType(type) || isInterfaceType(type)
        ? Object.values(type.getFields()).map((field) => ({
            name: field.name,
            type: refOf(field.type),
            args: field.args.map(inputOf),
            isDeprecated: field.deprecationReason != null,
          }))
        : null,
    inputFields: isInputObjectType(type) ? Object.values(type.getFields()).map(inputOf) : null,
    enumValues: isEnumType(type) ? type.getValues() : null,
    possibleTypes: isAbstractType(type) ? schema.getPossibleTypes(type) : null,
  })
  const types = Object.values(schema.getTypeMap()).map(describe)
  return { __schema: { queryType: schema.getQueryType(), mutationType: schema.getMutationType(), types } }
}
