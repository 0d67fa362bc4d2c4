import { posix, relative, resolve, sep } from 'node:path'
import { findConfig, loadConfig, loadSchema, readText, sourceOf, type GenerateConfig } from '@gqlfold/project'
import { escapePath, globSync } from 'tinyglobby'
import { unlessRefused } from './unless-refused.ts'

const PATTERNS = ['**/*.{graphql,graphqls,gql}', '**/*{schema,introspection}*.json']
const IGNORED = '**/{node_modules,dist,build,coverage}/**'
const MAX_DEPTH = 5
const MAX_TRIED = 20

const DEFINES_TYPES = /^(extend\s+)?(type|interface|input|enum|union|scalar)\s+\w+\s*([{@=]|implements|$)|"__schema"/m

/** The schemas of the working directory: a graphql-config file's, or else the likeliest files that make a whole one. */
export function findSchemas(): readonly GenerateConfig[] {
  const configured = unlessRefused(configuredSchemas)
  if (configured) return configured

  const rank = (path: string): number => path.split('/').length + (/schema/i.test(path) ? 0 : MAX_DEPTH)
  const files = globSync(PATTERNS, { ignore: IGNORED, deep: MAX_DEPTH })
    .filter((path) => unlessRefused(() => DEFINES_TYPES.test(readText(path))))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
  const candidates = files.flatMap((path) => {
    const [folder, extension] = [posix.dirname(path), posix.extname(path)]
    const isPart = (other: string): boolean =>
      other !== path && other.startsWith(`${folder}/`) && other.endsWith(extension)
    return extension !== '.json' && files.some(isPart) ? [`${escapePath(folder)}/**/*${extension}`, path] : path
  })
  const schema = [...new Set(candidates)].slice(0, MAX_TRIED).find((each) => unlessRefused(() => loadSchema(each)))
  return schema ? [{ schema }] : []
}

function configuredSchemas(): GenerateConfig[] | undefined {
  const found = findConfig('.')
  if (!found || found.isOurs) return undefined
  const { root, entries } = loadConfig(found.path)
  const fromHere = (pattern: string): string =>
    pattern.replace(
      /^(!?)(.*)/,
      (_, not: string, path: string) => not + relative('.', resolve(root, path)).replaceAll(sep, '/'),
    )
  return entries.map((entry) => {
    const source = sourceOf(entry.schema!)
    return 'sdl' in source ? { ...entry, schema: source.sdl.map(fromHere) } : entry
  })
}
