import { describeProblems, UserError } from '@gqlfold/project/text'
import { GraphQLError, type GraphQLSchema } from 'graphql'
import { breakCycles } from './break-cycles.ts'
import { checkDefinitions } from './check-definitions.ts'
import { exportNames } from './export-names.ts'
import { fragmentVariables } from './fragment-variables.ts'
import { linkDefinitions } from './link-definitions.ts'
import { modulePaths } from './module-paths.ts'
import { parseFile } from './parse-file.ts'
import { writeModule, type ModuleOptions } from './write-module.ts'

export interface ConvertOptions extends ModuleOptions {
  /** Validates the documents, and gives the types of fragments' variables. */
  readonly schema?: GraphQLSchema
}

/**
 * Turns GraphQL documents into builder code, a module a file. The paths that it gives are relative to the output
 * folder. It touches no file and runs in a browser too. A mistake in a document throws a `UserError`.
 *
 * @example
 * convertDocuments([{ path: 'now.graphql', text: 'query Now { now }' }], { notation: 'array' })
 * // [{ path: 'now.ts', code: "… export const NowQuery = gqfn('query Now', ['now'])\n" }]
 */
export function convertDocuments(
  files: readonly { path: string; text: string }[],
  options: ConvertOptions,
): { path: string; code: string }[] {
  try {
    const paths = modulePaths(files.map(({ path }) => path))
    const modules = files.map((file, index) => ({ path: paths[index]!, definitions: parseFile(file), moved: [] }))
    const definitions = modules.flatMap((module) => module.definitions)
    const spreads = linkDefinitions(definitions)
    const problems = checkDefinitions(definitions, spreads, options.schema)
    if (problems.length) throw new UserError(describeProblems(problems))

    // Callback notation reads a fragment only when a document is asked for, so a cycle does it no harm.
    const placed = options.notation === 'array' ? breakCycles(modules, spreads) : modules
    const project = {
      spreads,
      names: exportNames(modules),
      variables: fragmentVariables(definitions, spreads, options.schema),
      homes: new Map(placed.flatMap((module) => module.definitions.map((each) => [each, module.path] as const))),
    }
    return placed.map((module) => ({ path: module.path, code: writeModule(module, project, options) }))
  } catch (error) {
    throw error instanceof GraphQLError ? new UserError(describeProblems([error]), { cause: error }) : error
  }
}
