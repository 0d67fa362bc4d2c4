import { readFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import { mightHoldCalls } from '@gqlfold/compiler'
import { recordOf, SCHEMA_FILES, schemaModule, Session, type FileRecord } from '@gqlfold/build'
import { checkOptions, type PluginOptions } from '@gqlfold/project'
import type { Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild'
import { errorMessages, messageOf } from './esbuild/messages.ts'
import { withInlineMap } from './esbuild/with-inline-map.ts'

const SCRIPTS = /\.[cm]?[jt]sx?$/
const SCRIPT_LOADERS = new Set<Loader>(['js', 'jsx', 'ts', 'tsx'])

function setup(build: PluginBuild, given: PluginOptions): void {
  const { absWorkingDir, loader: loaders = {}, sourcemap, logLevel } = build.initialOptions
  const session = new Session(given, absWorkingDir)
  const records = new Map<string, FileRecord>()
  let warnings: PartialMessage[] = []

  async function resolve(specifier: string, importer: string): Promise<string | undefined> {
    const found = await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: 'import-statement' })
    return found.namespace === 'file' && !found.external ? found.path : undefined
  }

  async function foldFile(path: string, loader: Loader): Promise<OnLoadResult | undefined> {
    const source = await readFile(path, 'utf8')
    if (!mightHoldCalls(source)) return undefined
    const watchFiles: string[] = []
    try {
      // Warnings are taken from the result, where they still have their places.
      const watcher = { resolve, watch: (file: string) => void watchFiles.push(file), warn() {} }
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
      return { contents: schemaModule(path, await readFile(path, 'utf8')), loader: 'js' }
    } catch (error) {
      return { errors: errorMessages(error), watchFiles: [path] }
    }
  })

  build.onEnd(({ errors }) => {
    if (errors.length) return { warnings }
    try {
      const line = session.finish(records.values())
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
