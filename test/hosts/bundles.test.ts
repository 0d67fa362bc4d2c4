import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import gqlfoldVite from 'gqlfold/vite'
import { print } from 'graphql'
import { build, createServer } from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildAndRun } from '../support/hosts.ts'
import { createProject, ROOT } from '../support/project.ts'
import { execFileSync } from 'node:child_process'

const BUILDER = `import { createBuilder } from 'gqlfold'\nexport const b = createBuilder()\n`
const oneLine = (document) => print(document).replace(/\s+/g, ' ')

describe.each(['vite', 'rollup', 'webpack'] as const)('a %s bundle', (host) => {
  test('whose calls all fold holds no builder and no Proxy, though modules make builders', async () => {
    const root = createProject({
      'src/api.ts': `
        import { createBuilder, useSchema } from 'gqlfold'
        export const b = createBuilder()
        export const { gqfn, partial } = useSchema()
        export const url = '/graphql'
        globalThis.loaded = 'api'`,
      'src/main.ts': `
        import { b, gqfn, partial, url } from './api'
        const card = partial('fragment Card', 'on Book', ['id'])
        const Books = b.query('Books', (b) => [b.books((b) => [card])])
        export const main = () => [url, globalThis.loaded, Books.document(), gqfn(['now'])]`,
    })
    const off = await buildAndRun(host, root, false)
    const on = await buildAndRun(host, root, { strict: true })
    expect(on.result).toEqual(off.result)
    expect(on.result.slice(0, 2)).toEqual(['/graphql', 'api'])
    expect(off.chunks['main.js']).toMatch(/Proxy/)
    expect(on.chunks['main.js']).not.toMatch(/Proxy|is not a valid/)
  })

  test.each(['packed', 'ast'])('has each operation only in the chunk that uses it (%s)', async (emit) => {
    const root = createProject({
      'src/builder.ts': BUILDER,
      'src/operations.ts': `
        import { b } from './builder'
        export const Used = b.query('Used', (b) => [b.usedField()])
        export const Unused = b.query('Unused', (b) => [b.neverField()])`,
      'src/route.ts': `
        import { b } from './builder'
        export const load = () => b.query('Lazy', (b) => [b.lazyField()]).document()`,
      'src/main.ts': `
        import { Used } from './operations'
        export const main = async () => [Used.document(), (await import('./route')).load()]`,
    })
    const { result, chunks } = await buildAndRun(host, root, { emit })
    const holding = (word: string) => Object.keys(chunks).filter((name) => chunks[name].includes(word))
    expect(result.map(oneLine)).toEqual(['query Used { usedField }', 'query Lazy { lazyField }'])
    expect(holding('neverField')).toEqual([])
    expect(holding('usedField')).toHaveLength(1)
    expect(holding('lazyField')).toHaveLength(1)
    expect(holding('lazyField')).not.toEqual(holding('usedField'))
  })

  test("follows the bundler's own alias, even where the disk has another answer", async () => {
    const root = createProject({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "~api": ["./src/builder.ts"] } } }',
      'src/builder.ts': BUILDER,
      'src/plain.ts': BUILDER.replace('()', '({ typename: false })'),
      'src/main.ts': `
        import { b } from '~api'
        export const main = () => b.query((b) => [b.shelf((b) => [b.name()])]).document()`,
    })
    const { result, chunks } = await buildAndRun(host, root, { strict: true }, { '~api': join(root, 'src/plain.ts') })
    expect(oneLine(result)).toBe('{ shelf { name } }')
    expect(chunks['main.js']).not.toMatch(/Proxy/)
  })

  test('fails on a mistake, with its place and a code frame', async () => {
    const root = createProject({
      'src/main.ts': `${BUILDER}export const X = b.query((b) => [\n  b.shelf(() => [false]),\n])`,
    })
    await expect(buildAndRun(host, root, {})).rejects.toThrow(
      /main\.ts:4:5: The selection of "shelf" is empty[^]*> 4 \|/,
    )
  })
})

const APP = {
  'src/main.ts': `${BUILDER}
export const Static = b.query('Static', (b) => [b.now()])
export const pick = (name: string) => b.query('Picked', (b) => [b[name]()])`,
}

