import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fold } from '@gqlfold/build/compiler'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, expectSame, FORMATS, HEADER, MODES, Project } from './project.ts'

const BUILDER = `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`
const SELECT = `('X', (q) => [q.shelf((q) => [q.id])])`
const TEXT = MODES.slice(0, 2)

describe('a builder is recognised by its binding', () => {
  test.each([
    [`import { b } from './all'`, 'b.query'],
    [`import { renamed as c } from './all.js'`, 'c.query'],
    [`import * as all from './all'`, 'all.b.query'],
    [`import { space } from './all'`, `space.b['mutation']`],
    [`import c from './all'`, 'c.subscription'],
    [`import { b } from '@/builder'`, 'b.query'],
    [`import { b } from './loop'`, 'b.query'],
    [`import { b } from './builder'; const { query: ask } = b`, 'ask'],
    [`import * as lib from 'gqlfold'`, 'lib.createBuilder().query'],
  ])('%s', (imports, callee) =>
    expectFolded({
      'main.ts': `${imports}\nexport const out = ${callee}${SELECT}`,
      'builder.ts': BUILDER,
      'all.ts': `export * from './builder'; export * as space from './builder'; export { b as renamed, b as default } from './builder'`,
      'loop.ts': `export * from './back'; export * from './builder'`,
      'back.ts': `export * from './loop'`,
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    }),
  )

  test('in a workspace package', () => {
    const project = new Project({
      'main.ts': `import { b } from 'api'; export const out = b.query${SELECT}`,
      'packages/api/package.json': '{ "name": "api", "exports": "./index.ts" }',
      'packages/api/index.ts': BUILDER,
      'node_modules/.keep': '',
    })
    symlinkSync(join(project.folder, 'packages/api'), join(project.folder, 'node_modules/api'), 'junction')
    expect(project.fold()).toMatchObject({
      calls: [{ folded: true }],
      dependencies: [join(project.folder, 'packages/api/index.ts')],
    })
  })

  test('and one whose method is replaced is reported', () => {
    const project = new Project(`b.query = () => 1; b.query${SELECT}`)
    expect(project.fold()).toMatchObject({ map: null, calls: [{ unseen: 'builder' }] })
  })

  test('in CommonJS', () =>
    expectFolded({
      'main.cjs': `'use strict'\nconst { b } = require('./b.cjs')\nconst { gqfn } = require('gqlfold')\nexports.out = [b.query${SELECT}, gqfn(['id'])]`,
      'b.cjs': `module.exports = { b: require('gqlfold').createBuilder() }`,
    }))

  test.each([
    `const b = { query: () => 1 }; b.query${SELECT}`,
    `import { b } from './other'; b.query${SELECT}`,
    `import { b } from './cycle'; b.query${SELECT}`,
    `${HEADER} export const run = (b) => b.query${SELECT}`,
  ])('and this is untouched: %s', (source) => {
    const files = {
      'main.ts': source,
      'other.ts': 'export const b = { query() {} }',
      'cycle.ts': `export { b } from './cycle'`,
    }
    expect(new Project(files).fold()).toMatchObject({ code: source, map: null, calls: [] })
  })
})

describe('an imported constant', () => {
  const files = (constants, use = '') => ({
    'main.ts': `${HEADER}import { x } from './constants'; ${use}; export const out = gqfn([{ a: ($) => $({ x }, true) }])`,
    'constants.ts': constants,
  })

  test.each([
    'export const x = 2 * 5',
    'export const x = Object.freeze([1])',
    'export const x = { a: [1] } as const',
    'enum E { A = "a" }; const y = E.A; export { y as x }',
  ])('is read where the host can watch it: %s', async (constants) => {
    await expectFolded(files(constants), TEXT)
    await expectLeft(files(constants), 'cannot watch', ['babel packed'])
    const project = new Project(files(constants))
    expect(project.fold().dependencies).toEqual([join(project.folder, 'constants.ts')])
    expect(project.fold({ inlineImports: false }).calls[0].reason).toMatch('cannot watch')
  })

  test.each([
    ['export const x = [1]', '', 'is exported'],
    ['export let x = 1; x++', '', 'not a constant'],
    ['export const x = Object.freeze({ a: [1] })', '', 'is exported'],
    ['export const x = [1] as const; x.push(2)', '', 'may be changed'],
    ['export const x = [1] as const', 'x.push(2)', 'may be changed'],
  ])('is not read: %s %s', (constants, use, reason) => expectLeft(files(constants, use), reason, TEXT))
})

