import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, expectSame, expectSameError, HEADER, MODES, Project } from './project.ts'

const TEXT = MODES.slice(0, 2)
const BUILDER = `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`
const SELECT = `('X', (q) => [q.shelf((q) => [q.id])])`

describe('a fragment under a local name', () => {
  test.each([
    `const F = Card; return gqfn([{ a: [F], c: [F] }])`,
    `const E = Card, F = E; return b.query((q) => [q.a(() => [F]), q.c(() => [Card])])`,
    `const F = b.fragment('F', 'T', () => [Card]), G = F; return gqfn([{ a: [F], c: [G] }])`,
  ])('is defined once: %s', (body) =>
    expectFolded(
      `const Card = partial('fragment Card', 'on T', ['id']); function f() { ${body} } export const out = f()`,
    ),
  )

  test('folds if that is a let which keeps its value', () =>
    expectFolded(
      `const Card = partial('fragment Card', 'on T', ['id']); function f() { let F = Card; return gqfn([{ a: [F], c: [F] }]) } export const out = f()`,
    ))

  test('folds when its builder function has been renamed', () =>
    expectFolded({
      'main.ts': `import { b, frag } from './api'
        function f() { const F = frag('F', 'T', (b) => { return [b.id()] }); return b.query(() => [F]) }
        export const out = f()`,
      'api.ts': `${BUILDER}; export const frag = b.fragment`,
    }))
})

describe('"as const" is trusted only as far as it reaches', () => {
  const files = (constant, change, use) => ({
    'main.ts': `${HEADER}import './third'; import { r } from './constants'; export const out = gqfn(['id', ${use}])`,
    'third.ts': `import { r } from './constants'; ${change}`,
    'constants.ts': constant,
  })

  test.each([
    [`export const r = { extra: [] as string[] } as const`, `r.extra.push('a')`, 'r.extra'],
    [`export const r = [{ extra: ['c'].concat() }] as const`, `r[0].extra.push('a')`, '...r[0].extra'],
    [`const list = []; export const r = { list } as const`, `r.list.push('a')`, 'r.list'],
    [`export const r = [] as const as unknown as string[]`, `r.push('a')`, 'r'],
    [`export const r: { field: string } = { field: 'c' } as const`, `r.field = 'a'`, 'r.field'],
    [`export const r = ['c'] as const satisfies string[]`, `r.pop()`, 'r'],
    [`export const r = { ...{ extra: ['c'] } } as const`, `r.extra.push('a')`, 'r.extra'],
  ])('%s', (...parts) => expectLeft(files(...parts), 'another module may change it', TEXT))

  test.each([
    [`export const r = { field: 'c', extra: [] as string[] } as const`, `r.extra.push('a')`, 'r.field'],
    [`const inner = ['c'] as const; export const r = { inner } as const`, '', 'r.inner'],
    [`export const r: readonly string[] = ['c'] as const`, '', 'r'],
    [`export const r = ['c'] as const satisfies readonly string[]`, '', 'r'],
  ])('and the rest folds: %s', (...parts) => expectFolded(files(...parts), TEXT))
})

describe('a mistake in a call that may never run', () => {
  test.each([
    'export const out = E.length ? gqfn(E) : []',
    'export const out = (E.length && gqfn(E)) || []',
    'export let out = []; if (E.length) out = gqfn(E)',
    'export const out = []; for (const _ of E) gqfn(E)',
    'export const out = []; try { gqfn(E) } catch {}',
    'function f() { if (!E.length) return []; return gqfn(E) } export const out = f()',
  ])('is a warning: %s', async (use) => {
    const source = `const E = []; ${use}`
    await expectLeft(source, 'the runtime refuses it')
    expect(new Project(source).fold().warnings).toMatchObject([
      { line: 2, message: expect.stringContaining('is empty') },
    ])
    expect(() => new Project(source).fold({ strict: true })).toThrow('is empty')
  })

  test('still throws when it does run', () => expectSameError('export const out = flag ? gqfn([]) : []', 'is empty'))
})

describe('a module is still loaded, and in its turn', () => {
  const NOISY = `${BUILDER}; export const FIELD = 'id'; export interface Options {}; log.push('loaded')`

  test.each([
    `import { FIELD, Options } from './noisy'; export type { Options }; export const out = gqfn([FIELD])`,
    `import { FIELD, Options } from './noisy'; export { Options }; export const out = gqfn([FIELD])`,
    `import noisy = require('./noisy'); export const out = noisy.b.query${SELECT}`,
  ])('%s', (main) => expectFolded({ 'main.ts': HEADER + main, 'noisy.ts': NOISY }, TEXT, ['cjs']))

  test.each([`require('./noisy').b.query${SELECT}`, `(0, require('./noisy').b.query)${SELECT}`])('%s', (call) =>
    expectFolded({
      'main.cjs': `log.push(1)\nlog.push(2)\n;${call}\nlog.push(3)\nexports.out = ${call}`,
      'noisy.ts': NOISY,
    }),
  )

  test('in a statement that follows one with no semicolon', () =>
    expectFolded({ 'main.cjs': `exports.out = []\nrequire('./noisy').b.query${SELECT}`, 'noisy.ts': NOISY }))

  test('by import()', () =>
    expectFolded({
      'main.ts': `export const out = (await import('./noisy')).b.query${SELECT}; log.push('after')`,
      'noisy.ts': NOISY,
    }))

  test('for a JSX pragma', () =>
    expectFolded({
      'main.jsx': `/** @jsx UI.el */\nimport * as UI from './ui'\nlog.push(<p />)\nexport const out = UI.b.query${SELECT}`,
      'ui.ts': `${BUILDER}; export const el = (tag) => tag`,
    }))

  test('in a cycle', () =>
    expectFolded({
      'main.ts': `import { b } from './a'; import { seen } from './c'; log.push(seen); export const out = b.query${SELECT}`,
      'a.ts': `import './c'; ${BUILDER}; export var mark = 'set'`,
      'c.ts': `import { mark } from './a'; export const seen = mark`,
    }))

  test('where it reads a variable that changes later', () =>
    expectFolded({
      'main.ts': `import { b } from './a'; import './bump'; import { snapshot } from './a'; log.push(snapshot); export const out = b.query${SELECT}`,
      'a.ts': `import { count } from './state'; ${BUILDER}; export const snapshot = count`,
      'bump.ts': `import { bump } from './state'; bump()`,
      'state.ts': `export let count = 0; export function bump() { count++ }`,
    }))

  test('where its own call has a callback with a side effect', () =>
    expectFolded({
      'main.ts': `import { b } from './a'; export const out = b.query${SELECT}`,
      'a.ts': `import { gqfn } from 'gqlfold'; ${BUILDER}; export const Q = gqfn([{ a: ($) => (log.push('ran'), true) }])`,
    }))
})

