import type { GraphQLSchema } from 'graphql'
import type { Definition } from '../evaluate/definitions.ts'
import type { PlanOptions } from '../plan.ts'
import type { Call } from '../syntax/nodes.ts'

/** Finds, once for each builder, the schemas that its calls are validated against. Their files are added to `files`. */
export function builderSchemas(
  schemasFor: PlanOptions['schemasFor'],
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
