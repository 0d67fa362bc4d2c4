import { defineConfig, type UserConfig } from 'tsdown'

const source = (entries: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, `packages/${path.replace('/', '/src/')}.ts`]))

const COMPONENT = /[\\/]components[\\/][\w-]+\.ts$/

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  fixedExtension: false,
  clean: false,
  dts: !process.env.GQLFOLD_SKIP_TYPES && { eager: true },
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
  outDir: process.env.GQLFOLD_OUT_DIR ?? 'dist',
  deps: { alwaysBundle: [/^@gqlfold\//], onlyBundle: [] },
}

export default defineConfig([
  {
    ...shared,
    platform: 'neutral',
    target: 'es2022',
    // 'use client' holds for a whole file. What needs React gets its own, so server components can call the rest.
    outputOptions: {
      banner: ({ moduleIds }) => (moduleIds.some((id) => COMPONENT.test(id)) ? "'use client';" : ''),
      codeSplitting: {
        groups: [
          // Some bundlers drop only whole files. What outlives folding, such as `enumValue`, must not share the builder's.
          { name: 'nodes', test: /runtime[\\/]src[\\/](error|document[\\/]nodes)\.ts$/, priority: 5 },
          { name: 'marks', test: /runtime[\\/]src[\\/].*(placeholder|remember)\.ts$/, priority: 2 },
          // Nor may folded code share the variants', the checks' or the printer's, which most of it does not need.
          { name: 'print', test: /runtime[\\/]src[\\/]document[\\/]print\.ts$/, priority: 4 },
          { name: 'fragments', test: /runtime[\\/]src[\\/]document[\\/](create-fragment|values)\.ts$/, priority: 3 },
          { name: 'decode', test: /runtime[\\/]src[\\/]packed[\\/]decode\.ts$/, priority: 2 },
          {
            name: 'checks',
            test: /runtime[\\/]src[\\/](model[\\/]to-document|document[\\/]refuse-reentry)\.ts$/,
            priority: 2,
          },
          { name: 'variants', test: /runtime[\\/]src[\\/]folded[\\/]variants\.ts$/, priority: 1 },
          // A group takes in what it imports, so these come first: the client needs them without the React layer.
          { name: 'outline', test: /runtime[\\/]src[\\/]text[\\/]read-outline\.ts$/, priority: 2 },
          { name: 'tokenize', test: /runtime[\\/]src[\\/]text[\\/]tokenize\.ts$/, priority: 3 },
          { name: 'react-shared', test: /packages[\\/]react[\\/]src[\\/](?!index)[\w-]+\.ts$/, priority: 1 },
          { name: 'react-components', test: /packages[\\/]react[\\/]src[\\/]components[\\/][\w-]+\.ts$/ },
        ],
      },
    },
    entry: source({
      index: 'runtime/index',
      client: 'client/index',
      apollo: 'adapters/apollo',
      urql: 'adapters/urql',
      react: 'react/index',
      drift: 'drift/index',
      'drift/react': 'drift/react/index',
      // Not exported: it keeps the hooks in a file apart from the options factories.
      'drift-components': 'drift/react/components/index',
      'drift/zod': 'drift/zod/index',
      folded: 'runtime/folded/index',
      // A file of its own, so that a bundler leaves out graphql-js with it.
      'query-builder': 'runtime/query-builder/create-query-builder',
    }),
  },
  {
    ...shared,
    platform: 'node',
    target: 'node20.19',
    shims: true,
    // CommonJS configs are written both as `require(x)()` and as `require(x).default()`.
    footer: ({ format }) =>
      format === 'cjs'
        ? { js: 'if (typeof module.exports === "function") module.exports.default = module.exports;' }
        : undefined,
    entry: source({
      compiler: 'build/compiler',
      vite: 'unplugin/vite',
      rollup: 'unplugin/rollup',
      webpack: 'unplugin/webpack',
      rolldown: 'unplugin/rolldown',
      rspack: 'unplugin/rspack',
      esbuild: 'unplugin/esbuild',
      loader: 'unplugin/loader',
      next: 'unplugin/next',
      swc: 'swc-plugin/index',
      jest: 'swc-plugin/jest',
      babel: 'babel-plugin/index',
      config: 'project/config/index',
      cli: 'cli/index',
    }),
  },
])
