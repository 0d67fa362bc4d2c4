import { existsSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { isAbsolute, resolve as absolute } from 'node:path'
import type { ResolverFactory } from 'oxc-resolver'
import { cachedByStamp, readScript, readText } from '@gqlfold/project'
import { DATA_FILE, NO_FILE, type Host, type Target } from '@gqlfold/compiler'
import { loadResolver } from '../libraries.ts'
import { EXTENSION_ALIASES, EXTENSIONS, resolveNearby } from './resolve-nearby.ts'

let resolvers: ResolverFactory[] | undefined

function createResolvers(): ResolverFactory[] {
  const options = {
    extensions: EXTENSIONS,
    extensionAlias: EXTENSION_ALIASES,
    conditionNames: ['import', 'module', 'require', 'default'],
    mainFields: ['module', 'main'],
  }
  const withPaths = new (loadResolver().ResolverFactory)({ ...options, tsconfig: 'auto' })
  // A tsconfig that cannot be read fails every look-up, those that do not need it too.
  return [withPaths, withPaths.cloneWithOptions(options)]
}

function readIfPresent(filename: string): string | undefined {
  try {
    // A script has to stay as the bundler sees it, line ends too.
    return DATA_FILE.test(filename) ? readText(filename) : readScript(filename)
  } catch {
    return undefined
  }
}

// A barrel is asked for by each of its files. The same string is known to be unchanged without comparing its text.
const read = cachedByStamp(readIfPresent)

const namesGqlfold = cachedByStamp((filename) => !!readIfPresent(filename)?.includes('gqlfold'))

/** The folder of the installed package that a file belongs to. */
export const packageFolderOf = (filename: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(filename)?.[0]

/** What a resolved path comes to. An installed package is followed only if it names gqlfold, so React is never parsed. */
export function targetOf(path: string): Target {
  // With a query, or with no place on the disk, it is a module that the bundler makes.
  if (!isAbsolute(path) || path.includes('?')) return NO_FILE.withheld
  const folder = packageFolderOf(path)
  if (!folder || DATA_FILE.test(path)) return existsSync(path) ? path : NO_FILE.withheld
  return namesGqlfold(`${folder}/package.json`) || namesGqlfold(path) ? path : NO_FILE.unrelated
}

/** Reads the disk, and resolves as TypeScript and bundlers do. It sees every change that was made before it. */
export function createDiskHost(): Host {
  let isFresh = false
  return {
    read,
    resolve(specifier, importer) {
      if (isBuiltin(specifier)) return NO_FILE.unrelated
      const nearby = resolveNearby(specifier, importer)
      if (nearby && !nearby.includes('node_modules')) return nearby
      resolvers ??= createResolvers()
      if (!isFresh) resolvers[0]!.clearCache()
      isFresh = true
      for (const resolver of resolvers) {
        const { path } = resolver.resolveFileSync(absolute(importer), specifier)
        if (path) return targetOf(path)
      }
      return undefined
    },
  }
}
