import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import gqlfoldEsbuild from 'gqlfold/esbuild'
import gqlfoldRolldown from 'gqlfold/rolldown'
import gqlfoldRollup from 'gqlfold/rollup'
import gqlfoldRspack from 'gqlfold/rspack'
import gqlfoldVite from 'gqlfold/vite'
import gqlfoldWebpack from 'gqlfold/webpack'
import { print } from 'graphql'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import { build, createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { loadWebpack, runJest, runMain, runWebpack, webpackConfig } from '../support/hosts.ts'
import { createProject, ROOT } from '../support/project.ts'

const ON_DISK = 'export const EMAIL = false'
const REPLACEMENT = 'export const EMAIL = true'
const MAIN = `import { gqfn } from 'gqlfold'
  import { EMAIL } from './flags.js'
  export const main = () => gqfn(['id', EMAIL && 'email'])`
const OPTIONS = { report: false }

/** The built app, in `out/`, finds the other value beside it. */
const project = () =>
  createProject({
    'src/main.js': MAIN,
    'src/flags.js': ON_DISK,
    'src/other.js': REPLACEMENT,
    'out/flags.js': REPLACEMENT,
  })
const oneLine = (document) => print(document).replace(/\s+/g, ' ')
const expectReplaced = (root) => expect(oneLine(runMain(join(root, 'out/main.js')))).toBe('{ id email }')

const loading = { name: 'flags', load: (id) => (id.endsWith('flags.js') ? REPLACEMENT : null) }
const virtual = {
  name: 'flags',
  enforce: 'pre',
  resolveId: (id) => (id === './flags.js' ? '\0flags' : null),
  load: (id) => (id === '\0flags' ? REPLACEMENT : null),
}
const external = {
  name: 'flags',
  enforce: 'pre',
  resolveId: (id) => (id === './flags.js' ? { id, external: true } : null),
}

const rewriting = {
  name: 'flags',
  transform: (code, id) => (id.endsWith('flags.js') ? code.replace('false', 'true') : null),
}

describe.each(
  Object.entries({ rewrites: rewriting, loads: loading, 'makes up': virtual, 'leaves external': external }),
)('a constant is not read from the disk where a plugin %s its module', (_, plugin) => {
  test.each([
    ['rollup', rollup, gqlfoldRollup],
    ['rolldown', rolldown, gqlfoldRolldown],
  ])('%s', async (_, bundler, gqlfold) => {
    const root = project()
    const input = join(root, 'src/main.js')
    const bundle = await bundler({
      input,
      external: [/^gqlfold/],
      makeAbsoluteExternalsRelative: false,
      plugins: [gqlfold(OPTIONS), plugin],
    })
    await bundle.write({ dir: join(root, 'out') })
    expectReplaced(root)
  })

  test('vite', async () => {
    const root = project()
    const output = {
      ssr: 'src/main.js',
      outDir: 'out',
      emptyOutDir: false,
      rolldownOptions: { makeAbsoluteExternalsRelative: false },
    }
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [gqlfoldVite(OPTIONS), plugin],
      build: output,
    })
    expectReplaced(root)
  })
})

test.each([
  ['rollup', rollup, gqlfoldRollup],
  ['rolldown', rolldown, gqlfoldRolldown],
])('%s builds a cycle although a resolver waits for each module', async (_, bundler, gqlfold) => {
  const root = createProject({
    'src/main.js': `import { Q } from './index.js'; export const main = () => Q()`,
    'src/index.js': `export * from './flags.js'; export * from './q.js'`,
    'src/flags.js': REPLACEMENT,
    'src/q.js': `import { gqfn } from 'gqlfold'; import { EMAIL } from './index.js'; export const Q = () => gqfn(['id', EMAIL && 'email'])`,
  })
  const waiting = {
    name: 'waiting',
    async resolveId(specifier, importer) {
      const resolved = await this.resolve(specifier, importer)
      if (resolved && !resolved.external) await this.load(resolved)
      return resolved
    },
  }
  const plugins = [gqlfold({ ...OPTIONS, strict: true }), waiting]
  await (
    await bundler({ input: join(root, 'src/main.js'), external: [/^gqlfold/], plugins })
  ).write({ dir: join(root, 'out') })
  expectReplaced(root)
})

test("nor under Vite's dev server", async () => {
  const root = project()
  const server = await createServer({
    root,
    cacheDir: join(root, '.cache'),
    configFile: false,
    logLevel: 'silent',
    plugins: [gqlfoldVite(), loading],
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  })
  onTestFinished(() => server.close())
  expect(oneLine((await server.ssrLoadModule('/src/main.js')).main())).toBe('{ id email }')
})

