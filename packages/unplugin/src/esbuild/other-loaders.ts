import type { Bundler } from '@gqlfold/build'
import type { OnLoadOptions, Plugin, PluginBuild } from 'esbuild'

type Loader = Parameters<PluginBuild['onLoad']>[1]

/**
 * Tells what another plugin loads for a file. esbuild has no call for that, so the plugins that are still to be set up
 * are watched as they add their `onLoad` callbacks. Of those that came before gqlfold, nothing can be known.
 */
export function otherLoaders({ initialOptions: { plugins = [] } }: PluginBuild): NonNullable<Bundler['load']> {
  const position = plugins.findIndex(({ name }) => name === 'gqlfold')
  const later = plugins.slice(position + 1).filter(({ name }) => name !== 'gqlfold')
  if (position !== 0 || later.some(Object.isFrozen)) return async () => 'unknown'

  const loaders: [OnLoadOptions, Loader][] = []
  for (const plugin of later) watchSetup(plugin, (...loader) => loaders.push(loader))

  return async (path) => {
    for (const [{ filter, namespace }, load] of loaders) {
      if ((namespace && namespace !== 'file') || path.search(filter) < 0) continue
      const { contents } = (await load({ path, namespace: 'file', suffix: '', pluginData: undefined, with: {} })) ?? {}
      if (contents !== undefined) return { text: Buffer.from(contents).toString() }
    }
    return undefined
  }
}

/** Holds for the plugin's next set-up only. */
function watchSetup(plugin: Plugin, note: PluginBuild['onLoad']): void {
  const { setup } = plugin
  plugin.setup = (build) => {
    plugin.setup = setup
    const onLoad: PluginBuild['onLoad'] = (options, load) => {
      note(options, load)
      build.onLoad(options, load)
    }
    return plugin.setup({ ...build, onLoad })
  }
}
