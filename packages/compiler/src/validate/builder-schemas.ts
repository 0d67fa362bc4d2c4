import type { GraphQLSchema } from 'graphql'
import type { Definition } from '../evaluate/definition.ts'
import type { Call } from '../syntax/nodes.ts'

/** Tells whose builder a call has: the file that makes it, and the URL in `useSchema(url)`. */
export interface BuilderSource {
  readonly file?: string
  readonly url?: string
}

/** The schemas that a builder's calls may be meant for, and the files that they come from. */
export type SchemasFor = (builder: BuilderSource) => { schema: GraphQLSchema; files: readonly string[] }[]

/** Finds, once for each builder, the schemas that its calls are validated against. Their files are added to `files`. */
export function builderSchemas(
  schemasFor: SchemasFor | undefined,
  files: Set<string>,
): (definition: Definition) => GraphQLSchema[] {
  const byBuilder = new Map<Call | undefined, GraphQLSchema[]>()
  return ({ creation, schema }) => {
    if (!schemasFor) return []
    if (schema) return [schema]
    if (!byBuilder.has(creation?.node)) {
      const [first] = creation?.node.arguments ?? []
      const found = schemasFor({
        file: creation?.module.filename,
        url: first?.type === 'StringLiteral' ? first.value : undefined,
      })
      for (const file of found.flatMap((each) => each.files)) files.add(file)
      byBuilder.set(
        creation?.node,
        found.map((each) => each.schema),
      )
    }
    return byBuilder.get(creation?.node)!
  }
}
