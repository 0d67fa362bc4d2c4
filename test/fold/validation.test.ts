import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { FoldError } from '@gqlfold/compiler'
import { buildSchema, introspectionFromSchema, print } from 'graphql'
import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, HEADER, Project } from './project.ts'
import { runCli } from '../support/cli.ts'
import { buildAndRun } from '../support/hosts.ts'
import { createProject, ROOT } from '../support/project.ts'

const SDL = readFileSync(join(ROOT, 'playground/schema.graphql'), 'utf8')
const CONFIG = {
  'schema.graphql': SDL,
  'gqlfold.config.json': '{ "generate": { "schema": "schema.graphql", "output": "generated" } }',
}

/** Folds the first file. `»` marks where the one error is expected. */
function expectErrorAtMark(marked: Record<string, string>, message: string) {
  const files = Object.entries(marked).map(([name, source]) => [name, HEADER + source])
  const project = new Project({
    ...Object.fromEntries(files.map(([name, source]) => [name, source.replace('»', '')])),
    ...CONFIG,
  })
  const [name, source] = files.find(([, text]) => text.includes('»'))
  const lines = source.split('»')[0].split('\n')
  let error
  try {
    project.fold()
  } catch (thrown) {
    error = thrown
  }
  expect(error).toBeInstanceOf(FoldError)
  expect(error.problems).toMatchObject([
    {
      file: join(project.folder, name),
      line: lines.length,
      column: lines.at(-1).length + 1,
      message: expect.stringContaining(message),
    },
  ])
}

describe('with a schema, an error points at what is wrong', () => {
  test.each([
    [
      `b.query((b) => [b.shelves((b) => [b.name(), b.books((b) => [b.id(), b.»name()])])])`,
      'Cannot query field "name" on type "Book"',
    ],
    [`b.query((b) => [b.books((b) => [b.»titel])])`, 'Did you mean "title"?'],
    [`b.query((b) => [b.books({ »limt: 1 }, (b) => [b.id])])`, 'Did you mean "limit"?'],
    [`b.query((b) => [b.books({ filter: { featured: true, »gnere: 1 } }, (b) => [b.id])])`, 'Did you mean "genre"?'],
    [
      `b.query((b) => [b.books({ limit: 1 }, (b) => [b.id], 'a'), b.books({ »limit: 'x' }, (b) => [b.id], 'c')])`,
      'Int cannot represent',
    ],
    [`b.query((b) => [b.»book((b) => [b.id])])`, 'argument "id" of type "ID!" is required'],
    [
      `b.query({ id: 'ID' }, (b, v) => [b.book({ »id: v.id }, (b) => [b.id])])`,
      'used in position expecting type "ID!"',
    ],
    [`b.query({ »unused: 'ID' }, (b) => [b.now])`, 'Variable "$unused" is never used'],
    [`b.query((b) => [b.search({ text: '' }, (b) => [b.__on(»'Bok', (b) => [b.__typename])])])`, 'Did you mean "Book"'],
    [`b.query((b) => [b.now.directive(»'@cahced')])`, 'Unknown directive "@cahced"'],
    [`const row = (b) => [b.id, b.»titel]\nb.query((b) => [b.books(row)])`, 'Did you mean "title"?'],
    [
      `const A = b.fragment('Writer', 'Author', (b) => [b.id])\nb.query((b) => [b.books((b) => [b.__fragment(»A)])])`,
      'cannot be spread here',
    ],
    [
      `gqfn([{ shelves: ($) => $(['name', { books: ($) => $(['id', »'label:name']) }]) }])`,
      'Cannot query field "name" on type "Book"',
    ],
    [`gqfn([{ latest: ($) => $.books({ »limt: 1 }, ['id']) }])`, 'Did you mean "limit"?'],
    [`gqfn([{ books: ($) => $([»'author']) }])`, 'must have a selection'],
    [`const FIELDS = ['id', »'titel']\ngqfn([{ books: ($) => $(FIELDS) }])`, 'Did you mean "title"?'],
    [
      `const part = gqp('fragment', 'on Book', [»'isbn'])\ngqfn([{ shelves: ($) => $([part($)]) }])`,
      'Cannot query field "isbn" on type "Shelf"',
    ],
    [`b.query((b) => [b.»books((b) => ['tit'].map((name) => b[name + 'el']))])`, 'Did you mean "title"?'],
  ])('%s', (source, message) => expectErrorAtMark({ 'main.ts': source }, message))

  test('in a fragment of another file, once however many operations use it', () =>
    expectErrorAtMark(
      {
        'main.ts': `import { Card } from './card'; b.query('A', (b) => [b.books(() => [Card])]); b.query('B', (b) => [b.books(() => [Card])])`,
        'card.ts': `export const Card = partial('fragment Card', 'on Book', ['id', »'titel'])`,
      },
      'Did you mean "title"?',
    ))

  test("where an operation's variable does not fit a fragment of another file", () =>
    expectErrorAtMark(
      {
        'main.ts': `import { Top } from './top'; b.query({ top: 'String' }, (b) => [b.books(() => [Top])])`,
        'top.ts': `export const Top = b.fragment('Top', 'Book', { top: 'Int' }, (b, v) => [b.reviews({ »first: v.top }, (b) => [b.id])])`,
      },
      'used in position expecting type "Int"',
    ))
})