describe('a name has the value that it has with folding off', () => {
  test.each([
    `module.exports = { FIELD: 'id', use: function (name) { this.FIELD = name } }`,
    `exports.FIELD = 'id'; exports.use = function (name) { this.FIELD = name }`,
    `function use(name) { this.FIELD = name } module.exports = { FIELD: 'id', use }`,
  ])('in CommonJS: %s', (config) =>
    expectLeft(
      {
        'main.cjs': `const { gqfn } = require('gqlfold'), config = require('./config.cjs'); config.use('title'); exports.out = gqfn([config.FIELD])`,
        'config.cjs': config,
      },
      'the compiler cannot read',
    ),
  )

  test.each([
    `const F = 'outer'; namespace N { export const F = 'inner' } namespace N { export const Q = gqfn([F]) } export const out = N.Q`,
    `const F = 'outer'; namespace N.M { export const F = 'inner' } namespace N.M { export const Q = gqfn([F]) } export const out = N.M.Q`,
  ])('in a later block of a namespace: %s', (source) =>
    expect(new Project(source).fold().calls).toMatchObject([
      { folded: false, reason: expect.stringContaining('"F" is not a constant') },
    ]),
  )

  test.each([`export { F } from './parts'`, `import { F } from './parts'; export { F }`])(
    'in a "let" behind %s',
    (barrel) =>
      expectLeft(
        {
          'main.ts': `${HEADER}import { F } from './barrel'; import { swap } from './parts'
          const make = () => b.query((q) => [q.__fragment(F)]).document()
          export const out = [make(), (swap(), make())]`,
          'barrel.ts': barrel,
          'parts.ts': `${HEADER}export let F = partial('fragment F', 'on T', ['a']); export function swap() { F = partial('fragment G', 'on T', ['c']) }`,
        },
        /not a constant|cannot watch/,
      ),
  )

  test.each([
    `export const out = gqfn([late]); const late = 'id'`,
    `export const out = gqfn([{ a: () => [late] }]); const late = 'id'`,
    `export const out = make(); const late = 'id'; function make() { return gqfn([late]) }`,
  ])('or none yet: %s', (source) => expectSameError(source, "Cannot access 'late'"))
})

test.each([
  [`b.query((q) => [F]).document()`, '"$n" is not declared'],
  [`gqfn([F])`, '"$n" is not declared'],
  [`gqfn({ n: 'Int' }, [F, { a: ($) => $({ n: 1 }, true) }])`, '"a" is selected twice'],
])("with a fragment that is built at run time, %s gives the builder's error", async (use, message) => {
  const source = `const F = b.fragment('F', 'T', (q, v) => [q.a({ n: v.n, flag })]); export const out = ${use}`
  const [calls] = await expectSameError(
    source.replace(`{ a: ($) => $({ n: 1 }, true) }`, `{ '... on T': [{ a: ($) => $({ n: 1 }, true) }] }`),
    message,
  )
  expect(calls.at(-1).folded).toBe(true)
})

describe('messages', () => {
  test('a selection that is an object has to be an array', () => {
    expect(() => new Project(`gqfn('query Q', { books: ($) => $(['title']) })`).fold()).toThrow(
      /^[^\n]*must be an array/,
    )
  })

  test.each([
    ['Object.assign([], ["id"])', '"Object.assign" is not evaluated while building'],
    ['[String(1)]', '"String" is not evaluated while building'],
  ])('%s is named', (value, reason) => expect(new Project(`gqfn(${value})`).fold().calls[0].reason).toMatch(reason))
})

test('a file depends on the modules that its calls use, and not on all that it imports', async () => {
  const files = {
    'main.ts': `import { b, view } from './all'; log.push(view()); export const out = b.query${SELECT}`,
    'all.ts': `export * from './view'; export * from './other'; export * from './builder'`,
    'view.ts': 'export const view = () => 1',
    'other.ts': 'export const other = 1',
    'builder.ts': BUILDER,
  }
  await expectSame(files)
  const project = new Project(files)
  expect(project.fold().dependencies).toEqual(['all.ts', 'builder.ts'].map((name) => join(project.folder, name)))
})
