import type * as GraphQL from 'graphql'
import { sourceOf, spreadOf, type FragmentSource } from '../document/fragment.ts'
import { link } from '../document/link.ts'
import { node } from '../document/nodes.ts'
import { fail } from '../error.ts'
import { declareVariable } from '../model/declare-variable.ts'

/** What binding needs of graphql-js. It is handed in, so that the compiler can load it only when a call needs it. */
export type BindingLibrary = Pick<
  typeof GraphQL,
  | 'FieldsOnCorrectTypeRule'
  | 'getNamedType'
  | 'GraphQLNonNull'
  | 'isEnumType'
  | 'isTypeSubTypeOf'
  | 'KnownArgumentNamesRule'
  | 'KnownTypeNamesRule'
  | 'ScalarLeafsRule'
  | 'TypeInfo'
  | 'validate'
  | 'ValuesOfCorrectTypeRule'
  | 'visit'
  | 'visitWithTypeInfo'
>

/** Turns strings into enum values where the schema wants one, and refuses what the schema does not have. */
export function bindValues<Definition extends GraphQL.ExecutableDefinitionNode>(
  definition: Definition,
  schema: GraphQL.GraphQLSchema,
  graphql: BindingLibrary,
): Definition {
  if (definition.kind === 'OperationDefinition' && !schema.getRootType(definition.operation)) {
    fail(`The schema has no ${definition.operation} type.`)
  }
  const types = new graphql.TypeInfo(schema)
  let source: FragmentSource
  const visitor: GraphQL.ASTVisitor = {
    StringValue({ value }) {
      const type = graphql.getNamedType(types.getInputType())
      // Any other string stays one, and is refused below: text never becomes query structure.
      return graphql.isEnumType(type) && type.getValue(value) ? node('EnumValue', { value }) : undefined
    },
    // The copy of an edited spread would lose the link to its fragment.
    FragmentSpread: {
      enter: (spread) => {
        source = sourceOf(spread)!
      },
      leave: ({ directives }) => directives && spreadOf(source, directives),
    },
  }
  const bound = graphql.visit(definition, graphql.visitWithTypeInfo(types, visitor))
  const [problem] = graphql.validate(schema, node('Document', { definitions: [bound] }), [
    graphql.KnownTypeNamesRule,
    graphql.FieldsOnCorrectTypeRule,
    graphql.KnownArgumentNamesRule,
    graphql.ScalarLeafsRule,
    graphql.ValuesOfCorrectTypeRule,
  ])
  return problem ? fail(problem.message) : bound
}

/** An operation's variables: those that it declares, then each other one with the type of the places that use it. */
export function bindVariables(
  operation: GraphQL.OperationDefinitionNode,
  schema: GraphQL.GraphQLSchema,
  graphql: BindingLibrary,
): GraphQL.VariableDefinitionNode[] {
  const declared = operation.variableDefinitions ?? []
  const declaredNames = new Set(declared.map(({ variable }) => variable.name.value))
  const found = new Map<string, GraphQL.GraphQLInputType>()
  const types = new graphql.TypeInfo(schema)

  const visitor: GraphQL.ASTVisitor = {
    Variable({ name: { value: name } }) {
      if (declaredNames.has(name)) return
      const place =
        types.getInputType() ?? fail(`The schema gives no type to the place of "$${name}". Declare the variable.`)
      const isOneOf = (
        graphql.getNamedType(types.getParentInputType()) as Partial<GraphQL.GraphQLInputObjectType> | undefined
      )?.isOneOf
      const type = isOneOf ? new graphql.GraphQLNonNull(place as GraphQL.GraphQLScalarType) : place
      const earlier = found.get(name) ?? type
      if (graphql.isTypeSubTypeOf(schema, type, earlier)) found.set(name, type)
      else if (!graphql.isTypeSubTypeOf(schema, earlier, type)) {
        fail(`Variable "$${name}" is used both as "${earlier}" and as "${type}". Use two variables.`)
      }
    },
  }
  for (const definition of [operation, ...link(operation).map((source) => source.definition())]) {
    graphql.visit(definition, graphql.visitWithTypeInfo(types, visitor))
  }
  return [...declared, ...Array.from(found, ([name, type]) => declareVariable(name, `${type}`))]
}