describe('with a schema', () => {
  const project = (source: string, more = {}) => new Project({ 'main.ts': HEADER + source, ...CONFIG, ...more })

  test('a deprecated field is a warning, and the schema and config are dependencies', () => {
    const { warnings, dependencies, calls } = project(`b.query((b) => [b.books((b) => [b.year])])`).fold()
    expect(warnings).toMatchObject([{ line: 2, column: 35, message: expect.stringContaining('Use `published`') }])
    expect(dependencies.map((file) => basename(file)).sort()).toEqual(['gqlfold.config.json', 'schema.graphql'])
    expect(calls).toMatchObject([{ folded: true }])
  })

  test.each([
    `b.query((b) => [b.books((b) => [b.id, b.isOpen.directive('@client')]).directive('@connection', { key: 'a' })])`,
    `const F = b.fragment('F', 'Book', (b) => [b[globalThis.x]]); b.query({ top: 'Int' }, (b) => [b.books((b) => [b.__fragment(F)])])`,
    `// gqlfold-dynamic\nb.query((b) => [b.nothing])`,
  ])('%s passes', (source) => expect(project(source).fold().calls.at(-1)).toMatchObject({ folded: true }))

  test('`schema` overrides the config, `false` turns it off, and an edit is seen', () => {
    const app = project(`gqfn(['later'])`, { 'other.graphql': 'type Query { later: Int }' })
    expect(() => app.fold()).toThrow('Cannot query field "later"')
    expect(app.fold({ schema: false }).calls).toHaveLength(1)
    expect(app.fold({ schema: join(app.folder, 'other.graphql') }).calls).toHaveLength(1)
    writeFileSync(join(app.folder, 'schema.graphql'), `${SDL}\nextend type Query { later: Int }`)
    expect(app.fold().calls).toHaveLength(1)
  })

  test("of several, a generated builder's call has to fit its own, and an untyped one's any", () => {
    const files = {
      'other.graphql': 'type Query { later: Int }',
      'other/index.ts': `import { createBuilder, useSchema } from 'gqlfold'; export const b = createBuilder(), schema = useSchema()`,
      'gqlfold.config.json': JSON.stringify({
        generate: [
          { schema: 'schema.graphql', output: 'shop' },
          { schema: 'other.graphql', output: 'other' },
        ],
      }),
    }
    expect(project(`gqfn(['later']); gqfn(['now'])`, files).fold().calls).toHaveLength(2)
    expect(() => project(`import * as other from './other'; other.b.query((b) => [b.now])`, files).fold()).toThrow(
      '"now"',
    )
    expect(() => project(`import { schema } from './other'; schema.gqfn(['now'])`, files).fold()).toThrow('"now"')
  })
})

