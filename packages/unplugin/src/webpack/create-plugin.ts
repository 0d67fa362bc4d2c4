import { checkBundle, fingerprint, SCHEMA_FILES, Session, type Built, type FileRecord } from '@gqlfold/build'
import { checkOptions, UserError, type PluginOptions } from '@gqlfold/project'
import { bundleOf } from './bundle-of.ts'
import type { BuiltModule, Compilation, Compiler, LoaderOptions } from './context.ts'
import { loaderPath } from './loader-path.ts'
import { plainError } from './plain-error.ts'

/** A plugin for webpack or Rspack. */
export interface WebpackPlugin {
  apply(compiler: object): void
}

/**
 * Adds the loader's rules, and writes the report once every compiler that shares the plugin has succeeded.
 * `lastCompiler` names one to wait for, where a framework makes each compiler only after the one before has run.
 */
export function createPlugin(given: PluginOptions, lastCompiler?: string): WebpackPlugin {
  checkOptions(given)
  /** Each compiler's build. It has none until it has run, while it runs again, and after a failure. */
  const builds = new Map<string, Built | undefined>()
  let isLastKnown = !lastCompiler

  function apply(compiler: Compiler): void {
    const { options, hooks } = compiler
    const session = new Session(given, compiler.context)
    const loaderOptions: LoaderOptions = { ...given, isBundleChecked: true }
    // The ident is part of a module's name in the disk cache, so other options never meet this build's output.
    const use = [{ loader: loaderPath(), options: loaderOptions, ident: `gqlfold-${fingerprint(loaderOptions)}` }]
    const isSchema = (path: string): boolean => SCHEMA_FILES.test(path)
    options.module.rules.unshift(
      // Before TypeScript is stripped, so that `as const`, enums and the places in errors are the user's own.
      { enforce: 'pre', test: (path: string) => !isSchema(path) && session.filter.accepts(path), use },
      // Last, so that the app's own way of importing a schema comes first.
      { enforce: 'post', test: SCHEMA_FILES, exclude: session.filter.exclude, use },
    )

    // A compiler that is made again from the same config takes the earlier one's place.
    const key = fingerprint(options.name, options.entry, options.target, options.output.path, options.output.filename)
    builds.set(key, undefined)
    isLastKnown ||= options.name === lastCompiler
    let current: { compilation: Compilation; records: FileRecord[]; modules: BuiltModule[]; built?: Built }

    hooks.thisCompilation.tap('gqlfold', (compilation) => {
      current = { compilation, records: [], modules: [] }
      builds.set(key, undefined)
    })
    // Child compilers come here too, and so do the modules from a cache, for which no loader has run.
    hooks.compilation.tap('gqlfold', (compilation) =>
      compilation.hooks.finishModules.tap('gqlfold', (modules) => {
        if (compilation === current.compilation) current.modules = [...modules]
        for (const { buildInfo } of modules) if (buildInfo?.gqlfold) current.records.push(buildInfo.gqlfold)
      }),
    )
    hooks.afterCompile.tapPromise('gqlfold', async (compilation) => {
      if (compilation !== current.compilation || compilation.errors.length || options.mode === 'development') return
      try {
        current.built = await checkBundle(session, current.records, bundleOf(compilation, current.modules, options))
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        compilation.errors.push(plainError(error.message))
      }
    })
    hooks.done.tap('gqlfold', (stats) => {
      if (stats.hasErrors()) return
      const all = [...builds.set(key, current.built ?? { records: current.records }).values()]
      if (!isLastKnown || !all.every((each) => each !== undefined)) return
      const line = session.finish(all)
      if (line && options.mode !== 'development') console.log(line)
    })
  }

  return { apply }
}
