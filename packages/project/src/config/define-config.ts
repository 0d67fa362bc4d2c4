import type { PluginOptions, SchemaFiles } from '../plugin-options.ts'

/** A path, folder, glob or URL; a list of paths and globs; or the same spelt out. Paths are seen from the config file. */
export type SchemaSource =
  | SchemaFiles
  | {
      /** The URL of a GraphQL endpoint. */
      readonly introspect: string
      /** Sent with the introspection query, and never printed or saved. One that is `undefined` is left out. */
      readonly headers?: Readonly<Record<string, string | undefined>> | undefined
      /** How long to wait for the reply, in milliseconds. Default: 30,000. */
      readonly timeout?: number | undefined
    }

export interface TableOverrides {
  /** By column key or path. */
  readonly labels?: Readonly<Record<string, string>>
  /** The field, or the fields, that identify a row. Default: those that its mutations take, or else `id`. */
  readonly idField?: string | readonly string[]
  /** The root field that lists all rows. */
  readonly root?: string
  /** The name or the description of a mutation that is not found by itself, or `false` for none. */
  readonly mutations?: { readonly [Operation in 'create' | 'update' | 'delete']?: string | TableMutation | false }
}

/** A mutation that no rule finds. Places are paths among its arguments, joined by dots. */
interface TableMutation {
  readonly name: string
  /** Where the id goes, `'where.id._eq'`, or each field of the key. */
  readonly key?: string | Readonly<Record<string, string>>
  /** Where the values go: `'_set'`, or `''` if each is an argument. */
  readonly values?: string
}

/** The types that get a table module, such as `book.ts` for `Book`. */
export interface TablesConfig {
  /** Names of object types. Without them, `--types` must say. */
  readonly types?: readonly string[]
  /** How many levels of nested objects give columns. Default: 1. */
  readonly depth?: number
  /** Whether each module also exports a hook, such as `useBookTable`, and so imports React. Default: `false`. */
  readonly react?: boolean
  /** Column types by scalar name, as in `createDrift`. */
  readonly scalarMap?: Readonly<Record<string, 'string' | 'number' | 'date' | 'boolean'>>
  /** By type name, what a schema cannot say: `types` in `createDrift`. */
  readonly overrides?: Readonly<Record<string, TableOverrides>>
}

/** What `gqlfold generate` does for one schema. */
export interface GenerateConfig {
  /** Where the schema comes from. Without it, `--schema` or `--endpoint` must say. */
  readonly schema?: SchemaSource
  /** The folder for the generated `index.ts`. Default: `src/generated`. */
  readonly output?: string
  /** The TypeScript type of each custom scalar: one for both ways, or one for each. Default: `unknown`. */
  readonly scalarTypes?: Readonly<Record<string, string | { readonly input: string; readonly output: string }>>
  /** The URL for which `useSchema(url)` is typed by this schema. Default: the endpoint's, if there is one. */
  readonly url?: string
  /** Field registries and query options for tables whose columns are picked at run time. */
  readonly drift?: TablesConfig
}

/** What `gqlfold.config.ts` exports. */
export interface Config {
  /** One schema, or a list with an entry for each. */
  readonly generate?: GenerateConfig | readonly GenerateConfig[]
  /** The plugin's options. Those given to the plugin itself win. */
  readonly fold?: PluginOptions
}

/**
 * Gives a config its type.
 *
 * @example
 * // gqlfold.config.ts
 * export default defineConfig({ generate: { schema: 'schema.graphql', output: 'src/generated' } })
 */
export const defineConfig = (config: Config): Config => config
