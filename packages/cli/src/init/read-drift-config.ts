import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isUrl, readConfigFile, readText, UserError, type GenerateConfig } from '@gqlfold/project'

/** In the order in which gql-drift looks for them. */
const NAMES = ['json', 'ts', 'js'].map((extension) => `gql-drift.config.${extension}`)

interface Settings {
  readonly endpoint?: string
  readonly schema?: string
  readonly headers?: Readonly<Record<string, string>>
  readonly types?: readonly string[] | '*'
  readonly exclude?: readonly string[]
  readonly out?: string
  readonly depth?: number
}

/** What gql-drift's config says, in our terms. */
export interface DriftConfig {
  readonly name: string
  readonly entry: GenerateConfig
  /** Present if it asks for every type: the patterns of those to leave out. */
  readonly allExcept?: readonly string[]
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText)
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value)

const RULES: Record<keyof Settings, [expected: string, accepts: (value: unknown) => boolean]> = {
  endpoint: ['a URL that begins with http:// or https://', (value) => isText(value) && isUrl(value)],
  schema: ['a path', isText],
  headers: ['an object', isObject],
  types: ['a list of type names, or "*"', (value) => value === '*' || isTextList(value)],
  exclude: ['a list of patterns', isTextList],
  out: ['the path of a folder', isText],
  depth: ['a whole number, from 0', (value) => Number.isInteger(value) && (value as number) >= 0],
}

/** Reads gql-drift's config, if the working directory has one. */
export function readDriftConfig(): DriftConfig | undefined {
  const name = NAMES.find((each) => existsSync(each))
  if (!name) return undefined
  const { endpoint, schema, headers = {}, types, exclude = [], out, depth } = readSettings(name)
  const source = schema ?? (endpoint && { introspect: endpoint, headers })
  const drift = { ...(types !== '*' && types && { types }), ...(depth !== undefined && { depth }) }
  return {
    name,
    entry: { ...(source && { schema: source }), ...(out && { output: out }), drift },
    ...(types === '*' && { allExcept: exclude }),
  }
}

function readSettings(name: string): Settings {
  const value = readConfigFile({ path: resolve(name), text: readText(name) })
  if (!isObject(value)) throw new UserError(`${name}: The config must be an object. Mend it, or move the file away.`)
  const given = Object.entries(value as object).filter(([key, each]) => Object.hasOwn(RULES, key) && each != null)
  for (const [key, each] of given) {
    const [expected, accepts] = RULES[key as keyof Settings]
    if (!accepts(each)) throw new UserError(`${name}: "${key}" must be ${expected}. Mend it, or move the file away.`)
  }
  return Object.fromEntries(given)
}
