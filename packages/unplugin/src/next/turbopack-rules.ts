import { CALL_SIGNS } from '@gqlfold/compiler'
import { Session } from '@gqlfold/build'
import { UserError, type PluginOptions } from '@gqlfold/project'
import { loaderPath } from '../webpack/loader-path.ts'

export type Rules = Record<string, unknown>

const SCRIPTS = '*.{js,jsx,ts,tsx,mjs,cjs,mts,cts}'
const SCHEMA_EXTENSIONS = ['graphql', 'graphqls', 'gql']

function isJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  const isPlain = [Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain && Object.values(value).every(isJson)
}

function asJson(options: PluginOptions): PluginOptions {
  const name = Object.entries(options).find(([, value]) => !isJson(value))?.[0]
  if (name) {
    throw new UserError(
      `Turbopack gives a loader only JSON, and gqlfold's option "${name}" is not. Use a glob or a path, or move the option to "fold" in gqlfold.config.ts.`,
    )
  }
  return JSON.parse(JSON.stringify(options)) as PluginOptions
}

/** The user's rules, and ours. A kind of schema file that the user has a rule for stays the user's. */
export function turbopackRules(options: PluginOptions, own: Rules = {}): Rules {
  const loaders = [{ loader: loaderPath(), options: asJson(options) }]
  const { strict, exclude } = new Session(options).options
  // Turbopack tests these itself, so most files never reach Node. It shows no bundle to check, so `strict` reads them all.
  // An `exclude` may let installed packages in.
  const conditions = [...(strict ? [] : [{ content: CALL_SIGNS }]), ...(exclude ? [] : [{ not: 'foreign' }])]
  const isTaken = (extension: string): boolean =>
    Object.keys(own).some((glob) => new RegExp(`[.{,]${extension}(?:$|[,}])`).test(glob))
  const schemas = SCHEMA_EXTENSIONS.filter((extension) => !isTaken(extension))
  return {
    ...own,
    ...Object.fromEntries(schemas.map((extension) => [`*.${extension}`, { loaders, as: '*.js' }])),
    [SCRIPTS]: [own[SCRIPTS] ?? [], { ...(conditions.length && { condition: { all: conditions } }), loaders }].flat(),
  }
}
