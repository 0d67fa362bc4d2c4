import { dirname } from 'node:path'
import { promisify } from 'node:util'
import type { Bundler } from '@gqlfold/build'
import type { LoaderContext, Rule } from './context.ts'

/** What a function among the `externals` is given. */
interface Request {
  readonly context: string
  readonly request: string
  readonly dependencyType: 'esm'
  readonly contextInfo: { readonly issuer: string; readonly issuerLayer: string | null }
  readonly getResolve: LoaderContext['getResolve']
}

type Callback = (error: Error | null | undefined, result?: unknown) => void

const ask = (decide: (...args: unknown[]) => unknown, request: Request): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const callback: Callback = (error, result) => (error ? reject(error) : resolve(result))
    const promise = decide.length === 3 ? decide(request.context, request.request, callback) : decide(request, callback)
    if (promise instanceof Promise) promise.then(resolve, reject)
    else if (decide.length < 2) resolve(promise)
  })

/** Whether the `externals` option takes a request. It gives nothing where the option does not name it. */
async function isExternal(externals: unknown, request: Request): Promise<boolean | undefined> {
  if (typeof externals === 'string') return externals === request.request || undefined
  if (externals instanceof RegExp) return request.request.search(externals) >= 0 || undefined
  if (Array.isArray(externals)) {
    for (const each of externals) {
      const answer = await isExternal(each, request)
      if (answer !== undefined) return answer
    }
    return undefined
  }
  const byRequest = Object(externals) as Record<string, unknown>
  const result =
    typeof externals === 'function'
      ? await ask(externals as () => unknown, request)
      : Object.hasOwn(byRequest, request.request)
        ? byRequest[request.request]
        : undefined
  return result === undefined ? undefined : result !== false
}

/** The pattern of a `NormalModuleReplacementPlugin`, which webpack and Rspack keep under different names. */
function replacedBy(plugin: unknown): RegExp | [] {
  const { resourceRegExp, _args: args } = Object(plugin) as { resourceRegExp?: RegExp; _args?: RegExp[] }
  return (Object(plugin).constructor.name === 'NormalModuleReplacementPlugin' && (resourceRegExp ?? args?.[0])) || []
}

const resolveOptionsOf = (rule: Rule | null | undefined): object[] =>
  rule
    ? [
        ...(rule.resolve ? [rule.resolve] : []),
        ...[...(rule.rules ?? []), ...(rule.oneOf ?? [])].flatMap(resolveOptionsOf),
      ]
    : []

/** webpack's view of an import. Its resolver knows aliases, but neither externals nor replaced modules. */
export function bundlerOf(loader: LoaderContext): Bundler {
  const resolve = loader.getResolve({ dependencyType: 'esm' })
  const { externals, plugins = [] } = loader._compiler?.options ?? {}
  const patterns = plugins.flatMap(replacedBy)
  const isReplaced = (text: string): boolean => patterns.some((pattern) => text.search(pattern) >= 0)
  const { fs, _compiler: compiler } = loader
  // Rspack's resolver for loaders leaves out the options of rules, so an answer holds only if each of those gives it too.
  const ofRules = resolveOptionsOf(compiler?.rspack ? compiler.options.module : undefined).map((options) =>
    loader.getResolve({ ...options, dependencyType: 'esm' }),
  )

  return {
    async resolve(request, issuer) {
      const context = dirname(issuer)
      const contextInfo = { issuer, issuerLayer: loader._module?.layer ?? null }
      const getResolve = loader.getResolve.bind(loader)
      if (
        isReplaced(request) ||
        (await isExternal(externals, { context, request, dependencyType: 'esm', contextInfo, getResolve }))
      ) {
        return 'withheld'
      }
      const id = await resolve(context, request)
      const others = await Promise.all(ofRules.map((each) => each(context, request).catch(() => id)))
      if (others.some((other) => other !== id)) return 'withheld'
      // An alias of `false` gives an empty module.
      return id === false || (id && isReplaced(id)) ? 'withheld' : id ? { id } : undefined
    },
    // Plugins for virtual modules put their files into this file system.
    load:
      loader._compiler &&
      fs?.readFile &&
      (async (filename) => ({ text: String(await promisify(fs.readFile.bind(fs))(filename)) })),
  }
}
