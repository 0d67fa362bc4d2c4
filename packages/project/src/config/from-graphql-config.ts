import { isUrl } from '../schema/schema-source.ts'
import { UserError } from '../user-error.ts'
import type { GenerateConfig, SchemaSource } from './define-config.ts'
import { isRecord } from './is-record.ts'

export const DEFAULT_OUTPUT = 'src/generated'

/** An entry for each schema of a graphql-config file. With several, each project gets a folder of its name. */
export function fromGraphqlConfig(config: unknown): GenerateConfig[] {
  const { schema, projects } = isRecord(config) ? config : ({} as Record<string, unknown>)
  const named = Object.entries(isRecord(projects) ? projects : { default: { schema } })
  const entries = new Map<string, GenerateConfig>()
  for (const [name, project] of named) {
    if (!isRecord(project) || !project.schema) continue
    const source = sourceFrom(project.schema)
    const key = JSON.stringify(source)
    if (!entries.has(key))
      entries.set(key, { schema: source, output: `${DEFAULT_OUTPUT}/${name.replace(/[^\w-]/g, '-')}` })
  }
  if (!entries.size) throw new UserError('It names no "schema". Add one, or run "gqlfold init".')
  return [...entries.values()].map((entry) => (entries.size === 1 ? { schema: entry.schema! } : entry))
}

/** A pointer is a path or a URL, alone or as the key of its options. */
function sourceFrom(schema: unknown): SchemaSource {
  const pointers = [schema]
    .flat()
    .flatMap((each): [string, unknown][] => (isRecord(each) ? Object.entries(each) : [[String(each), undefined]]))
    .map(([pointer, options]) => ({ pointer: withEnvironment(pointer), options }))
  const endpoint = pointers.find(({ pointer }) => isUrl(pointer))
  if (!endpoint) return pointers.map(({ pointer }) => pointer)
  if (pointers.length > 1) {
    throw new UserError('Its "schema" joins an endpoint with other sources. Run "gqlfold init", and name one.')
  }
  const headers = Object.entries<unknown>(Object(Object(endpoint.options).headers))
  return {
    introspect: endpoint.pointer,
    headers: Object.fromEntries(headers.map(([name, value]) => [name, withEnvironment(String(value ?? ''))])),
  }
}

/** Fills in `${NAME}` and `${NAME:default}`. */
function withEnvironment(text: string): string {
  // Past the last brace, each `${` would search to the end in vain.
  const end = text.lastIndexOf('}') + 1
  const filled = text
    .slice(0, end)
    .replace(
      /\$\{(\w+)(?::([^}]*))?\}/g,
      (_, name: string, fallback = '') => process.env[name] || fallback.trim().replace(/^(["'])(.*)\1$/, '$2'),
    )
  return filled + text.slice(end)
}
