import type { GraphQLError } from 'graphql'
import { describeProblems, loadGraphql, readText, UserError } from '@gqlfold/project'
import { stringLiteral } from '@gqlfold/compiler'

/** With a query such as `?raw`, the import is the host's own. */
export const SCHEMA_FILES: RegExp = /\.(graphqls?|gql)$/

/**
 * Turns a schema file into a module whose default export is its SDL. A file of operations is not ours, and neither is
 * one that another plugin has already made a module of.
 */
export function schemaModule(filename: string, source: string): string | undefined {
  const { parse, Source, isExecutableDefinitionNode } = loadGraphql()
  // The host has read a UTF-16 file as UTF-8.
  const text = source.slice(0, 4).includes('\0') ? readText(filename) : source
  try {
    if (parse(new Source(text, filename), { noLocation: true }).definitions.some(isExecutableDefinitionNode))
      return undefined
  } catch (error) {
    if (/\bexports?\b/.test(text)) return undefined
    throw new UserError(describeProblems([error as GraphQLError]))
  }
  return `export default ${stringLiteral(text)};\n`
}
