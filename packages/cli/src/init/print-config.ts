import {
  DEFAULT_OUTPUT,
  publicUrl,
  sourceOf,
  type GenerateConfig,
  type Source,
  type TablesConfig,
} from '@gqlfold/project'
import { braces, list, quote } from '../convert/syntax.ts'

/** The text of a config file. */
export function printConfig(entries: readonly GenerateConfig[]): string {
  const blocks = entries.map(({ schema = 'schema.graphql', output = DEFAULT_OUTPUT, drift }) =>
    [
      '{',
      '  // A path, a glob or a URL; or { introspect: url, headers }.',
      `  schema: ${printSource(sourceOf(schema))},`,
      `  output: ${quote(output)},`,
      "  // A custom scalar is `unknown` until it has a type here, such as DateTime: 'string'.",
      '  scalarTypes: {},',
      ...(drift ? [indent(`drift: ${printTables(drift)},`)] : []),
      '}',
    ].join('\n'),
  )
  const generate = blocks.length === 1 ? blocks[0] : `[\n${indent(blocks.join(',\n'))},\n]`
  return `import { defineConfig } from 'gqlfold/config'\n\nexport default defineConfig({\n${indent(`generate: ${generate},`)}\n})\n`
}

const indent = (text: string): string => text.replace(/^/gm, '  ')

const printTables = ({ types, depth }: TablesConfig): string =>
  braces([
    ...(types ? [`types: ${list(types.map((name) => quote(name)))}`] : []),
    ...(depth === undefined ? [] : [`depth: ${depth}`]),
  ])

function printSource(source: Source): string {
  if ('sdl' in source)
    return source.sdl.length === 1 ? quote(source.sdl[0]!) : `[${source.sdl.map((path) => quote(path)).join(', ')}]`
  const url = quote(publicUrl(source.introspect))
  // A header's value is never copied: the config is committed.
  const headers = Object.keys(source.headers ?? {}).map(
    (name) => `${quote(name)}: process.env.GRAPHQL_${name.toUpperCase().replace(/\W/g, '_')}`,
  )
  return headers.length ? `{ introspect: ${url}, headers: { ${headers.join(', ')} } }` : url
}