test('fragments are referenced across files, notations and an import cycle, also when built at run time', () =>
  expectFolded({
    'main.ts': `${HEADER}import { Card, Late } from './parts'; import * as parts from './parts'
      export const Own = b.fragment('Own', 'T', (q) => [q.own])
      export const out = [b.query((q) => [q.a((q) => [...Card, q.__fragment(Late).skip(true), parts.dates])]), gqfn([{ a: ($) => $([{ ...Card($), ...parts.dates($) }]) }])]`,
    'parts.ts': `${HEADER}import { Own } from './main'
      export const Card = b.fragment('Card', 'T', (q) => [Own])
      export const Late = b.fragment('Late', 'T', (q) => [flag && q.late])
      export const dates = gqp('fragment', 'on T', ['__typename', 'published'])`,
  }))

test.each([
  'const out = gqfn([F])',
  'const out = (() => gqfn([G]))()',
  'const out = b.query(() => [G]).document()',
  'const out = G.document()',
  'const out = b.query(() => [G])',
])('a fragment that is built at run time reads its values when it would unfolded: %s', async (use) => {
  const fragments = `let n = 1; const F = b.fragment('F', 'T', (q) => [q.a({ n })]), G = b.fragment('G', 'T', () => [F])`
  for (const calls of await expectSame(`${fragments}; export ${use}; n = 2`)) expect(calls.at(-1).folded).toBe(true)
})

test('a function that is called while an import cycle loads gives its document', () =>
  expectSame({
    'main.ts': `import { gqfn } from 'gqlfold'; import { routes } from './routes'
      export function q() { return gqfn(['id']) }
      export const out = routes`,
    'routes.ts': `import { q } from './main'; export const routes = [q()]`,
  }))

describe('imports', () => {
  const app = (main, builder = BUILDER) => ({ 'main.ts': main, 'builder.ts': builder })

  test.each(MODES)('go once nothing uses them: %s', (mode) => {
    const project = new Project(app(`import { b } from './builder'; export const out = b.query${SELECT}`))
    expect(project.compile(mode).code).not.toContain('./builder')
    expect(new Project(`export const out = b.query${SELECT}`).compile(mode).code).not.toContain('createBuilder')
  })

  test.each([`b.query((q) => [flag && q.id])`, 'export { b }', 'log.push(typeof b.query)'])(
    'stay for %s',
    async (use) => {
      for (const [first] of await expectSame(
        app(`import { b } from './builder'; export const out = b.query${SELECT}; ${use}`),
      ))
        expect(first.folded).toBe(true)
    },
  )

  test.each(['b', 'b, type T', 'b, T'])('still load a module that has side effects: %s', (names) =>
    expectFolded(
      app(
        `import { ${names} } from './builder'\nexport const out: T = b.query${SELECT}`,
        `${BUILDER}; log.push('loaded')`,
      ),
    ),
  )

  test.each(MODES)('keep a name that only decorator metadata may use: %s', (mode) => {
    const main = `import { b, Service } from './builder'; b.query${SELECT}; @inject class A { constructor(s: Service) {} }`
    const project = new Project(app(main, `${BUILDER}; export class Service {}`))
    expect(project.compile(mode).code).toContain(`import { Service } from './builder'`)
  })
})