const viteBuild = (root: string, options: object, more: object = {}) =>
  build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [gqlfoldVite(options)],
    build: { lib: { entry: 'src/main.ts', formats: ['es'] } },
    ...more,
  })

describe('under Vite', () => {
  test('the dev server folds for the browser and for SSR', async () => {
    const root = createProject(APP)
    const server = await createServer({
      root,
      cacheDir: join(root, '.cache'),
      configFile: false,
      logLevel: 'silent',
      plugins: [gqlfoldVite()],
      server: { middlewareMode: true, ws: false },
      optimizeDeps: { noDiscovery: true },
    })
    onTestFinished(() => server.close())
    const { Static, pick } = await server.ssrLoadModule('/src/main.ts')
    expect([Static, pick('id')].map((each) => oneLine(each.document()))).toEqual([
      'query Static { now }',
      'query Picked { id }',
    ])
    for (const ssr of [false, true]) {
      const { code } = await server.transformRequest('/src/main.ts', { ssr })
      expect(code).not.toContain('b.now()')
      expect(code).toContain('b[name]()')
    }
  })

  test('an SSR build folds', async () => {
    const root = createProject(APP)
    await viteBuild(root, {}, { build: { ssr: 'src/main.ts' } })
    expect(readFileSync(join(root, 'dist/main.js'), 'utf8')).not.toContain('b.now()')
    expect(oneLine((await import(join(root, 'dist/main.js'))).Static.document())).toBe('query Static { now }')
  })

  test('Vitest runs folded code', () => {
    const root = createProject({
      'vitest.config.js': `import gqlfold from 'gqlfold/vite'\nexport default { cacheDir: '.cache', plugins: [gqlfold()] }`,
      'a.test.ts': `${BUILDER}import { expect, test } from 'vitest'
        const make = () => b.query((b) => [b.now()])
        test('one operation', () => expect(make()).toBe(make()))`,
    })
    const output = execFileSync(
      process.execPath,
      [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'],
      { cwd: root, encoding: 'utf8' },
    )
    expect(JSON.parse(output)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 })
  })

  test('a production build prints one line, and can list every call', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    const root = createProject(APP)
    const lines: string[] = []
    const customLogger = { info: (line: string) => lines.push(line), warn() {}, warnOnce() {}, error() {} }
    await viteBuild(root, { report: false }, { customLogger })
    expect(lines.filter((line) => line.startsWith('gqlfold'))).toEqual([])
    await viteBuild(root, { report: 'calls.json' }, { customLogger })
    expect(lines.filter((line) => line.startsWith('gqlfold'))).toEqual([
      'gqlfold: folded 1 of 2 calls; 1 left to the runtime (see calls.json); the builder is in the output',
    ])
    expect(JSON.parse(readFileSync(join(root, 'calls.json'), 'utf8'))).toMatchObject([
      { file: 'src/main.ts', name: 'Static', line: 4, column: 23, folded: true },
      { file: 'src/main.ts', name: 'Picked', line: 5, folded: false, reason: '"name" is a parameter (at 5:67)' },
    ])
  })

  test("the report never replaces a file of the user's", async () => {
    const root = createProject(APP)
    await expect(viteBuild(root, { report: 'package.json' })).rejects.toThrow(
      'package.json exists, and gqlfold did not write it',
    )
    expect(readFileSync(join(root, 'package.json'), 'utf8')).toBe('{ "type": "module" }')
  })

  test('excluded files are left alone', async () => {
    const root = createProject(APP)
    await expect(viteBuild(root, { strict: true })).rejects.toThrow('left to the runtime')
    await viteBuild(root, { strict: true, exclude: '**/main.ts' })
    expect(existsSync(join(root, 'dist'))).toBe(true)
  })
})

test.each(['vite', 'rollup', 'webpack'])('gqlfold/%s loads from CommonJS, with and without .default', (host) => {
  const plugin = createRequire(import.meta.url)(`gqlfold/${host}`)
  expect(plugin.default).toBe(plugin)
  expect(() => plugin({ strcit: true }).apply({ options: {} })).toThrow('gqlfold has no option "strcit"')
})
