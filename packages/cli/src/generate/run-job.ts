import { join } from 'node:path'
import {
  GENERATED_MARK,
  projectSchemaOf,
  shownPath,
  snapshotPath,
  writeGenerated,
  type GeneratedFile,
} from '@gqlfold/project'
import { didYouMean } from '@gqlfold/runtime/tooling'
import { isScalarType, specifiedScalarTypes, type GraphQLSchema, type IntrospectionQuery } from 'graphql'
import type { Job } from './plan-jobs.ts'
import { printScalarMap } from './print-scalar-map.ts'
import { printSchemaModule } from './print-schema-module.ts'
import { printTables } from './tables/print-tables.ts'

const NOTICE = `${GENERATED_MARK} generate. Edits are lost when it next runs.`

export interface Loaded {
  readonly schema: GraphQLSchema
  /** An endpoint's reply. */
  readonly result?: IntrospectionQuery
}

export interface Output {
  /** The module, and then any scalar map, tables and snapshot. */
  readonly files: readonly GeneratedFile[]
  readonly warnings: readonly string[]
}

export const loadJob = async ({ source, root }: Job): Promise<Loaded> =>
  'sdl' in source
    ? projectSchemaOf(source, root).load()
    : (await import('../introspect/fetch-schema.ts')).fetchSchema(source)

export function outputOfJob({ output, scalarTypes = {}, url, drift }: Job, { schema, result }: Loaded): Output {
  const scalars = [...specifiedScalarTypes, ...Object.values(schema.getTypeMap()).filter(isScalarType)].map(String)
  const moduleOf = (name: string, code: string): GeneratedFile => ({
    path: shownPath(join(output, name)),
    code: `${NOTICE}\n/* eslint-disable */\n${code}`,
  })
  const index = moduleOf('index.ts', printSchemaModule(schema, { scalarTypes, url }))
  const mapped = Object.keys(scalarTypes).filter((name) => scalars.includes(name))
  return {
    files: [
      index,
      ...(mapped.length ? [moduleOf('scalar-map.ts', printScalarMap(schema, mapped))] : []),
      ...printTables(schema, { drift, scalarTypes }).map((table) => moduleOf(...table)),
      ...(result ? [snapshotOf(result, output)] : []),
    ],
    warnings: Object.keys(scalarTypes)
      .filter((name) => !scalars.includes(name))
      .map(
        (name) =>
          `Warning: "scalarTypes.${name}" names no scalar in the schema of ${index.path}.${didYouMean(name, scalars)}`,
      ),
  }
}

/** Writes all the files or none, and says what changed. */
export function writeOutputs(outputs: readonly Output[], { quiet = false } = {}): void {
  const changed = writeGenerated(outputs.flatMap(({ files }) => files))
  for (const { files, warnings } of outputs) {
    const written = files.map(({ path }) => path).filter((path) => changed.includes(path))
    if (quiet && !written.length) continue
    for (const warning of warnings) console.warn(warning)
    console.log(
      written.length ? `Wrote ${new Intl.ListFormat('en-GB').format(written)}.` : `${files[0]!.path} is up to date.`,
    )
  }
}

/** The reply itself, and not SDL: graphql cannot print every default value of a custom scalar. */
function snapshotOf({ __schema }: IntrospectionQuery, output: string): GeneratedFile {
  // Some servers list these in an order that changes when they restart.
  const sorted = <Named extends { name: string }>(list: readonly Named[] | null): Named[] =>
    [...(list ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1))
  const snapshot = {
    '//': NOTICE,
    __schema: { ...__schema, types: sorted(__schema.types), directives: sorted(__schema.directives) },
  }
  return {
    path: shownPath(snapshotPath(output)),
    code: `${JSON.stringify(snapshot, undefined, 2)}\n`,
    recognise: (text) => text.slice(0, 100).includes(`"${GENERATED_MARK}`),
  }
}
