import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import gqlfoldRollup from 'gqlfold/rollup'
import gqlfoldVite from 'gqlfold/vite'
import { print } from 'graphql'
import { watch } from 'rollup'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, startDevServer } from '../support/dev-server.ts'
import { buildAndRun, runMain } from '../support/hosts.ts'
import { createProject, writeFiles, type Files } from '../support/project.ts'

const helper = (field: string) => `import { Card } from './cards.js'
  const PAGE = { first: 20 }
  export const books = (b, names) => b.books(PAGE, (b) => [Card, b.${field}(), names.map((name) => b[name]())])`
const APP = {
  'src/api.js': `import { createBuilder } from 'gqlfold'\nexport const b = createBuilder({ typename: false })`,
  'src/shared/cards.js': `import { b } from '../api.js'\nexport const Card = b.fragment('Card', 'Book', (b) => [b.title()])`,
  'src/shared/books.js': helper('isbn'),
  'src/shared/index.js': `export * from './books.js'`,
  'src/main.js': `import { b } from './api.js'
    import { books } from './shared/index.js'
    const NAMES = ['id']
    export const main = () => b.query('Books', (b) => [books(b, NAMES)]).document()`,
}
const WITH_JSON = {
  'src/names.json': '{ "names": ["id"], "offset": -1 }',
  'src/main.js': APP['src/main.js'].replace(
    `const NAMES = ['id']`,
    `import data from './names.json'; const NAMES = data.names`,
  ),
}
const oneLine = (document) => print(document).replace(/\s+/g, ' ')
const DOCUMENT = 'query Books { books(first: 20) { ...Card isbn id } } fragment Card on Book { title }'

// With `strict`, a build fails if the builder is in its output.
test.each(['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'] as const)(
  'under %s, an imported helper folds and no builder ships',
  async (host) => {
    const { 'src/main.js': main, ...rest } = { ...APP, ...(host !== 'rollup' && WITH_JSON) }
    const { result } = await buildAndRun(host, createProject({ ...rest, 'src/main.ts': main }), { strict: true })
    expect(oneLine(result)).toBe(DOCUMENT)
  },
)

test.each([
  ['a helper', 'books.js', "'isbn'", "'year'", '...Card year id'],
  ['a JSON file', 'names.json', '"id"', '"year"', '...Card isbn year'],
])('%s is not read from the disk where a plugin rewrites it', async (_, file, from, to, selection) => {
  const root = createProject({
    ...APP,
    ...WITH_JSON,
    'src/shared/books.js': helper('isbn').replace('.isbn', "['isbn']"),
  })
  const rewriting = {
    name: 'rewriting',
    enforce: 'pre' as const,
    transform: (code, id) => (id.endsWith(file) ? code.replace(from, to) : null),
  }
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [gqlfoldVite({ report: false }), rewriting],
    build: { ssr: 'src/main.js', outDir: 'out' },
  })
  expect(oneLine(runMain(join(root, 'out/main.js')))).toContain(selection)
})

/** Each edit, and what the folded call then holds. */
const STEPS: [Files, RegExp][] = [
  [{ 'src/shared/books.js': helper('year') }, /#year id/],
  [{ 'src/shared/books.js': helper('year').replace('20', '30') }, /first:30/],
  [{ 'src/shared/books.js': helper('year').replace('names.map', 'names.reverse().map') }, /query\(.Books/],
  [{ 'src/shared/books.js': helper('pages') }, /#pages id/],
]

test("Vite's dev server folds a helper's users afresh", async () => {
  const root = createProject({ ...APP, ...WITH_JSON })
  const { server, edit } = await startDevServer(root, { plugins: [gqlfoldVite()], optimizeDeps: { noDiscovery: true } })
  const expectOutput = async (pattern: RegExp) => {
    for (const environment of Object.values(server.environments))
      await eventually(async () => expect((await environment.transformRequest('/src/main.js')).code).toMatch(pattern))
  }
  await expectOutput(/#isbn id/)
  for (const [files, pattern] of [...STEPS, [{ 'src/names.json': '{ "names": ["uuid"] }' }, /#pages uuid/]]) {
    await edit(files)
    await expectOutput(pattern)
  }
})

test("Rollup in watch mode folds a helper's users afresh", async () => {
  const root = createProject(APP)
  const watcher = watch({
    input: join(root, 'src/main.js'),
    external: [/^gqlfold/],
    output: { dir: join(root, 'dist') },
    plugins: [gqlfoldRollup({ report: false })],
  })
  onTestFinished(() => watcher.close())
  let output = ''
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_END') output = readFileSync(join(root, 'dist/main.js'), 'utf8')
  })
  await eventually(() => expect(output).toMatch(/#isbn id/))
  for (const [files, pattern] of STEPS) {
    // Files that a build has newly read are watched only a moment after it ends.
    await setTimeout(200)
    writeFiles(root, files)
    await eventually(() => expect(output).toMatch(pattern))
  }
})
