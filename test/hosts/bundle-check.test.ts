import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { cliProject } from '../support/cli.ts'
import { buildAndRun } from '../support/hosts.ts'
import { createProject } from '../support/project.ts'

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'] as const
const API = `import { createBuilder } from 'gqlfold'\nexport const api = createBuilder()\nexport { gqfn as build } from 'gqlfold'\n`
const FOLDED = `import { api } from './api'\nconst Q = api.query('Q', (b) => [b.now()])\n`
const checked = (root) => ({ strict: true, persisted: { manifest: join(root, 'manifest.json') } })

afterEach(() => vi.restoreAllMocks())

describe.each(BUNDLERS)('under %s', (host) => {
  test('a call in a file with no sign of one is found through the bundle', async () => {
    const root = createProject({
      'src/api.ts': API,
      'src/pick.ts': `import { build } from '~api'\nexport const pick = (fields) => build(fields)`,
      'src/main.ts': `${FOLDED}import { pick } from './pick'\nconst names = ['id']\nexport const main = () => [Q.document(), pick(names)]`,
    })
    const alias = { '~api': join(root, 'src/api.ts') }
    await expect(buildAndRun(host, root, checked(root), alias)).rejects.toThrow(
      /src\/pick\.ts:2:33: .*"fields" is a parameter/,
    )
    expect(existsSync(join(root, 'manifest.json'))).toBe(false)

    await buildAndRun(host, root, { report: join(root, 'calls.json') }, alias)
    expect(JSON.parse(readFileSync(join(root, 'calls.json'), 'utf8'))).toMatchObject([
      { file: expect.stringMatching(/main\.ts$/), folded: true },
      { file: expect.stringMatching(/pick\.ts$/), line: 2, folded: false },
    ])
  })

  test('a module that the plugin does not read is named, unless its import is marked', async () => {
    const files = (mark) => ({
      'src/api.ts': API,
      'src/vendor/index.js': `import { gqfn } from 'gqlfold'\nexport const make = () => gqfn(['id'])`,
      'src/main.ts': `${FOLDED}${mark}\nimport { make } from './vendor/index.js'\nexport const main = () => [Q.document(), make()]`,
    })
    const options = { strict: true, exclude: ['**/vendor/**', /node_modules/] }
    await expect(buildAndRun(host, createProject(files('')), options)).rejects.toThrow(
      /The builder is in the output.*src\/vendor\/index\.js brings it/,
    )
    const { result } = await buildAndRun(host, createProject(files('// gqlfold-dynamic')), options)
    expect(result).toHaveLength(2)

    const marked = files('// gqlfold-dynamic')
    const another = {
      ...marked,
      'src/vendor/other.js': `import { gqfn } from 'gqlfold'\nglobalThis.other = gqfn(['id'])`,
      'src/main.ts': `import './vendor/other.js'\n${marked['src/main.ts']}`,
    }
    await expect(buildAndRun(host, createProject(another), options)).rejects.toThrow(/forbids: \S*other\.js brings it/)
  })

  test('an app whose calls fold has no builder, however it holds one', async () => {
    const root = createProject({
      'src/api.ts': API,
      'src/main.ts': `import { createBuilder, enumValue } from 'gqlfold'
        import { api } from './api'
        const tools = { api, size: 1 }
        const make = () => createBuilder({ typename: false })
        class Shop { #b = createBuilder(); run() { return this.#b.query((b) => [b.now()]) } }
        function local() { const { query } = api; return query((b) => [b.now()]) }
        export const main = () =>
          [tools.api.query((b) => [b.now()]), make().query((b) => [b.now()]), new Shop().run(), local()].length + tools.size + enumValue('A')()`,
    })
    const { result, chunks } = await buildAndRun(host, root, checked(root))
    expect(result).toBe('5A')
    expect(Object.values(chunks).join()).not.toContain('Proxy')
  })

  test('tables explain the builder', async () => {
    const root = createProject({
      'src/main.ts': `import { buildQuery } from 'gqlfold/drift'
        export const main = () => buildQuery('books', [{ key: 'id', label: 'Id', graphqlPath: 'id', type: 'string' }])`,
    })
    expect((await buildAndRun(host, root, { strict: true })).result).toContain('books')
  })

  test('JSX with many plain elements does not hang a build', async () => {
    const paragraphs = "<p>{t('a')}</p>".repeat(40)
    const root = createProject({
      'src/view.ts': `const t = String; export const x = String.raw\`= (<div>${paragraphs}</div>);\`.length`,
      'src/main.ts': `import { x } from './view'\nconst db = { query: (n) => n }\nexport const main = () => db.query(x) > 0`,
    })
    expect((await buildAndRun(host, root, { strict: true })).result).toBe(true)
  })
})

test.each([
  [`${FOLDED}export const main = () => Q.document()`, 'folded 1 of 1 calls; the builder is not in the output'],
  [`${FOLDED}export { api }\nexport const main = () => 1`, 'the builder is in the output: src/main.ts exports it'],
  [
    `import { api } from './api'\nexport const main = (name = 'id') => api.query((b) => [b[name]]).document()`,
    '1 left to the runtime (run "gqlfold check" to see why); the builder is in the output',
  ],
  [
    `import { api } from './api'\nimport './vendor.js'\nexport const main = () => 1`,
    'the builder is in the output: src/vendor.js brings it, and no reported call explains that',
  ],
])('the summary says whether the builder is in the output: %#', async (main, ending) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const vendor = `import { api } from './api.ts'\nglobalThis.Q = api.query((b) => [b.id])`
  const root = createProject({ 'src/api.ts': API, 'src/main.ts': main, 'src/vendor.js': vendor })
  await buildAndRun('webpack', root, { report: true, exclude: ['**/vendor.js', /node_modules|dist/] })
  expect(log.mock.calls.flat()).toEqual([expect.stringMatching(/^gqlfold: /)])
  expect(log.mock.calls[0][0].slice(-ending.length)).toBe(ending)
})

describe('the command line', () => {
  const GOOD = `${JSON.stringify({ 'sha256:0': '{ id }' })}\n`

  test.each([
    [`import { b } from '~api'\nb.query('Q', (b) => [b.id])`, 'a.ts:2:1', 'cannot be resolved'],
    [`import { b } from './b'\nb.query('Q', (b) => [b.id]`, 'a.ts:2:27', 'cannot be parsed: Unexpected token'],
  ])('does not pass, or replace a manifest, when it could not read %j', async (source, place, reason) => {
    const project = cliProject({ 'a.ts': source, 'manifest.json': GOOD })
    const check = await project.run('check', '--strict')
    expect(check).toMatchObject({ status: 1, stdout: expect.stringContaining(`${place}: error: `) })
    expect(check.stdout).toContain(reason)
    expect(await project.run('manifest', '--out', 'manifest.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(place),
    })
    expect(project.read('manifest.json')).toBe(GOOD)
  })
})