describe.each(MODES)('the output: %s', (mode) => {
  test.each([
    'function view() { return CALL }',
    'const view = () => CALL',
    'const { view } = new (class { view() { return CALL } })()',
  ])('is the same object on every render of %s', async (component) => {
    const project = new Project(`${component.replace('CALL', `b.query${SELECT}`)}; export { view }`)
    for (const format of FORMATS) {
      const { exports } = await project.load(mode, format)
      expect(exports.view()).toBe(exports.view())
    }
  })

  test.each([`'use client'`, '#!/usr/bin/env node', `#!/usr/bin/env node\n'use strict';\n'use client'`])(
    'goes below %j',
    (head) => {
      for (const load of [`import { gqfn } from 'gqlfold'`, `const { gqfn } = require('gqlfold')`]) {
        const { code } = new Project({ 'main.js': `${head}\n${load}\nconst view = () => gqfn(['id'])` }).compile(mode)
        expect(code.replace(/[;\s]/g, '').indexOf(head.replace(/[;\s]/g, ''))).toBe(0)
        expect(code).not.toContain('gqfn')
      }
    },
  )

  test("does not clash with the user's names", async () => {
    const source = `const view = () => b.query${SELECT}; export const out = view()`
    const names = new Set(new Project(source).compile(mode).code.match(/\b_gql[\w$]*/g))
    expect(names.size).toBeGreaterThan(0)
    await expectFolded(`const ${[...names].map((name) => `${name} = 1`)}; ${source}`, [mode])
  })

  test('does not change when it is folded again', () => {
    const project = new Project(
      `const F = b.fragment('F', 'T', (q) => [q.id]); export const view = () => [b.query((q) => [F]), gqfn([name])]`,
    )
    const { code } = project.compile(mode)
    expect(fold(code, { filename: project.entry }).code).toBe(code)
  })
})

test.each([
  ['accents and emoji', 'main.ts', `${HEADER}const é = '😀 é'; /* 😀 */ export const out = CALL; MARK`],
  ['CRLF', 'main.ts', `${HEADER}\nexport const out = CALL\nMARK`.replaceAll('\n', '\r\n')],
  ['a byte-order mark', 'main.ts', `\uFEFF${HEADER}export const out = CALL\nMARK`],
  [
    'decorators',
    'main.ts',
    `${HEADER}const d = () => {}; @d class A { @d static q = CALL; m(@d x) {} }\nexport const out = A.q; MARK`,
  ],
  ['JSX in .js', 'main.js', `${HEADER}export const out = (<p q={CALL}>é</p>)[1].q; MARK`],
  ['CommonJS', 'main.cjs', `const b = require('gqlfold').createBuilder()\nexports.out = CALL; MARK`],
])('output and map are right with %s', async (_, name, template) => {
  const source = template.replace('CALL', `b.query('X', (q) => [\n  q.id,\n])`).replace('MARK', 'log.push(1)')
  await expectFolded({ [name]: source })
  const positionOf = (text, part) => {
    const lines = text.slice(0, text.indexOf(part)).split('\n')
    return { line: lines.length, column: lines.at(-1).length }
  }
  const project = new Project({ [name]: source })
  const { code, map } = project.fold()
  expect(map.sourcesContent).toEqual([readFileSync(project.entry, 'utf8')])
  const traced = (part) => originalPositionFor(new TraceMap(map), positionOf(code, part))
  expect(traced('push(1)')).toMatchObject(positionOf(source, 'push(1)'))
  const beforeCall = source.slice(0, source.indexOf('b.query')).slice(-6)
  const replacement = code.slice(code.lastIndexOf(beforeCall, code.search(/out = A|log\.push/)) + 6)
  expect(traced(replacement)).toMatchObject(positionOf(source, 'b.query'))
})

test('a call in a function is left if its fragment is from `import = require`', () =>
  expectLeft(
    {
      'main.ts': `${HEADER}import parts = require('./parts'); const f = () => gqfn(['id', parts.Card]); export const out = f()`,
      'parts.ts': `${HEADER}export const Card = partial('fragment Card', 'on T', ['id'])`,
    },
    '"import ="',
  ))
