import { parseArgs } from 'node:util'
import { isUrl, UserError, type Source } from '@gqlfold/project'

const DEFAULT_INTERVAL = 5000

export interface Flags {
  readonly source: Source | undefined
  readonly out: string | undefined
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string>>
  readonly timeout: number | undefined
  readonly interval: number
  readonly types: readonly string[] | undefined
  readonly depth: number | undefined
}

/** The flags of `generate`. citty keeps only the last of a repeated flag. */
export function readFlags(args: string[]): Flags {
  const text = { type: 'string', multiple: true } as const
  const options = {
    schema: text,
    endpoint: text,
    header: text,
    out: text,
    timeout: text,
    interval: text,
    types: text,
    depth: text,
  }
  const { values, positionals } = parseArgs({ args, options, strict: false })
  const {
    schema = [],
    endpoint = [],
    header = [],
    out,
    timeout,
    interval,
    types,
    depth,
  } = values as Record<string, string[] | undefined>
  // Not quoted back: it may be the rest of a header.
  if (positionals.length) {
    throw new UserError(
      `"gqlfold generate" takes only flags. Quote a value that has spaces or is a glob, as in --header 'Name: value'.`,
    )
  }
  if (out && /\.[cm]?tsx?$/.test(out.at(-1)!))
    throw new UserError('--out takes a folder, in which index.ts is written.')
  return {
    source: sourceFrom(schema, endpoint),
    out: out?.at(-1),
    headers: Object.fromEntries(header.map(splitHeader)),
    timeout: milliseconds('--timeout', timeout),
    interval: milliseconds('--interval', interval) ?? DEFAULT_INTERVAL,
    types: types && typeNames(types),
    depth: depth && levels(depth.at(-1)!),
  }
}

function typeNames(lists: string[]): string[] {
  const names = lists.join().match(/[^\s,]+/g)
  if (!names) throw new UserError('--types takes type names with commas between them, as in --types Book,Author.')
  return names
}

function levels(text: string): number {
  if (!/^\d+$/.test(text)) throw new UserError('--depth takes a whole number, from 0.')
  return Number(text)
}

function sourceFrom(schemas: string[], endpoints: string[]): Source | undefined {
  if (!endpoints.every(isUrl)) throw new UserError('--endpoint takes a URL that begins with http:// or https://.')
  const all = [...schemas, ...endpoints]
  if (!all.some(isUrl)) return all.length ? { sdl: all } : undefined
  if (all.length > 1) throw new UserError('Give either one --endpoint, or files with --schema.')
  return { introspect: all[0]! }
}

function splitHeader(header: string): [name: string, value: string] {
  const colon = header.indexOf(':')
  if (colon < 1) throw new UserError(`--header takes a name, a colon and a value, as in --header 'Name: value'.`)
  return [header.slice(0, colon).trim().toLowerCase(), header.slice(colon + 1)]
}

function milliseconds(flag: string, values: string[] | undefined): number | undefined {
  if (!values) return undefined
  if (!/^[1-9]\d*$/.test(values.at(-1)!)) throw new UserError(`${flag} takes a whole number of milliseconds, from 1.`)
  return Number(values.at(-1))
}