describe('nor under esbuild', () => {
  const loader = {
    name: 'flags',
    setup: ({ onLoad }) => onLoad({ filter: /flags\.js$/ }, () => ({ contents: REPLACEMENT })),
  }

  test.each([
    ['a later plugin', () => ({ plugins: [gqlfoldEsbuild(), loader] })],
    ['an earlier plugin', () => ({ plugins: [loader, gqlfoldEsbuild()] })],
    ['an external', () => ({ plugins: [gqlfoldEsbuild()], external: ['./flags.js'] })],
  ])('with %s', async (_, more) => {
    const root = project()
    await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['src/main.js'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      ...more(),
    })
    expectReplaced(root)
  })

  test('and a plugin for other files does not stop the fold', async () => {
    const root = project()
    const other = { name: 'other', setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, () => undefined) }
    const plugins = [gqlfoldEsbuild({ strict: true }), other]
    await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['src/main.js'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      plugins,
    })
    expect(oneLine(runMain(join(root, 'out/main.js')))).toBe('{ id }')
  })
})

describe.each([
  ['webpack', gqlfoldWebpack],
  ['rspack', gqlfoldRspack],
] as const)('nor under %s', (host, gqlfold) => {
  test.each([
    ["a rule's alias", () => ({ rules: [{ test: /main\.js$/, resolve: { alias: { './flags.js': './other.js' } } }] })],
    ['an external', () => ({ externals: { './flags.js': 'var { EMAIL: true }' } })],
    [
      'a function of externals',
      () => ({
        externals: [({ request }, done) => done(null, request === './flags.js' ? 'var { EMAIL: true }' : undefined)],
      }),
    ],
    [
      'a replacement',
      ({ NormalModuleReplacementPlugin }) => ({
        plugins: [new NormalModuleReplacementPlugin(/flags\.js$/, './other.js')],
      }),
    ],
  ])('with %s', async (_, configure) => {
    const root = project()
    const { plugins = [], rules = [], ...more } = configure(await loadWebpack(host))
    const config = { ...webpackConfig(host, root, join(root, 'out')), entry: './src/main.js', ...more }
    config.module.rules.push(...rules)
    await runWebpack(host, { ...config, plugins: [gqlfold(OPTIONS), ...plugins] })
    expectReplaced(root)
  })
})

test('a type-only import of a Node module is not resolved', async () => {
  const root = createProject({
    'src/api.ts': `import { Stats } from 'node:fs'\nimport { createBuilder } from 'gqlfold'\nexport const b = createBuilder()\nexport type S = Stats`,
    'src/main.ts': `import { Dirent } from 'node:fs'\nimport { b } from './api'\nexport const Q = b.query((b) => [b.id]) as unknown as Dirent`,
  })
  const warnings = []
  const customLogger = {
    info() {},
    warn: (text) => warnings.push(text),
    warnOnce: (text) => warnings.push(text),
    error() {},
  }
  await build({
    root,
    configFile: false,
    customLogger,
    plugins: [gqlfoldVite({ strict: true })],
    build: { lib: { entry: 'src/main.ts', formats: ['es'] } },
  })
  expect(warnings).toEqual([])
})

const mockingTests = (runner, imports) => ({
  'flags.js': ON_DISK,
  'q.js': `export const Q = 'the real one'`,
  'operations.js': MAIN,
  'builder.js': `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`,
  'plain.test.js': `${imports}; import { main } from './operations.js'
    test('unmocked', () => expect(main().definitions[0].selectionSet.selections).toHaveLength(1))`,
  'mocks.test.js': `${imports}; import { gqfn } from 'gqlfold'
    import { Q } from './q.js'
    import { EMAIL } from './flags.js'
    import { b } from './builder.js'
    import { main } from './operations.js'
    ${runner}.mock('./q.js', () => ({ Q: ${runner === 'vi' ? 'gqfn' : `require('gqlfold').gqfn`}(['id']) }))
    ${runner}.mock('./flags.js', () => ({ EMAIL: true }))
    ${runner}.mock('./builder.js', () => ({ b: { query: () => 'the mock' } }))
    const fields = (document) => document.definitions[0].selectionSet.selections.map(({ name }) => name.value)
    test('a factory', () => expect([fields(Q), fields(gqfn(['now']))]).toEqual([['id'], ['now']]))
    test('a constant', () => expect(fields(gqfn(['id', EMAIL && 'email']))).toEqual(['id', 'email']))
    test("another file's constant", () => expect(fields(main())).toEqual(['id', 'email']))
    test('a builder', () => expect(b.query((b) => [b.id])).toBe('the mock'))`,
})

test("Vitest's mocks work, under strict too", () => {
  const root = createProject({
    'vitest.config.js': `import gqlfold from 'gqlfold/vite'\nexport default { cacheDir: '.cache', plugins: [gqlfold({ strict: true })] }`,
    ...mockingTests('vi', `import { expect, test, vi } from 'vitest'`),
  })
  const args = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json']
  expect(JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' }))).toMatchObject({
    numPassedTests: 5,
    success: true,
  })
})

test("Jest's mocks work", () => {
  const jest = { transform: { '\\.js$': 'gqlfold/jest' } }
  const { status, output } = runJest(
    createProject({ 'package.json': JSON.stringify({ jest }), ...mockingTests('jest', '') }),
  )
  expect(output).toContain('5 passed')
  expect(status).toBe(0)
})
