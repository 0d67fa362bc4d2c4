import { composeMaps, recordOf, SCHEMA_FILES, schemaModule, Session } from '@gqlfold/build'
import { FoldError, mayHoldCalls } from '@gqlfold/compiler'
import { UserError } from '@gqlfold/project'
import { bundlerOf } from './webpack/bundler-of.ts'
import type { LoaderContext, LoaderOptions } from './webpack/context.ts'
import { plainError } from './webpack/plain-error.ts'

type InputMap = object | string | undefined

const sessions = new WeakMap<LoaderOptions, Session>()

function sessionOf(context: LoaderContext): Session {
  const options = context.getOptions()
  const root = context.rootContext ?? process.cwd()
  const { isBundleChecked: _, ...given } = options
  if (sessions.get(options)?.root !== root) sessions.set(options, new Session(given, root))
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
  if (!session.filter.accepts(filename)) return undefined
  // With no check of the bundle to follow, `strict` holds only if every file is read.
  if (!mayHoldCalls(source) && (context.getOptions().isBundleChecked || !session.options.strict)) return undefined

  const result = await session.fold(source, filename, {
    ...bundlerOf(context),
    watch: (file) => context.addDependency(file),
    warn: (message) => context.emitWarning(plainError(message)),
  })
  if (module?.buildInfo) module.buildInfo.gqlfold = recordOf(filename, result)
  if (result.code === source) return undefined
  return { code: result.code, map: context.sourceMap === false ? undefined : composeMaps(result.map!, inputMap) }
}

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
