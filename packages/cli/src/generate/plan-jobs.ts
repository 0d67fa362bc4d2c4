import { resolve } from 'node:path'
import {
  findConfig,
  loadConfig,
  outputOf,
  publicUrl,
  shownPath,
  sourceOf,
  UserError,
  type Endpoint,
  type GenerateConfig,
  type Source,
  type TablesConfig,
} from '@gqlfold/project'
import type { Flags } from './read-flags.ts'

/** All that decides one generated module. It is plain data, so two can be compared as JSON. */
export interface Job {
  readonly source: Source
  /** The folder from which the source's paths are seen. */
  readonly root: string
  readonly output: string
  readonly url: string | undefined
  readonly scalarTypes: GenerateConfig['scalarTypes']
  readonly drift?: TablesConfig
}

/** What to generate, by the config as it is now and the flags that override it. */
export function planJobs(flags: Flags): Job[] {
  const cwd = process.cwd()
  const found = findConfig(cwd)
  // A graphql-config file gives only a schema, so it has no say once a flag has.
  const { root, entries } =
    found && (found.isOurs || !flags.source) ? loadConfig(found.path) : { root: cwd, entries: [] }
  const out = flags.out && resolve(flags.out)

  const jobs = choose(entries, root, flags).map((entry): Job => {
    const configured = entry.schema === undefined ? undefined : sourceOf(entry.schema)
    const source = flags.source ?? configured
    if (!source) {
      const remedy = found
        ? `set "generate.schema" in ${shownPath(found.path)}`
        : 'run "gqlfold init" to write a config file'
      throw new UserError(`There is no schema to generate from. Give --schema or --endpoint, or ${remedy}.`)
    }
    return {
      source: 'sdl' in source ? source : withFlags(source, configured, flags),
      root: flags.source ? cwd : root,
      output: out || outputOf(entry, root),
      url: entry.url ?? urlOf(source) ?? (configured && urlOf(configured)),
      scalarTypes: entry.scalarTypes,
      drift: tablesOf(entry, flags),
    }
  })

  const endpoints = jobs.filter(({ source }) => 'introspect' in source).length
  if (Object.keys(flags.headers).length && endpoints !== 1) {
    throw new UserError(
      endpoints
        ? 'The config has several endpoints, and --header would go to them all. Choose one with --out.'
        : '--header is for an endpoint, and this schema comes from files. Add --endpoint.',
    )
  }
  return jobs
}

function tablesOf({ drift }: GenerateConfig, { types = drift?.types, depth }: Flags): TablesConfig {
  if (depth !== undefined && !types?.length) throw new UserError('--depth is for table modules. Add --types.')
  return { ...drift, types, depth: depth ?? drift?.depth }
}

const urlOf = (source: Source): string | undefined => ('sdl' in source ? undefined : publicUrl(source.introspect))

function choose(
  entries: readonly GenerateConfig[],
  root: string,
  { source, out, types }: Flags,
): readonly GenerateConfig[] {
  if (entries.length < 2) return [entries[0] ?? {}]
  if (!source && !out && !types) return entries
  const chosen = out && entries.find((entry) => outputOf(entry, root) === resolve(out))
  if (chosen) return [chosen]
  if (source && out) return [{}]
  const outputs = entries.map((entry) => shownPath(outputOf(entry, root)))
  throw new UserError(`The config has several schemas. Choose one with --out: ${outputs.join(', ')}.`)
}

function withFlags({ introspect }: Endpoint, configured: Source | undefined, flags: Flags): Endpoint {
  const own = configured && 'introspect' in configured ? configured : undefined
  const originOf = (url: string): string => (URL.canParse(url) ? new URL(url).origin : url)
  // The config's headers are credentials for the config's server.
  const kept = own && originOf(own.introspect) === originOf(introspect) ? own.headers : undefined
  const headers = Object.entries(kept ?? {}).filter(([name]) => !Object.hasOwn(flags.headers, name.toLowerCase()))
  return {
    introspect,
    headers: { ...Object.fromEntries(headers), ...flags.headers },
    timeout: flags.timeout ?? own?.timeout,
  }
}
