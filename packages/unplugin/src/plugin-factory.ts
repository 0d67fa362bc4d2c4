import type { PluginOptions } from '@gqlfold/project'

/** Fits any version of Vite, Rollup and Rolldown. A bundler's own type would have to be installed, and of the same version. */
export type PluginFactory = (options?: PluginOptions) => { name: string }[]
