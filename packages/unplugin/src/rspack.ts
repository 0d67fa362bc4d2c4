import type { PluginOptions } from '@gqlfold/project'
import { createPlugin, type WebpackPlugin } from './webpack/create-plugin.ts'

/**
 * The gqlfold plugin for Rspack.
 *
 * @example
 * import gqlfold from 'gqlfold/rspack'
 * export default { plugins: [gqlfold()] }
 */
export default function gqlfold(options: PluginOptions = {}): WebpackPlugin {
  return createPlugin(options)
}
