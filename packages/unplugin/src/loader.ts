import { dirname } from 'node:path'
import { FoldError, mightHoldCalls } from '@gqlfold/compiler'
import { composeMaps, recordOf, SCHEMA_FILES, schemaModule, Session } from '@gqlfold/build'
import { UserError, type PluginOptions } from '@gqlfold/project'
import type { LoaderContext } from './webpack/context.ts'

type InputMap = object | string | undefined

const sessions = new WeakMap<PluginOptions, Session>()

function sessionOf(context: LoaderContext): Session {
  const options = context.getOptions()
  const root = context.rootContext ?? process.cwd()
  if (sessions.get(options)?.root !== root) sessions.set(options, new Session(options, root))
  return sessions.get(options)!
}

/** Gives nothing for a file that stays as it is. */
async function transform(
  context: LoaderContext,
  content: Uint8Array,
  inputMap: InputMap,
): Promise<{ code: string; map?: object } | undefined> {
  const { resourcePath: filename, _module: module } = context
  if (module?.type?.startsWith('asset')) return undefined
  const source = new TextDecoder().decode(content)
  if (SCHEMA_FILES.test(filename)) {
    const code = schemaModule(filename, source)
    return code === undefined ? undefined : { code }
  }
  // Rspack keeps a module's `buildInfo` from one build of it to the next.
  if (module?.buildInfo?.gqlfold) module.buildInfo.gqlfold = undefined
  const session = sessionOf(context)
  if (!session.filter.accepts(filename) || !mightHoldCalls(source)) return undefined

  const resolve = context.getResolve({ dependencyType: 'esm' })
  const result = await session.fold(source, filename, {
    resolve: async (specifier, importer) => (await resolve(dirname(importer), specifier)) || undefined,
    watch: (file) => context.addDependency(file),
    warn: (message) => context.emitWarning(plainError(message)),
  })
  if (module?.buildInfo) module.buildInfo.gqlfold = recordOf(filename, result)
  if (result.code === source) return undefined
  return { code: result.code, map: context.sourceMap === false ? undefined : composeMaps(result.map!, inputMap) }
}

/** Shown without a stack. It has no class of ours, which webpack could not store in its disk cache. */
const plainError = (message: string): Error => Object.assign(new Error(message), { hideStack: true, stack: '' })

function run(this: LoaderContext, content: Uint8Array, inputMap?: InputMap, meta?: object): void {
  const done = this.async()
  transform(this, content, inputMap).then(
    // An earlier loader's `meta` may hold the tree of the code as it was.
    (output) => (output ? done(null, output.code, output.map) : done(null, content, inputMap, meta)),
    (error: Error) =>
      done(error instanceof FoldError || error instanceof UserError ? plainError(error.message) : error),
  )
}

/**
 * The gqlfold loader, for Turbopack, webpack and Rspack. It folds scripts, and makes modules of schema files.
 * It takes bytes, so a file that it has no business with passes through whole.
 *
 * @example
 * export default { module: { rules: [{ test: /\.tsx?$/, enforce: 'pre', loader: 'gqlfold/loader' }] } }
 */
const loader: typeof run & { raw: boolean } = Object.assign(run, { raw: true })

export default loader