describe('createQueryBuilder', () => {
  const SHELF = `
    const id = $$<string>('id')
    const Stars = builder.fragment('Stars', 'Book', (k) => [k.reviews({ first: $$('top') }, (r) => [r.stars])])
    export const out = builder.query('Shelf', (q) => [q.shelf({ id }, (s) => [s.name, s.books({ order: 'NEWEST' }, () => [Stars])])])`
  const inline = `import { createQueryBuilder, $$, gqp } from 'gqlfold'; const builder = createQueryBuilder(${JSON.stringify(SDL)});`

  test('folds with SDL as a constant', () => expectFolded({ 'main.ts': inline + SHELF }))

  test('is left to the runtime where the schema would rewrite a part, or cannot be read', async () => {
    const part = `const p = gqp('fragment', 'on Shelf', [{ size: ($) => $({ unit: 'CM' }, true) }])`
    await expectLeft(
      { 'main.ts': `${inline + part}; export const out = builder.query((q) => [q.shelves(() => [p])])` },
      'may be a part',
    )
    await expectLeft({ 'main.ts': inline.replace('Builder(', 'Builder(flag && ') + SHELF }, 'cannot be read')
  })

  test('a mistake fails the build at its place', () => {
    const project = new Project({ 'main.ts': `${inline}\nbuilder.query((q) => [q.books((k) => [k.titel])])` })
    expect(() => project.fold()).toThrow(/main.ts:2:41: Cannot query field "titel".*Did you mean "title"/)
  })

  test.each([
    ['vite', 'schema.graphql', SDL],
    ['vite', 'schema.graphql?raw', SDL],
    ['vite', 'schema.json', JSON.stringify({ data: introspectionFromSchema(buildSchema(SDL)) })],
    ['rollup', 'schema.graphql', Buffer.from(`\uFEFF${SDL.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['webpack', 'schema.graphql', SDL],
  ] as const)('under %s, an imported %s leaves the bundle, unless a call is dynamic', async (host, file, content) => {
    const app = (more: string) =>
      createProject({
        [`src/${file.replace('?raw', '')}`]: content,
        'src/api.ts': `import { createQueryBuilder } from 'gqlfold'; import schema from './${file}'; export const builder = createQueryBuilder(schema)`,
        'src/main.ts': `import { $$ } from 'gqlfold'; import { builder } from './api'; ${SHELF}\nexport const main = () => [out, ${more}]`,
      })
    const folded = await buildAndRun(host, app(''), { strict: true })
    expect(print(folded.result[0])).toContain('query Shelf($id: ID!, $top: Int)')
    expect(folded.chunks['main.js']).not.toMatch(/BookConnection|Proxy|GraphQLSchema/)

    const mixed = await buildAndRun(host, app(SHELF.split('out =')[1].replace('s.name', 's[String("name")]')), {})
    expect(mixed.result).toEqual([folded.result[0], folded.result[0]])
    expect(mixed.chunks['main.js']).toContain('BookConnection')
  })
})

describe('gqlfold check', () => {
  const check = (cwd: string, ...args: string[]) => runCli(cwd, 'check', ...args)
  const GOOD = `${HEADER}export const A = b.query('A', (b) => [b.books((b) => [b.year])])\nexport const pick = (name) => gqfn('query Pick', [name])`

  test('lists warnings and dynamic calls, and passes', () => {
    const root = createProject({ ...CONFIG, 'src/é à/good.ts': GOOD, 'dist/old.js': `${HEADER}gqfn([])` })
    const { status, stdout } = check(join(root, 'src'))
    expect(stdout).toContain('src/é à/good.ts:2:57: warning: The field Book.year is deprecated')
    expect(stdout).toContain('src/é à/good.ts:3:31 Pick: "name" is a parameter')
    expect(stdout).toContain('2 calls: 1 folded, 1 left to the runtime. 0 errors, 1 warning.')
    expect(status).toBe(0)
    expect(check(root, '--strict').status).toBe(1)
  })

  test('reports the errors of every file as JSON, and fails', () => {
    const root = createProject({
      ...CONFIG,
      'a.ts': `${HEADER}gqfn(['nwo'])`,
      'b.tsx': Buffer.from(`\uFEFF${HEADER}gqfn([])`, 'utf16le'),
      'c.ts': GOOD,
    })
    const { status, stdout } = check(root, '--json')
    expect(JSON.parse(stdout)).toMatchObject({
      validated: true,
      errors: [
        { file: 'a.ts', line: 2, column: 7, message: expect.stringContaining('Did you mean "now"?') },
        { file: 'b.tsx', line: 2, message: expect.stringContaining('is empty') },
      ],
      warnings: [{ file: 'c.ts' }],
    })
    expect(status).toBe(1)
  })

  test('names a file that it cannot parse', () => {
    const { status, stdout } = check(createProject({ 'a.ts': `${GOOD} (` }))
    expect(stdout).toMatch(/a\.ts:3:59: error: .*cannot be parsed: Unexpected token/)
    expect(status).toBe(1)
  })

  test('says so when it has no schema', () => {
    expect(check(createProject({ 'a.ts': GOOD })).stdout).toContain('No schema is set')
  })
})
