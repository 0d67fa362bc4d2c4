import { didYouMean, type SchemaInput } from '@gqlfold/runtime/tooling'
import { UserError } from './user-error.ts'

/** The paths or globs of a schema's files. */
export type SchemaFiles = string | readonly string[] | { readonly sdl: string | readonly string[] }

/** A glob, relative to the working directory, or a pattern for the whole path. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[]

/** Where the manifest of persisted documents goes, and in which format. */
export interface PersistedOptions {
  readonly manifest: string
  /** `'flat'`, the default, maps each id to its text; `'apollo'` is Apollo's persisted query manifest. */
  readonly format?: 'flat' | 'apollo'
}

/** The options of every host's plugin. */
export interface PluginOptions {
  /** `'packed'`, the default, writes one compact string a definition; `'ast'` writes the tree as a literal. */
  readonly emit?: 'packed' | 'ast'
  /** Whether a call that is left to the runtime is an error, unless a `// gqlfold-dynamic` comment marks it. */
  readonly strict?: boolean
  /** What each folded call is validated against, or `false` for nothing. Default: the config file's schema. */
  readonly schema?: false | SchemaFiles | Exclude<SchemaInput, string>
  /** Which files to read. Default: scripts. */
  readonly include?: FilePattern
  /** Which files to skip. Default: those in `node_modules`. */
  readonly exclude?: FilePattern
  /** `false` for no report, or a path for a JSON list of every call. Default: one line after a production build. */
  readonly report?: boolean | string
  /** Gives each folded operation a `documentId`, and writes their manifest after a build. */
  readonly persisted?: PersistedOptions
}

const isPattern = (value: unknown): boolean =>
  [value].flat().every((item) => typeof item === 'string' || item instanceof RegExp)

const isPaths = (value: unknown): boolean => [value].flat().every((item) => typeof item === 'string' && item !== '')

/** Whether a value names a schema's files, as opposed to being a schema. */
export const isSchemaFiles = (value: unknown): value is SchemaFiles => isPaths(Object(value).sdl ?? value)

const isSchema = (value: unknown): boolean =>
  value === false ||
  isSchemaFiles(value) ||
  ['getTypeMap', 'definitions', '__schema', 'data'].some((key) => key in Object(value))

function isPersisted(value: unknown): boolean {
  const { manifest, format = 'flat', ...unknown } = Object(value)
  return (
    typeof manifest === 'string' && manifest !== '' && /^(flat|apollo)$/.test(format) && !Object.keys(unknown).length
  )
}

const RULES: Record<keyof PluginOptions, [accepts: (value: unknown) => boolean, expected: string]> = {
  include: [isPattern, 'a glob, a regular expression, or a list of them'],
  exclude: [isPattern, 'a glob, a regular expression, or a list of them'],
  emit: [(value) => value === 'packed' || value === 'ast', '"packed" or "ast"'],
  strict: [(value) => typeof value === 'boolean', 'true or false'],
  schema: [isSchema, 'false, a path or glob, a list of them, a DocumentNode, introspection JSON or a GraphQLSchema'],
  report: [(value) => typeof value === 'boolean' || typeof value === 'string', 'false or a path'],
  persisted: [isPersisted, '{ manifest: path, format?: "flat" or "apollo" }'],
}

/** Refuses an unknown option or a wrong value, by name. */
export function checkOptions<Options extends PluginOptions>(options: Options): Options {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES)
      throw new UserError(
        `gqlfold has no option "${name}".${didYouMean(name, known)} Its options are ${known.join(', ')}.`,
      )
    }
    const [accepts, expected] = RULES[name as keyof PluginOptions]
    if (value !== undefined && !accepts(value)) throw new UserError(`gqlfold's option "${name}" must be ${expected}.`)
  }
  return options
}
