import { readFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import {
  checkBundle,
  recordOf,
  SCHEMA_FILES,
  schemaModule,
  Session,
  type FileRecord,
  type Resolution,
} from '@gqlfold/build'
import { mayHoldCalls } from '@gqlfold/compiler'
import { checkOptions, type PluginOptions } from '@gqlfold/project'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { bundleOf } from './esbuild/bundle-of.ts'
import { errorMessages, messageOf } from './esbuild/messages.ts'
import { otherLoaders } from './esbuild/other-loaders.ts'
import { withInlineMap } from './esbuild/with-inline-map.ts'

const SCRIPTS = /\.[cm]?[jt]sx?$/
const SCRIPT_LOADERS = new Set<Loader>(['js', 'jsx', 'ts', 'tsx'])

function setup(build: PluginBuild, given: PluginOptions): void {
  const { absWorkingDir, loader: loaders = {}, sourcemap, logLevel } = build.initialOptions
  const session = new Session(given, absWorkingDir)
  const records = new Map<string, FileRecord>()
  const load = otherLoaders(build)
  let warnings: PartialMessage[] = []
  // The check of the bundle reads it.
  build.initialOptions.metafile = true

  async function resolve(specifier: string, importer: string): Promise<Resolution | undefined> {
    const found = await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: 'import-statement' })
    if (found.errors.length) return undefined
    return found.namespace === 'file' && !found.external ? { id: found.path } : 'withheld'
  }

  async function foldFile(path: string, loader: Loader): Promise<OnLoadResult | undefined> {
    const source = await readFile(path, 'utf8')
    if (!mayHoldCalls(source)) return undefined
    const watchFiles: string[] = []
    try {
      // Warnings are taken from the result, where they still have their places.
      const watcher = { resolve, load, watch: (file: string) => void watchFiles.push(file), warn() {} }
      const result = await session.fold(source, path, watcher)
      records.set(path, recordOf(path, result))
      warnings.push(...result.warnings.map(messageOf))
      // Any answer, even one with no contents, would keep the file from the next plugin.
      if (result.code === source) return undefined
      return { contents: sourcemap ? withInlineMap(result, path) : result.code, loader, watchFiles }
    } catch (error) {
      return { errors: errorMessages(error), watchFiles: [path, ...watchFiles] }
    }
  }

  build.onStart(() => {
    records.clear()
    warnings = []
  })

  build.onLoad({ filter: SCRIPTS, namespace: 'file' }, ({ path, with: attributes }) => {
    const extension = extname(path)
    const loader = loaders[extension] ?? (extension.replace(/^\.[cm]?/, '') as Loader)
    const isSource = SCRIPT_LOADERS.has(loader) && !attributes?.type && session.filter.accepts(path)
    return isSource ? foldFile(path, loader) : undefined
  })

  build.onLoad({ filter: SCHEMA_FILES, namespace: 'file' }, async ({ path, suffix }) => {
    if (suffix || loaders[extname(path)] || session.filter.exclude.some((each) => each.test(path))) return undefined
    try {
      // The app's own way of importing a schema comes first.
      if (typeof (await load(path)) === 'object') return undefined
      return { contents: schemaModule(path, await readFile(path, 'utf8')), loader: 'js' }
    } catch (error) {
      return { errors: errorMessages(error), watchFiles: [path] }
    }
  })

  build.onEnd(async (result) => {
    if (result.errors.length) return { warnings }
    try {
      const folded = [...records.values()]
      const bundle = bundleOf(result, build.initialOptions, session.root)
      const line = session.finish([bundle ? await checkBundle(session, folded, bundle) : { records: folded }])
      // esbuild has no production mode, and its standard output may be the bundle.
      if (line && build.initialOptions.minify && logLevel !== 'silent' && logLevel !== 'error') console.error(line)
      return { warnings }
    } catch (error) {
      return { errors: errorMessages(error), warnings }
    }
  })
}

/**
 * The gqlfold plugin for esbuild. Put it before other plugins that load scripts.
 *
 * @example
 * import gqlfold from 'gqlfold/esbuild'
 * await esbuild.build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [gqlfold()] })
 */
export default function gqlfold(options: PluginOptions = {}): { name: string; setup(build: object): void } {
  checkOptions(options)
  return { name: 'gqlfold', setup: (build) => setup(build as PluginBuild, options) }
}
