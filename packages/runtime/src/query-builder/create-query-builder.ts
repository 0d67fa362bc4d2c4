import {
  FieldsOnCorrectTypeRule,
  getNamedType,
  GraphQLNonNull,
  isEnumType,
  isTypeSubTypeOf,
  KnownArgumentNamesRule,
  KnownTypeNamesRule,
  ScalarLeafsRule,
  TypeInfo,
  validate,
  ValuesOfCorrectTypeRule,
  visit,
  visitWithTypeInfo,
  parse,
  buildASTSchema,
  buildClientSchema,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql'
import { callbackSelect } from '../callback/scope.ts'
import { createFragment } from '../document/create-fragment.ts'
import { SOURCE } from '../document/fragment.ts'
import { node } from '../document/nodes.ts'
import { once } from '../document/once.ts'
import { fragmentOf, operationOf } from '../model/definitions.ts'
import { splitOperationName } from '../model/params.ts'
import { toDocument } from '../model/to-document.ts'
import type { QueryBuilder } from '../types/builder.ts'
import type { SchemaTypes } from '../types/schema.ts'
import { bindValues, bindVariables } from './schema-binding.ts'
import { schemaFrom, type SchemaInput } from './schema-from.ts'

/**
 * Makes a builder that knows its schema at run time. It gives documents, declares `$$` variables, takes plain strings
 * for enums, and refuses unknown fields and arguments. It brings graphql-js into a bundle, unless all its calls fold.
 *
 * @param source SDL text, a `DocumentNode`, introspection JSON or a `GraphQLSchema`. It is read on the first call.
 * @example
 * const builder = createQueryBuilder<Schema>(sdl)
 * const Shelf = builder.query('Shelf', (q) => [q.shelf({ id: $$('id') }, (s) => [s.name])])
 */
/* @__NO_SIDE_EFFECTS__ */
export function createQueryBuilder<Schema extends SchemaTypes | undefined = undefined>(
  source: SchemaInput,
): QueryBuilder<Schema> {
  const graphql = {
    FieldsOnCorrectTypeRule,
    getNamedType,
    GraphQLNonNull,
    isEnumType,
    isTypeSubTypeOf,
    KnownArgumentNamesRule,
    KnownTypeNamesRule,
    ScalarLeafsRule,
    TypeInfo,
    validate,
    ValuesOfCorrectTypeRule,
    visit,
    visitWithTypeInfo,
    parse,
    buildASTSchema,
    buildClientSchema,
  }
  const select = callbackSelect(false)
  const schema: () => GraphQLSchema = once(() => schemaFrom(source, graphql))

  const operation =
    (type: string) =>
    (...params: unknown[]): DocumentNode => {
      const [name, rest] = splitOperationName(params)
      const bound = bindValues(operationOf(type, name, rest, select), schema(), graphql)
      return toDocument(
        node('OperationDefinition', { ...bound, variableDefinitions: bindVariables(bound, schema(), graphql) }),
      )
    }
  return {
    query: operation('query'),
    mutation: operation('mutation'),
    subscription: operation('subscription'),
    fragment(name: unknown, typeName: unknown, ...params: unknown[]) {
      const unbound = fragmentOf(name, typeName, params, select)[SOURCE]
      return createFragment(unbound.name, () => bindValues(unbound.definition(), schema(), graphql), toDocument)
    },
  } as unknown as QueryBuilder<Schema>
}
