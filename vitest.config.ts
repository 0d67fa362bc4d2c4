import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', 'test/released/fixtures/**', ...exclude],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Programs are run as native ES modules, through `vm.SourceTextModule`.
    execArgv: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
    // The built package is tested as Node loads it, not as Vite would rewrite it.
    server: { deps: { external: [/\/dist\//] } },
  },
})

/** The hooks again, with everything that imports React passed through Vite, which points it at version 18. */
const react18 = {
  resolve: {
    alias: [{ find: /^react(-dom)?(?=\/|$)/, replacement: join(import.meta.dirname, 'test/react-18/node_modules/$&') }],
  },
  test: {
    ...project('react-18', ['test/react/hooks.test.ts']).test,
    server: { deps: { inline: [/@tanstack/, /\/dist\/react/] } },
  },
}

export default defineConfig({
  // Node gives `graphql` 16 its CommonJS build; a second copy would fail its own `instanceof` checks.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    maxWorkers: 2,
    projects: [
      project(
        'unit',
        ['{packages,playground,bench,test}/**/*.test.{ts,tsx}'],
        ['test/{corpus,slow,browser,backends}/**'],
      ),
      react18,
      project('corpus', ['test/corpus/**/*.test.ts']),
      project('browser', ['test/browser/**/*.test.{ts,tsx}']),
      project('backends', ['test/backends/**/*.test.ts']),
      project('slow', ['test/slow/**/*.test.ts']),
    ].map((config) => ({ ...config, extends: true as const })),
  },
})
