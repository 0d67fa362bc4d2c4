import { createBuilder, type UntypedScope } from '@gqlfold/runtime/callback'
import type { DocumentNode } from 'graphql'
import type { Send } from '../create-sender.ts'
import { readSchema, type Introspection } from './schema.ts'

type Select = (b: UntypedScope) => unknown[]

/** Enough for `[[[[T!]!]!]!]!`. */
const WRAPPERS = 9

const typeRef =
  (depth: number): Select =>
  (b) => [b.kind, b.name, depth > 0 && b.ofType!(typeRef(depth - 1))]

function introspectionQuery(deprecatedInputs: boolean): DocumentNode {
  const builder = createBuilder({ typename: false })
  const all = { includeDeprecated: true }
  const inputs = deprecatedInputs ? all : undefined
  const name: Select = (b) => [b.name]
  const TypeRef = builder.fragment('TypeRef', '__Type', typeRef(WRAPPERS))
  const input: Select = (b) => [b.name, b.defaultValue, b.type!(() => [TypeRef])]
  const type: Select = (b) => [
    b.kind,
    b.name,
    b.description,
    b.fields!(all, (b) => [b.name, b.isDeprecated, b.args!(inputs, input), b.type!(() => [TypeRef])]),
    b.inputFields!(inputs, input),
    b.enumValues!(all, name),
    b.possibleTypes!(name),
  ]
  const schema: Select = (b) => [b.queryType!(name), b.mutationType!(name), b.types!(type)]
  return builder.query('IntrospectionQuery', (b) => [b['__schema']!(schema)]).document()
}

/** Asks a server for as much of its schema as a registry needs. */
export async function introspect(send: Send): Promise<Introspection> {
  const ask = (deprecatedInputs: boolean): Promise<unknown> =>
    send({ document: introspectionQuery(deprecatedInputs), variables: {} })
  const result = (await ask(true).catch((error: unknown) => {
    // Older servers cannot deprecate arguments, and refuse the question.
    if (/(argument|accept)\W+includeDeprecated/i.test(String(error))) return ask(false)
    throw error
  })) as Introspection
  // Throws for a reply that holds no schema, so that it is not kept.
  readSchema(result)
  return result
}
