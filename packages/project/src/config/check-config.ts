import { didYouMean } from '@gqlfold/runtime/tooling'
import { checkOptions, isSchemaFiles } from '../plugin-options.ts'
import { isUrl } from '../schema/schema-source.ts'
import { UserError } from '../user-error.ts'
import type { Config, GenerateConfig, TablesConfig } from './define-config.ts'
import { isRecord } from './is-record.ts'

/** Throws if a value is wrong. No message holds the value, which may be a secret. */
type Check = (value: unknown, place: string) => void

const must =
  (expected: string, accepts: (value: unknown) => boolean): Check =>
  (value, place) => {
    if (!accepts(value)) throw new UserError(`"${place}" must be ${expected}.`)
  }

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== ''
const anObject = must('an object', isRecord)

const recordOf =
  (check: Check): Check =>
  (value, place) => {
    anObject(value, place)
    for (const [key, each] of Object.entries(value as object)) check(each, `${place}.${key}`)
  }

const shape =
  (checks: Record<string, Check>, required: readonly string[] = []): Check =>
  (value, place) => {
    anObject(value, place)
    const given = value as Record<string, unknown>
    const known = Object.keys(checks)
    const placeOf = (key: string): string => (place ? `${place}.${key}` : key)
    const unknown = Object.keys(given).find((key) => !known.includes(key))
    if (unknown !== undefined) {
      const advice = `${didYouMean(unknown, known)} The keys here are ${known.join(', ')}.`
      throw new UserError(`Unknown key "${placeOf(unknown)}".${advice}`)
    }
    for (const key of known)
      if (given[key] !== undefined || required.includes(key)) checks[key]!(given[key], placeOf(key))
  }

const paths = must(
  'a path or a glob, or a list of them',
  (value) => !isRecord(value) && isSchemaFiles(value) && [value].flat().length > 0,
)
const endpoint = {
  introspect: must('a URL that begins with http:// or https://', (value) => typeof value === 'string' && isUrl(value)),
  headers: recordOf(must('a string', (value) => value === undefined || typeof value === 'string')),
  timeout: must('a number of milliseconds above 0', (value) => typeof value === 'number' && value > 0),
}

const schema: Check = (value, place) => {
  if (!isRecord(value)) return paths(value, place)
  shape({ sdl: paths, ...endpoint })(value, place)
  if ('sdl' in value === 'introspect' in value)
    throw new UserError(`"${place}" must have either "sdl" or "introspect".`)
  ;('sdl' in value ? shape({ sdl: paths }, ['sdl']) : shape(endpoint, ['introspect']))(value, place)
}

const typeText = must('a TypeScript type as a string, such as "Date"', isText)
const bothWays = shape({ input: typeText, output: typeText }, ['input', 'output'])

const text = must('a string', isText)
const mutationName = must('the name of a mutation, or false', (value) => value === false || isText(value))
const description = shape(
  {
    name: text,
    key: (value, place) => (isRecord(value) ? recordOf(text) : text)(value, place),
    values: must('a string', (value) => typeof value === 'string'),
  },
  ['name'],
)
const mutation: Check = (value, place) => (isRecord(value) ? description : mutationName)(value, place)

const drift = shape({
  types: must('a list of type names, such as ["Book"]', (value) => Array.isArray(value) && value.every(isText)),
  depth: must('a whole number, from 0', (value) => Number.isInteger(value) && (value as number) >= 0),
  react: must('true or false', (value) => typeof value === 'boolean'),
  scalarMap: recordOf(
    must('"string", "number", "date" or "boolean"', (value) =>
      ['string', 'number', 'date', 'boolean'].includes(value as string),
    ),
  ),
  overrides: recordOf(
    shape({
      labels: recordOf(text),
      idField: must(
        'a string, or a list of them',
        (value) => [value].flat().length > 0 && [value].flat().every(isText),
      ),
      root: text,
      mutations: shape({ create: mutation, update: mutation, delete: mutation }),
    }),
  ),
} satisfies Record<keyof TablesConfig, Check>)

const entry = shape({
  schema,
  output: must('the path of a folder', (value) => isText(value) && !/\.[cm]?tsx?$/.test(value as string)),
  scalarTypes: recordOf((value, place) => (isRecord(value) ? bothWays : typeText)(value, place)),
  url: text,
  drift,
} satisfies Record<keyof GenerateConfig, Check>)

const config = shape({
  generate: (value, place) =>
    Array.isArray(value) ? value.forEach((each, index) => entry(each, `${place}[${index}]`)) : entry(value, place),
  fold(value, place) {
    anObject(value, place)
    checkOptions(value as object)
  },
} satisfies Record<keyof Config, Check>)

/** Refuses an unknown key or a wrong value, by its place. */
export function checkConfig(value: unknown): Config {
  if (!isRecord(value) || 'then' in value) {
    throw new UserError('The config must be an object, as in "export default defineConfig({ … })".')
  }
  // Editors find a JSON file's schema by this key.
  const { $schema: _, ...given } = value
  config(given, '')
  return given
}
