import { readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { cachedByStamp } from '@gqlfold/project'

export const EXTENSIONS: string[] = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs', '.json']

/** TypeScript has people import a source file by the name that it will have once it is compiled. */
export const EXTENSION_ALIASES: Record<string, string[]> = {
  '.js': ['.js', '.ts', '.tsx'],
  '.jsx': ['.jsx', '.tsx'],
  '.mjs': ['.mjs', '.mts'],
  '.cjs': ['.cjs', '.cts'],
}

const entriesOf = cachedByStamp((folder) => {
  try {
    return new Map(readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name, entry.isFile()]))
  } catch {
    return new Map<string, boolean>()
  }
})

/**
 * Resolves the commonest import, a relative one of a plain file or folder, for a `stat` of its folder. The full resolver has to
 * forget everything before each fold, as it cannot tell what has changed.
 */
export function resolveNearby(specifier: string, importer: string): string | undefined {
  if (!/^\.\.?\/.*[^./]$/.test(specifier)) return undefined
  const target = resolve(dirname(importer), specifier)
  const folder = dirname(target)
  const name = basename(target)
  const extension = /\.\w+$/.exec(name)?.[0] ?? ''
  const candidates = EXTENSION_ALIASES[extension]?.map((alias) => name.slice(0, -extension.length) + alias) ?? [
    name,
    ...EXTENSIONS.map((each) => name + each),
  ]
  const entries = entriesOf(folder)
  const found = candidates.find((candidate) => entries.has(candidate))
  if (found && entries.get(found)) return join(folder, found)
  const isPlainFolder =
    found === name && !candidates.some((each) => entries.get(each)) && !entriesOf(target).has('package.json')
  const index = isPlainFolder && EXTENSIONS.map((each) => `index${each}`).find((each) => entriesOf(target).get(each))
  return index ? join(target, index) : undefined
}
