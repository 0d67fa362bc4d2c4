import { describe, expect, test } from 'vitest'
import {
  expectFolded,
  expectLeft,
  expectSame,
  expectSameByFile,
  expectSameError,
  HEADER,
  MODES,
  Project,
} from './project.ts'

const BUILDER = `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`
const SELECT = `('X', (q) => [q.shelf((q) => [q.id])])`
const PLAIN = 'createBuilder({ typename: false })'
const withCall = (source) => source.replaceAll('…', SELECT)

describe('a builder is followed', () => {
  test.each([
    'const api = { b }; export const out = api.b.query…',
    'const api = { inner: { ask: b.query }, other: 1 }; log.push(api.other); export const out = api.inner.ask…',
    'const api = { b, run() { return this.b.query… } }; export const out = api.run()',
    'const { inner: { b: c } } = { inner: { b } }; export const out = c.query…',
    'class A { b = createBuilder(); run() { return this.b.query… } } export const out = new A().run()',
    'class A { static b = b; static run() { return this.b.query… } } export const out = [A.run(), A.b.query…]',
    'export class A { #b = b; run = () => this.#b.query… } log.push(typeof new A()); export const out = new A().run()',
    'try { var c = createBuilder(); log.push(c.query….operationName) } catch {} export const out = []',
    `const make = () => ${PLAIN}; export const out = make().query…`,
    'function make() { const made = createBuilder(); return { made } } export const out = make().made.query…',
    'function make() { log.push(1); return b } const c = make(); export const out = c.query…',
    `const kind = 'mutation'; export const out = b[kind]…`,
    `const { gqfn: build } = await import('gqlfold'); export const out = build(['id'])`,
    `const all = await import('gqlfold'); export const out = all.gqfn(['id'])`,
    `export const out = await import('gqlfold').then(({ gqfn }) => gqfn(['id']))`,
    `export const out = await import('gqlfold').then(async all => all.gqfn(['id']))`,
  ])('%s', async (source) => {
    await expectFolded(withCall(source))
  })

  test.each([
    ['export const q = b.query', `q('X', (b) => { return [b.id()] })`],
    [`export { gqfn as q } from 'gqlfold'`, 'q(FIELDS)'],
    ['export const q = Object.freeze({ b })', 'q.b.query…'],
    ['export const q = { b } as const', 'q.b.query…'],
    ['export const q = () => b', 'q().query…'],
  ])('from another module: %s', (exported, call) =>
    expectFolded({
      'main.ts': withCall(`import { q } from './api'; const FIELDS = ['id']; export const out = ${call}`),
      'api.ts': `${BUILDER}; ${exported}`,
    }),
  )

  test.each([
    `import { createRequire } from 'node:module'; const load = createRequire(import.meta.url); load('gqlfold').gqfn(['id'])`,
    `const { gqfn } = module.require('gqlfold'); gqfn(['id'])`,
  ])('through another require: %s', (source) => {
    expect(new Project({ 'main.js': source }).fold().calls).toMatchObject([{ folded: true }])
  })

  test.each(MODES)('and goes from where it was kept: %s', (mode) => {
    const source = withCall(`const api = { b, n: 1 }; export const n = api.n; api.b.query…
      export class A { #b = createBuilder(); run() { return this.#b.query… } }
      export function f() { const { query } = b; return query… }
      export async function g() { const { raw } = await import('gqlfold'); return raw(['id']) }`)
    expect(new Project(source).compile(mode).code).not.toMatch(/createBuilder\(|\braw\b|query[ (]/)
  })
})

describe('a call whose builder may have been replaced is left', () => {
  test.each([
    `const api = { b }; api.b = ${PLAIN}; export const out = api.b.query…`,
    `const api = { b }; const alias = api; alias['' + 'b'] = ${PLAIN}; export const out = api.b.query…`,
    `const api = { b }; Object.assign(api, { b: ${PLAIN} }); export const out = api.b.query…`,
    `const api = { b, run() { return this.b.query… } }; export const out = api.run.call({ b: ${PLAIN} })`,
    `class A { b = b; run() { return this.b.query… } } class B extends A { b = ${PLAIN} } export const out = new B().run()`,
    `const base = Object.freeze({ b, run() { return this.b.query… } }); export const out = { ...base, b: ${PLAIN} }.run()`,
    `const api = { b } as const; Object.assign(api, { b: ${PLAIN} }); export const out = api.b.query…`,
    `class A { private b = b; constructor(o) { Object.assign(this, o) } run() { return this.b.query… } } export const out = new A({ b: ${PLAIN} }).run()`,
    `class A { #b = b; swap() { this.#b = ${PLAIN} } run() { this.swap(); return this.#b.query… } } export const out = new A().run()`,
  ])('%s', async (source) => {
    for (const calls of await expectSame(withCall(source))) {
      expect(calls.filter(({ name }) => name === 'X')).toMatchObject([
        { folded: false, reason: expect.stringContaining('may be replaced') },
      ])
    }
  })

  test('by a third module', () =>
    expectLeft(
      {
        'main.ts': withCall(`import { api } from './api'; import './third'; export const out = api.b.query…`),
        'api.ts': `${BUILDER}; export const api = { b }`,
        'third.ts': `${HEADER}import { api } from './api'; api.b = ${PLAIN}`,
      },
      'may be replaced',
    ))

  test('by a prop of a Svelte component', () => {
    const source = withCall(`<script>${HEADER}export let c = b; c.query…</script>`)
    expect(new Project({ 'App.svelte': source }).fold()).toMatchObject({ map: null, calls: [{ unseen: 'builder' }] })
  })

  test('and so is one on an object that may not be there', () =>
    expectLeft(
      withCall('class A { #b = b; static of(a) { return a?.#b.query… } } export const out = A.of() ?? []'),
      'side effects',
    ))

  test('a folded one still throws on an object without its #private field', () =>
    expectSameError(
      withCall('class A { #b = b; run() { return this.#b.query… } } new Proxy(new A(), {}).run()'),
      'private',
    ))

  test('and so is one whose factory has a side effect', () =>
    expectLeft(withCall('function make() { log.push(1); return b } export const out = make().query…'), 'side effects'))
})

// `»` stands before the place that is reported.
describe('the place where a builder escapes is reported', () => {
  test.each([
    ['const run = (c) => c.query…; export const out = run(»b)', 'is passed to a function'],
    [`const run = (kind) => »b[kind]…; export const out = run('query')`, 'known only at run time'],
    ['export const out = [»b][0].query…', 'is put in a list'],
    ['export const out = { ...»b }.query…', 'is spread'],
    ['let c; c = »b; export const out = c.query…', 'is assigned'],
    ['let »c = b; c = c; export const out = c.query…', 'may be changed'],
    ['export const out = (flag ? »b : null).query…', 'is chosen at run time'],
    ['const run = (c = »b) => c.query…; export const out = run()', 'is a default value'],
    [`export const out = »gqfn.call(null, ['id'])`, '".call"'],
    ['const api = { get b() { return »b } }; export const out = api.b.query…', 'is returned'],
    ['const api = { b: »b, ...{} }; export const out = api.b.query…', 'may be replaced'],
    ['function run() { return this.b.query… } const api = { b, run }; export const out = »api.run()', '".run"'],
    ['class A { constructor() { this.b = »b } } export const out = new A().b.query…', 'is assigned'],
    ['namespace N { export const »c = b } export const out = N.c.query…', 'is exported'],
    [`const [all] = await Promise.all([»import('gqlfold')]); export const out = all.gqfn(['id'])`, 'is put in a list'],
  ])('%s', async (marked, reason) => {
    const line = withCall(marked)
    const source = line.replace('»', '')
    const entry = {
      unseen: 'builder',
      folded: false,
      line: 2,
      column: line.indexOf('»') + 1,
      reason: expect.stringContaining(reason),
    }
    for (const calls of await expectSame(source)) expect(calls).toMatchObject([entry])
    expect(() => new Project(source).fold({ strict: true })).toThrow(`main.ts:2:${entry.column}: `)
    expect(new Project(`${source} // gqlfold-dynamic`).fold({ strict: true }).calls).toHaveLength(1)
  })

  test('in a file whose text shows nothing of it', async () => {
    const [calls] = await expectSameByFile({
      'main.ts': `import { api } from './api'; import { run } from './run'; export const out = run(api)`,
      'api.ts': `import { createBuilder } from 'gqlfold'; export const api = createBuilder()`,
      'run.ts': withCall('export const run = (c) => c.query…'),
    })
    expect(calls).toMatchObject({ 'main.ts': [{ unseen: 'builder' }], 'api.ts': [], 'run.ts': [] })
  })

  test.each([
    `<script>import { b } from './builder'</script>\n<!-- gqlfold-dynamic -->\n<List {b} />`,
    `<script>\n// gqlfold-dynamic\nimport { b } from './builder'\n</script>\n\n\n<List {b} />`,
  ])('and can be marked in markup: %j', (source) => {
    expect(new Project({ 'App.svelte': source, 'builder.ts': BUILDER }).fold({ strict: true }).calls).toHaveLength(1)
  })

  test('in CommonJS exports that cannot be listed', () => {
    const source = `const { createBuilder } = require('gqlfold'); module.exports = createBuilder()`
    expect(new Project({ 'main.cjs': source }).fold().calls).toMatchObject([{ unseen: 'builder' }])
  })

  test.each([
    ['main.vue', `<template><List :builder="b" /></template>`, 1],
    ['main.vue', `<template><p v-for="b in books" :key="b">{{ b.title }} {{ 'b.query()' }}</p></template>`, 0],
    ['main.vue', `<template><p v-for="b in books" /><p>{{ run(b.query(select)) }}</p></template>`, 1],
    ['main.vue', `<template><List :b /></template>`, 1],
    ['main.vue', `<template><p :key="b" v-for="b in books" /><p>{{ run(b) }}</p></template>`, 1],
    ['main.svelte', `{#each books as b}{b}{/each}{run(b)}`, 1],
    ['main.svelte', `<List {b} />`, 1],
    ['main.svelte', `{#each books as b}<Book {b} />{/each}`, 0],
    ['main.svelte', `{#await send(b.query(select)) then data}{data}{/await}`, 1],
  ])('in the markup of %s: %s', (name, markup, count) => {
    const script = `<script${name.endsWith('vue') ? ' setup' : ''}>import { b } from './builder'</script>`
    expect(new Project({ [name]: script + markup, 'builder.ts': BUILDER }).fold().calls).toHaveLength(count)
  })

  test.each([
    'log.push(typeof b, !!b, b === b)',
    'export { b }',
    'export default { b }',
    'if (b) log.push(1)',
    'type B = typeof b',
  ])('and this is no escape: %s', (source) => expect(new Project(source).fold({ strict: true }).calls).toEqual([]))
})

describe('an import that cannot be resolved', () => {
  test.each([
    `import { b } from '~api'; b.query(name, select)`,
    `import { api } from '~api'; api.mutation((b) => [b.id()])`,
    `import * as all from '~api'; const { query } = all.make(); query('X', (b) => { return [b.id] })`,
    `import { build } from '~api'; build('query X', ['id'])`,
    `import { gqfn as build } from '~api'; build(fields)`,
    `import { b } from './barrel'; b.fragment('F', 'T', select)`,
    `import { b } from './broken'; b.query(select)`,
    `const { b } = require(name); b.query(select)`,
  ])('is reported where it is called like a builder: %s', (source) => {
    const project = new Project({
      'main.ts': source,
      'barrel.ts': `export * from '~api'`,
      'broken.ts': 'export const b = (',
    })
    expect(project.fold()).toMatchObject({ code: source, calls: [{ unseen: 'import', folded: false }] })
    expect(() => project.fold({ strict: true })).toThrow('looks like a builder call')
  })

  test.each([
    `import { db } from '~db'; db.query('select * from orders', [id])`,
    `import { db } from '~db'; db.query(text, values)`,
    `import { procedure } from '~rpc'; procedure.query(async ({ input }) => find(input))`,
    `import { procedure } from '~rpc'; procedure.query(({ ctx }) => [ctx.user()])`,
    `import { db } from '~db'; db.query('select 1', (error, rows) => [error, rows.length])`,
    `import { schema } from '~zod'; schema.partial()`,
    `import { useSelector } from '~store'; useSelector((state) => [state.a, state.b])`,
  ])('and not elsewhere: %s', (source) =>
    expect(new Project({ 'main.ts': source }).fold({ strict: true }).calls).toEqual([]),
  )
})

describe('a file that cannot be read', () => {
  const broken = `${HEADER}gqfn(['id'])\nconst x = <T>(y: T) => {{;`

  test("is reported with the parser's place and message, and left to the host", () => {
    const { code, calls, warnings } = new Project({ 'main.ts': broken }).fold()
    expect(code).toBe(broken)
    expect(calls).toMatchObject([
      { unseen: 'file', line: 3, column: 27, reason: 'it cannot be parsed: Unexpected token' },
    ])
    expect(warnings).toMatchObject([{ line: 3 }])
  })

  test('fails under strict, unless it is marked', () => {
    expect(() => new Project({ 'main.ts': broken }).fold({ strict: true })).toThrow('main.ts:3:27: ')
    expect(new Project({ 'main.ts': `// gqlfold-dynamic\n${broken}` }).fold({ strict: true }).warnings).toEqual([])
  })

  test('does not matter if it imports nothing', () => {
    expect(new Project({ 'main.ts': 'const x = (' }).fold({ strict: true }).calls).toEqual([])
  })

  test('is not one with standard decorators beside those of parameters', () => {
    const source = `export @dec class A { constructor(@inject x: X) {} }\ngqfn(['id'])`
    expect(new Project(source).fold().calls).toMatchObject([{ folded: true }])
  })
})
