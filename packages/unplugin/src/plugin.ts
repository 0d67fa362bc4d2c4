import type { Plugin } from 'vite'
import { CALL_SIGNS } from '@gqlfold/compiler'
import { BuilderReach, matchesAny, recordOf, Session } from '@gqlfold/build'
import type { PluginOptions } from '@gqlfold/project'
import { BuildRecords } from './build-records.ts'
import { Dependents } from './dependents.ts'
import { hostResolver } from './host-resolver.ts'
import { Overlay } from './overlay.ts'
import { schemaPlugin } from './schema-plugin.ts'
import { afterApp, viteHooks } from './vite-hooks.ts'

const NOT_SOURCE = [
  // Modules that another plugin makes up.
  /^\0/, // oxlint-disable-line no-control-regex
  /[?&](raw|url|inline)\b/,
  // A component's blocks, which its plugin cuts from the text that has been folded already.
  /\.(vue|svelte)\?(.*&)?type=/,
]

/** Marks a module for Rollup's cache, as a change to its imports may give it calls. */
const NO_CALLS = { meta: { gqlfold: recordOf('', { calls: [], operations: [] }) } }

const environmentOf = (context: object): string =>
  (context as { environment?: { name: string } }).environment?.name ?? ''

/** The plugins for Vite, Rollup and Rolldown, which share one plugin interface. */
export function createPlugins(framework: 'vite' | 'rollup' | 'rolldown', given: PluginOptions = {}): Plugin[] {
  const isRollup = framework === 'rollup'
  const session = new Session(given)
  const { include, exclude } = session.filter
  let print: ((line: string) => void) | undefined = console.log
  let isServing = false
  const overlay = new Overlay()
  const records = new BuildRecords((all) => {
    const line = session.finish(all)
    if (line) print?.(line)
  })
  const dependents = new Map<string, Dependents>()
  const dependentsIn = (environment: string): Dependents =>
    dependents.get(environment) ?? dependents.set(environment, new Dependents()).get(environment)!

  /** One for each build that is under way and will not be repeated. */
  const reaches = new Map<string, BuilderReach>()

  const reporting: Partial<Plugin> = {
    buildStart() {
      if (!this.meta.watchMode && !isServing) reaches.set(environmentOf(this), new BuilderReach())
    },
    buildEnd(error) {
      reaches.delete(environmentOf(this))
      if (!error) records.collect(environmentOf(this), this)
    },
    generateBundle: {
      order: 'post',
      handler(_options, _bundle, isWrite) {
        if (!isWrite) records.succeed(environmentOf(this))
      },
    },
    writeBundle() {
      records.succeed(environmentOf(this))
    },
  }

  const transform: Plugin['transform'] = {
    // Before TypeScript is stripped or a component is split, so that `as const`, enums and places are the user's own.
    order: 'pre',
    filter: { id: { include, exclude: [...exclude, ...NOT_SOURCE] }, code: CALL_SIGNS },
    async handler(source, id) {
      // Older hosts know no `filter`.
      if (!session.filter.accepts(id) || matchesAny(NOT_SOURCE, id) || !CALL_SIGNS.test(source)) return null
      const filename = id.replace(/\?.*/, '')
      const resolve = hostResolver(this)
      const reach = reaches.get(environmentOf(this))
      if (reach && !(await reach.mayReach(source, filename, resolve))) return isRollup ? NO_CALLS : null
      const read: string[] = []
      let hasFailed = true
      try {
        const result = await session.fold(source, filename, {
          resolve,
          watch: (file) => read.push(file),
          warn: (message) => this.warn(message),
        })
        hasFailed = false
        const meta = records.metaOf(id, recordOf(filename, result))
        return result.map ? { code: result.code, map: result.map, meta } : { meta }
      } catch (error) {
        if (isServing && environmentOf(this) === 'client') overlay.show(error)
        throw error
      } finally {
        for (const file of read) this.addWatchFile(file)
        dependentsIn(environmentOf(this)).note(filename, read, hasFailed)
      }
    },
  }

  const folding: Plugin = { name: 'gqlfold', enforce: 'pre', transform, ...reporting }
  if (framework === 'rolldown') return [folding, schemaPlugin(exclude)]
  if (isRollup) {
    // Outside watch mode, Rollup takes a module from its cache without a look at the files that it has read.
    function shouldTransformCachedModule(
      this: { meta: { watchMode: boolean } },
      { meta }: { meta: { gqlfold?: unknown } },
    ): true | null {
      return meta.gqlfold && !this.meta.watchMode ? true : null
    }
    return [Object.assign(folding, { shouldTransformCachedModule }), schemaPlugin(exclude)]
  }
  const configResolved: Plugin['configResolved'] = (config) => {
    session.root = config.root
    isServing = config.command === 'serve'
    print = config.isProduction ? (line) => config.logger.info(line) : undefined
  }
  return [
    { ...folding, ...viteHooks(records, overlay, dependentsIn), configResolved },
    { ...schemaPlugin(exclude), ...afterApp(records) },
  ]
}
