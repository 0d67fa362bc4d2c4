import { isJsonText, schemaFrom, type SchemaInput } from '@gqlfold/runtime/tooling'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import type { TextFile } from '../cached-by-text.ts'
import { describeProblems } from '../describe-problems.ts'
import { loadGraphql } from '../libraries.ts'
import { parseJson } from '../parse-json.ts'
import { shownPath } from '../shown-path.ts'
import { UserError } from '../user-error.ts'
import { checkSdl } from './check-sdl.ts'

/** Builds one schema from files of SDL and of introspection JSON. Operations among them are passed over. */
export function buildSchema(files: readonly TextFile[]): GraphQLSchema {
  const names = files.slice(0, 3).map(({ path }) => shownPath(path))
  const name = names.join(', ') + (files.length > names.length ? ` and ${files.length - names.length} more` : '')
  return namedSchemaFrom(name, () => {
    if (files.length === 1 && isJson(files[0]!)) return parseJson(files[0]!) as SchemaInput
    const read = (noLocation: boolean): DocumentNode['definitions'] =>
      files.flatMap((file) => definitionsOf(file, noLocation))
    // Places keep every token alive, so they are read only to report a problem.
    const definitions = read(true)
    if (checkSdl(definitions).length) throw new UserError(describeProblems(checkSdl(read(false))))
    return { kind: 'Document', definitions } as DocumentNode
  })
}

/** Builds a schema, and puts any failure into words that name where it came from. */
export function namedSchemaFrom(name: string, read: () => SchemaInput): GraphQLSchema {
  const graphql = loadGraphql()
  let schema: GraphQLSchema
  try {
    schema = schemaFrom(read(), graphql)
  } catch (cause) {
    if (cause instanceof UserError) throw cause
    if (cause instanceof graphql.GraphQLError && cause.locations)
      throw new UserError(describeProblems([cause]), { cause })
    const reason = cause instanceof RangeError ? 'it is nested too deeply.' : (cause as Error).message
    throw new UserError(`Cannot read ${name} as a schema: ${reason}`, { cause })
  }
  if (!schema.getQueryType() && !schema.getMutationType() && !schema.getSubscriptionType()) {
    throw new UserError(`${name} has no query type. Give a whole schema, as SDL or as an introspection result.`)
  }
  return schema
}

const isJson = ({ path, text }: TextFile): boolean => isJsonText(text) || path.endsWith('.json')

function definitionsOf(file: TextFile, noLocation: boolean): DocumentNode['definitions'] {
  const { parse, printSchema, Source } = loadGraphql()
  const name = shownPath(file.path)
  if (/\.[cm]?[jt]sx?$/.test(name)) {
    throw new UserError(`Cannot read ${name} as a schema: it is code. Give SDL, introspection JSON or an endpoint.`)
  }
  if (/^\s*</.test(file.text)) {
    throw new UserError(`Cannot read ${name} as a schema: it is HTML. Download the raw file, and not its web page.`)
  }
  // graphql refuses a file that holds only comments, which is harmless among others.
  if (!/^[\t ,]*[^\s,#]/m.test(file.text)) return []
  return parse(new Source(isJson(file) ? printSchema(buildSchema([file])) : file.text, name), { noLocation })
    .definitions
}
