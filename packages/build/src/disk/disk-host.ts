import { existsSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { isAbsolute, resolve as absolute } from 'node:path'
import type { ResolverFactory } from 'oxc-resolver'
import { readScript, readText } from '@gqlfold/project'
import { DATA_FILE, type Host } from '@gqlfold/compiler'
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

/** An installed package is followed only if it names gqlfold, so that React and its like are never parsed. */
export function isWorthReading(filename: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(filename)?.[0]
  if (!folder || DATA_FILE.test(filename)) return isAbsolute(filename) && existsSync(filename)
  return [`${folder}/package.json`, filename].some((file) => readIfPresent(file)?.includes('gqlfold'))
}

/** Reads the disk, and resolves as TypeScript and bundlers do. It remembers nothing from earlier hosts. */
export function createNodeHost(): Host {
  let isFresh = false
  return {
    read: readIfPresent,
    resolve(specifier, importer) {
      if (isBuiltin(specifier)) return undefined
      const nearby = resolveNearby(specifier, importer)
      if (nearby && !nearby.includes('node_modules')) return nearby
      resolvers ??= createResolvers()
      if (!isFresh) resolvers[0]!.clearCache()
      isFresh = true
      for (const resolver of resolvers) {
        const { path } = resolver.resolveFileSync(absolute(importer), specifier)
        if (path) return isWorthReading(path.replace(/\?.*/, '')) ? path : undefined
      }
      return undefined
    },
  }
}
