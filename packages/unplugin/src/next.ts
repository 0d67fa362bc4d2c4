import type { PluginOptions } from '@gqlfold/project'
import { turbopackRules, type Rules } from './next/turbopack-rules.ts'
import { createPlugin } from './webpack/create-plugin.ts'

interface WebpackConfig {
  plugins?: unknown[]
}

interface NextConfig {
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
  readonly turbopack?: { readonly rules?: Rules }
}

function extend(config: NextConfig, options: PluginOptions): NextConfig {
  // Next.js builds for the server, then the edge, then the client.
  const plugin = createPlugin(options, 'client')
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: turbopackRules(options, config.turbopack?.rules) },
    webpack(initial, context) {
      const own = config.webpack ? config.webpack(initial, context) : initial
      ;(own.plugins ??= []).push(plugin)
      return own
    },
  }
}

/**
 * Turns gqlfold on in a Next.js config, for Turbopack and for webpack. The config may be an object, a promise of one,
 * or a function that gives either.
 *
 * @example
 * // next.config.ts
 * import { withGqlfold } from 'gqlfold/next'
 * export default withGqlfold({ reactStrictMode: true }, { strict: true })
 */
export function withGqlfold<Config extends object>(config: Config = {} as Config, options: PluginOptions = {}): Config {
  if (typeof config === 'function') {
    return ((...args: unknown[]) => withGqlfold((config as (...args: unknown[]) => object)(...args), options)) as Config
  }
  if (config instanceof Promise) return config.then((settled) => withGqlfold(settled, options)) as Config
  return extend(config, options) as Config
}
