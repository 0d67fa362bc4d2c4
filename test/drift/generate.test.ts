import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { printTables } from '@gqlfold/cli/generate'
import { buildSync } from 'esbuild'
import { createDrift } from 'gqlfold/drift'
import { buildSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { serveShop } from '../support/serve-shop.ts'
import { cliProject } from '../support/cli.ts'
import { createProject, ROOT } from '../support/project.ts'
import * as types from '../types/project.ts'

const SDL = readFileSync(join(ROOT, 'playground/schema.graphql'), 'utf8')
const AWKWARD = `
  scalar JSON
  type Query { all(where: JSON = { a: 1 }): [Index] }
  type Index { constructor: Int, marks: [Int], meta: JSON }
  type Drift { id: ID! }
  type Item { id: ID! }
  type item { id: ID! }
  type ITEM { id: ID! }`
const CLASHING = ['Index', 'Drift', 'Item', 'item', 'ITEM']

const configOf = (drift) => ({
  'gqlfold.config.json': JSON.stringify({ generate: { schema: 'schema.graphql', drift } }),
})
const shop = (drift) => cliProject({ 'schema.graphql': SDL, ...configOf(drift) })
const load = (code) => import(join(createProject({ 'table.ts': code }), 'table.ts'))

test.each(['--schema', '--endpoint'])('with %s, the registry is the live one, and the options work', async (flag) => {
  const { url, queryClient } = await serveShop()
  const project = shop({ types: ['Author'], depth: 0 })
  const source = flag === '--schema' ? 'schema.graphql' : url
  expect(await project.run('generate', flag, source, '--types', 'Book, Review', '--depth', '2')).toMatchObject({
    status: 0,
  })
  const [book, review] = await Promise.all(
    ['book', 'review'].map((name) => load(project.read(`src/generated/${name}.ts`))),
  )
  const config = { endpoint: url, maxDepth: 2 }
  expect(book.bookType).toEqual(await createDrift(config).type('Book'))
  expect(review.reviewType).toEqual(await createDrift(config).type('Review'))
  expect(book.BOOK_FIELDS).toBe(book.bookType.fields)
  expect(review.updateReviewMutation).toBeUndefined()

  const { row } = await book
    .createBookMutation({ config })
    .mutationFn({ values: { title: 'A', genre: 'GOTHIC', price: 1 } })
  await book.updateBookMutation({ config }).mutationFn({ id: row.id, values: { price: 2 } })
  await queryClient.prefetchQuery(book.bookQueryOptions({ config, fields: ['price'], filter: { ids: [row.id] } }))
  expect(queryClient.getQueriesData({ queryKey: book.bookQueryKey() })[0][1]).toEqual([{ id: row.id, price: 2 }])
})

test('an unknown type suggests a spelling, and tables change neither index.ts nor earlier output', async () => {
  const project = shop()
  await project.run('generate')
  const index = project.read()
  project.write(configOf({ types: ['Book'], overrides: { Book: { labels: { isbn: 'The "ISBN"' } } } }))
  await project.run('generate')
  const book = project.read('src/generated/book.ts')
  expect((await load(book)).BOOK_FIELDS.find(({ key }) => key === 'isbn').label).toBe('The "ISBN"')
  expect(await project.run('generate', '--types', 'Book,Autor', '--depth', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Did you mean "Author"\?\n$/),
  })
  expect([project.read(), project.read('src/generated/book.ts')]).toEqual([index, book])
})

test.each([
  [undefined, ['--depth', '2'], 'Add --types'],
  [undefined, ['--types', ','], '--types takes type names'],
  [undefined, ['--types', 'Book', '--depth', '1.5'], '--depth takes a whole number'],
  [undefined, ['--types', 'Book', '--depth', '999'], 'limit of'],
  [{ types: 'Book' }, [], '"generate.drift.types" must be a list'],
  [{ type: ['Book'] }, [], 'Did you mean "types"'],
])('refuses %j with %j', async (drift, flags, message) => {
  expect(await shop(drift).run('generate', ...flags)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  })
})

test('no two files share a name, in any case', async () => {
  const project = cliProject({ 'schema.graphql': AWKWARD, ...configOf({ types: [...CLASHING, 'Item'] }) })
  expect(await project.run('generate')).toMatchObject({ status: 0 })
  expect(readdirSync(join(project.root, 'src/generated')).sort().join(' ')).toBe(
    'drift.ts index-table.ts index.ts item-2.ts item-3.ts item.ts',
  )
  expect(project.read('src/generated/index-table.ts')).toContain('marks: (number | null)[] | null\n  meta: unknown')
})

test.each([
  [false, []],
  [true, ['@tanstack/react-query', 'react']],
])('with react: %s, a bundle of the module needs %j', (react, packages) => {
  const [[, contents]] = printTables(buildSchema(SDL), { drift: { types: ['Book'], react } })
  const { metafile } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    external: ['react', '@tanstack/*', 'zod', 'graphql'],
  })
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports.map(({ path }) => path))
  expect([...new Set(imports)].sort()).toEqual(packages)
})

test.each(['js', 'cjs'])("in the .%s build, React is imported only behind 'use client'", (extension) => {
  const names = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((name) => name.endsWith(`.${extension}`))
  const texts = names.map((name) => readFileSync(join(ROOT, 'dist', name), 'utf8'))
  const holders = texts.filter((text) => /^function (useDriftType|DriftProvider)\(/m.test(text))
  expect(holders.map((text) => /^['"]use client['"]/.test(text))).toEqual([true])
  expect(holders[0]).not.toContain('function driftQueryOptions')
})

test.each(['typescript', 'typescript-7'])('rows, keys and values are typed, in %s', (compiler) => {
  const source = (path) => [join(ROOT, `packages/drift/src/${path}index.ts`)]
  const project = types.createProject(
    Object.fromEntries([
      ['cases.ts', readFileSync(join(import.meta.dirname, 'type-cases.ts'), 'utf8')],
      ...printTables(buildSchema(SDL), { drift: { types: ['Book'], react: true } }),
      ...printTables(buildSchema(AWKWARD), { drift: { types: CLASHING, react: true } }),
    ]),
    {
      ...types.fromSource,
      paths: { 'gqlfold/drift': source(''), 'gqlfold/drift/*': source('*/') },
      lib: ['es2023', 'dom', 'dom.iterable'],
    },
  )
  onTestFinished(project.remove)
  expect(project.tsc(compiler)).toBe('')
})
