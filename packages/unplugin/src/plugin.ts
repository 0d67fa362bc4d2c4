import { checkBundle, matchesAny, recordOf, Session } from '@gqlfold/build'
import { mayHoldCalls } from '@gqlfold/compiler'
import type { PluginOptions } from '@gqlfold/project'
import type { Plugin, Rolldown } from 'vite'
import { BuildRecords } from './build-records.ts'
import { Dependents } from './dependents.ts'
import { Overlay } from './overlay.ts'
import { bundleOf } from './rollup/bundle-of.ts'
import { Sources, type Context } from './rollup/sources.ts'
import { schemaPlugin } from './schema-plugin.ts'
import { afterApp, viteHooks } from './vite-hooks.ts'

const NOT_SOURCE = [
  // Modules that another plugin makes up.
  /^\0/, // oxlint-disable-line no-control-regex
  /[?&](raw|url|inline)\b/,
  // A component's blocks, which its plugin cuts from the text that has been folded already.
  /\.(vue|svelte)\?([^?]*&)?type=/,
]

const environmentOf = (context: object): string =>
  (context as { environment?: { name: string } }).environment?.name ?? ''

function perEnvironment<Value>(create: () => Value): (environment: string) => Value {
  const values = new Map<string, Value>()
  return (environment) => values.get(environment) ?? values.set(environment, create()).get(environment)!
}

/** The plugins for Vite, Rollup and Rolldown, which share one plugin interface. */
export function createPlugins(framework: 'vite' | 'rollup' | 'rolldown', given: PluginOptions = {}): Plugin[] {
  const isRollup = framework === 'rollup'
  const session = new Session(given)
  const { include, exclude } = session.filter
  let print: ((line: string) => void) | undefined = console.log
  let isServing = false
  let runsTests = false
  let isDevelopment = false
  const overlay = new Overlay()
  const records = new BuildRecords((all) => {
    const line = session.finish(all)
    if (line) print?.(line)
  })
  const dependentsIn = perEnvironment(() => new Dependents())
  const sourcesIn = perEnvironment(() => new Sources())
  const keepingUnusedCode = new Set<string>()
  const isSource = (id: string): boolean => session.filter.accepts(id) && !matchesAny(NOT_SOURCE, id)

  const reporting: Partial<Plugin> = {
    options({ treeshake }) {
      const { annotations } = Object(treeshake) as { annotations?: boolean }
      if (treeshake === false || annotations === false) keepingUnusedCode.add(environmentOf(this))
    },
    buildStart() {
      sourcesIn(environmentOf(this)).startBuild()
    },
    buildEnd(error) {
      if (!error) records.collect(environmentOf(this), this)
    },
    generateBundle: {
      order: 'post',
      async handler(_options, files, isWrite) {
        const environment = environmentOf(this)
        const bundle = bundleOf(this, files, !isDevelopment && !keepingUnusedCode.has(environment))
        await records.check(environment, (folded) => checkBundle(session, folded, bundle))
        if (!isWrite) records.succeed(environment)
      },
    },
    writeBundle() {
      records.succeed(environmentOf(this))
    },
  }

  async function foldModule(
    context: Rolldown.TransformPluginContext,
    source: string,
    id: string,
  ): Promise<Rolldown.TransformResult> {
    const environment = environmentOf(context)
    const filename = id.split('?')[0]!
    const read: string[] = []
    let hasFailed = true
    try {
      const result = await session.fold(source, filename, {
        ...sourcesIn(environment).bundlerOf(context as Context, isSource),
        runsTests,
        watch: (file) => read.push(file),
        warn: (message) => context.warn(message),
      })
      hasFailed = false
      const meta = records.metaOf(id, recordOf(filename, result))
      return result.map ? { code: result.code, map: result.map, meta } : { meta }
    } catch (error) {
      if (isServing && environment === 'client') overlay.show(error)
      throw error
    } finally {
      for (const file of read) context.addWatchFile(file)
      dependentsIn(environment).note(filename, read, hasFailed)
    }
  }

  const transform: Plugin['transform'] = {
    // Before TypeScript is stripped or a component is split, so that `as const`, enums and places are the user's own.
    order: 'pre',
    // There is no filter on the code: a file with no call may hold a constant that another plugin has loaded.
    filter: { id: { include, exclude: [...exclude, ...NOT_SOURCE] } },
    handler(source, id) {
      // Older hosts know no `filter`.
      if (!isSource(id)) return null
      if (!isServing) sourcesIn(environmentOf(this)).arrive(id, source)
      return mayHoldCalls(source) ? foldModule(this, source, id) : null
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
    // Frameworks then keep more than they need: Vue hands every import to the template.
    isDevelopment = process.env.NODE_ENV === 'development'
    runsTests = config.plugins.some(({ name }) => name.startsWith('vitest'))
    print = config.isProduction ? (line) => config.logger.info(line) : undefined
  }
  return [
    { ...folding, ...viteHooks(records, overlay, dependentsIn), configResolved },
    { ...schemaPlugin(exclude), ...afterApp(records) },
  ]
}
