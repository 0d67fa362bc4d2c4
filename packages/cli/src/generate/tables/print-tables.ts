import { buildDriftType, type DriftType } from '@gqlfold/drift/tooling'
import { UserError, type GenerateConfig } from '@gqlfold/project'
import type { GraphQLSchema } from 'graphql'
import { printTableModule } from './print-table-module.ts'
import { tableFiles } from './table-names.ts'
import { toIntrospection } from './to-introspection.ts'

/** The file name and the text of a module for each type under `drift`. */
export function printTables(
  schema: GraphQLSchema,
  { drift = {}, scalarTypes }: Pick<GenerateConfig, 'drift' | 'scalarTypes'>,
): [name: string, code: string][] {
  const { types, depth: maxDepth, react, scalarMap, overrides } = drift
  const names = [...new Set(types)]
  if (!names.length) return []
  const introspection = toIntrospection(schema)

  function registryOf(name: string): DriftType {
    try {
      return buildDriftType(introspection, name, { maxDepth, scalarMap, types: overrides })
    } catch (error) {
      throw (error as Error).name === 'GraphQLValidationError' ? new UserError((error as Error).message) : error
    }
  }
  return tableFiles(names).map((file, index) => [
    file,
    printTableModule(schema, registryOf(names[index]!), { scalarTypes, react }),
  ])
}
