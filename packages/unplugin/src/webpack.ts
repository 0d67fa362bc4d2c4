import type { PluginOptions } from '@gqlfold/project'
import { createPlugin, type WebpackPlugin } from './webpack/create-plugin.ts'

/**
 * The gqlfold plugin for webpack.
 *
 * @example
 * import gqlfold from 'gqlfold/webpack'
 * export default { plugins: [gqlfold()] }
 */
export default function gqlfold(options: PluginOptions = {}): WebpackPlugin {
  return createPlugin(options)
}
