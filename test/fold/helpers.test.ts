import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, expectSame, expectSameByFile, HEADER, Project } from './project.ts'

const WATCHING = ['text packed', 'text ast']
const files = (main, helper, more = {}) => ({ 'main.ts': HEADER + main, 'lib/helper.ts': HEADER + helper, ...more })
const using = (names, selection, rest = '') =>
  `import ${names} from './lib/helper'; ${rest}\nexport const out = b.query('Q', (b) => [${selection}])`
const CARD = `const Card = b.fragment('Card', 'Book', (b) => [b.title()])`
const BOOKS = `export const books = (b) => b.books((b) => [Card])`

describe('an imported helper folds', () => {
  test.each([
    ['{ ids }', 'ids(b)', `export const ids = (b) => [b.id(), b.uuid()]`],
    ['{ ids }', 'b.books(ids)', `export function ids(q) { return [q.id()] }`],
    ['ids', 'ids(b)', `export default function (q) { return [q.id()] }`],
    ['page', 'page(b)', `const PAGE = { first: 2 }; export default (b) => b.books(PAGE, (b) => [b.id()])`],
    ['* as h', 'h.ids(b)', `const one = (q) => q.id(); export const ids = (q) => [one(q)]`],
    ['{ h }', 'h.ids(b), h.more(b)', `export const h = { ids: (b) => [b.id()], more(b) { return b.a() } } as const`],
    ['h', 'h.n(b)', `const ARGS = { n: 1 }; export default Object.freeze({ n(b) { return b.n(ARGS) } })`],
    ['{ top }', 'top(b)', `const paged = (args) => (b) => b.n(args); export const top = paged({ first: 3 })`],
    ['{ h }', 'h.top(b)', `const by = (x) => (b) => b.n(x); export const h = Object.freeze({ top: by({ n: 1 }) })`],
    ['{ id }', 'id(b)', `export function id(b) { return b.id() } id.label = 'Id'`],
    ['{ pick }', 'pick(b)', `const NAMES = ['a', 'c']; export const pick = (b) => NAMES.map((name) => b[name]())`],
    [
      '{ outer }',
      'outer(b)',
      `const PAGE = { order: enumValue('ASC') }; const inner = (q) => q.books(PAGE, (q) => [q.id()])
      export const outer = (s) => [inner(s)]; export const sibling = (s) => [s.count(PAGE)]`,
    ],
  ])('import %s … %s', (names, selection, helper) => expectFolded(files(using(names, selection), helper), WATCHING))

  test('in array notation', () =>
    expectFolded(
      files(
        `import { books } from './lib/helper'; export const out = gqfn([books(['id'])])`,
        `const PAGE = { first: 2 }; export const books = (fields) => ({ books: ($) => $(PAGE, fields) })`,
      ),
      WATCHING,
    ))

  test('through barrels, with a helper of a third file', () =>
    expectFolded(
      files(
        `import { all, h } from './lib'; export const out = b.query((b) => [all(b), h.id(b)])`,
        `export const id = (b) => b.id()`,
        {
          'lib/index.ts': `export { default as all } from './all'; export * as h from './helper'`,
          'lib/all.ts': `import { id } from './helper'; export default (b) => b.books((b) => [id(b)])`,
        },
      ),
      WATCHING,
    ))

  test.each([`const { n } = require('./h.cjs')`, `const n = require('./h.cjs').n`, `import { n } from './h.cjs'`])(
    'from CommonJS: %s',
    (load) =>
      expectFolded(
        {
          'main.ts': `${HEADER}${load}; export const out = b.query((b) => [n(b)])`,
          'h.cjs': `const ARGS = { n: 1 }; log.push('h'); exports.n = (b) => b.n(ARGS)`,
        },
        WATCHING,
      ),
  )

  test('and its module still runs, in its turn', async () => {
    const app = files(
      `import './a'; ${using('{ id }', 'id(b)', `import './z'`)}`,
      `log.push('h'); export const id = (b) => b.id()`,
      {
        'a.ts': `log.push('a')`,
        'z.ts': `log.push('z')`,
      },
    )
    await expectFolded(app, WATCHING)
    expect(new Project(app).fold().code).toContain(`import './lib/helper'`)
  })

  test('and its import goes if the module only declares', () => {
    const project = new Project(files(using('{ id }', 'id(b)'), `export const id = (b) => b.id()`))
    const { code, dependencies } = project.fold()
    expect(code).not.toContain('helper')
    expect(dependencies).toContain(join(project.folder, 'lib/helper.ts'))
  })
})

describe('an imported helper is left', () => {
  const ARGS = `const ARGS = { n: 1 }; export const n = (b) => b.n(ARGS)`
  test.each([
    ['{ n }', '', `export let n = (b) => b.a(); n = (b) => b.c()`, 'not a constant'],
    ['{ n }', '', `let count = 0; export const n = (b) => b.n({ count }); count++`, 'not a constant'],
    ['{ n }', '', `export const n = (b) => { log.push('ran'); return b.a() }`, /log|not evaluated/],
    ['{ n, set }', 'set()', `${ARGS}; export const set = () => { ARGS.n = 2 }`, 'may be changed'],
    ['{ n, get }', 'get().n = 2', `${ARGS}; export const get = () => ARGS`, 'is exported'],
    ['{ n, edit }', 'edit((x) => { x.n = 2 })', `${ARGS}; export const edit = (act) => act(ARGS)`, 'may be changed'],
    ['{ n }', 'n({ n(x) { x.n = 2 } })', ARGS, 'may be changed'],
    ['{ h }', 'h.n = (b) => b.c(); const { n } = h', `export const h = { n: (b) => b.a() }`, 'is exported'],
    ['{ h }', '(h as any).n = (b) => b.c(); const { n } = h', `export const h = { n: (b) => b.a() } as const`, /"h"/],
  ])('import %s; %s … %s', (names, rest, helper, reason) =>
    expectLeft(files(using(names, 'n(b)', `;${rest}`), helper), reason, WATCHING),
  )

  test('where the host cannot watch it', () =>
    expectLeft(files(using('{ n }', 'n(b)'), ARGS), 'cannot watch', ['babel packed']))

  test('where the file mocks what the helper imports', () => {
    const app = files(
      using('{ n }', 'n(b)', `vi.mock('./lib/size')`),
      `import { N } from './size'; export const n = (b) => b.n({ N })`,
      {
        'lib/size.ts': 'export const N = 1',
      },
    )
    expect(new Project(app).fold({ strict: true }).calls).toMatchObject([{ reason: expect.stringContaining('mocks') }])
  })
})

describe('a list that is passed to an imported helper', () => {
  const app = (helper, names = '{ pick }', callee = 'pick') =>
    files(using(names, `${callee}(b, NAMES)`, `const NAMES = ['a', 'c']`), helper)
  const PICK = `(b, names) => names.map((name) => b[name]())`

  test.each([
    [`export const pick = ${PICK}`],
    [`const inner = ${PICK}; export function pick(b, ...lists) { return lists.map((list) => inner(b, list)) }`],
    [`export const pick = ${PICK}`, '* as h', 'h.pick'],
    [`export const h = { pick(b, names) { return names.map((name) => b[name]()) } } as const`, '{ h }', 'h.pick'],
  ])('folds if that only reads it: %s', (...given) => expectFolded(app(...given), WATCHING))

  test.each([
    [`other(NAMES)`, `export const other = (names) => names.pop()`],
    [`other(NAMES)`, `let kept; export const other = (names) => { kept = names; kept.pop() }`],
    [`other(NAMES).pop()`, `export const other = (names) => names`],
    [`other.run(NAMES)`, `export const other = { run: (names) => names.length }; other.run = (names) => names.pop()`],
  ])('is left after %s with %s', (change, helper) =>
    expectLeft(
      files(
        `import { other } from './lib/helper'; const NAMES = ['a', 'c']; ${change}; export const out = gqfn(NAMES)`,
        helper,
      ),
      /may be changed/,
    ),
  )
})

describe("a helper's fragment", () => {
  async function codeOf(app) {
    await expectFolded(app, WATCHING)
    return new Project(app).fold().code
  }
  const FRAGMENTS = { 'lib/cards.ts': `${HEADER}log.push('cards'); export ${CARD}` }
  const IMPORTING = `import { Card } from './cards'; log.push('helper'); ${BOOKS}`

  test('goes by the name that the file has for it', async () => {
    const main = using('{ books }', 'books(b), b.top((b) => [C])', `import { Card as C } from './lib/cards'`)
    expect(await codeOf(files(main, IMPORTING, FRAGMENTS))).toContain('() => [C, C]')
  })

  test("is imported from the helper's module", async () => {
    const code = await codeOf(files(using('{ books }', 'books(b)'), `export ${CARD}; ${BOOKS}`))
    expect(code).toMatch(/import \{ Card as \S+ \} from ".\/lib\/helper"/)
    expect(code).not.toContain('title')
  })

  test.each([
    [`'./lib/helper'`, {}],
    [`'./lib'`, { 'lib/index.ts': `export * from './helper'` }],
  ])('is imported from its own module, by way of %s', async (specifier, barrel) => {
    const main = `import { books } from ${specifier}\nimport './z'\nexport const out = b.query((b) => [books(b)])`
    const code = await codeOf(files(main, IMPORTING, { ...FRAGMENTS, ...barrel, 'z.ts': `log.push('z')` }))
    expect(code).toMatch(/'.\/z'\s+import \{ Card as \S+ \} from ".\/lib\/cards"/)
  })

  test('is copied where an import could run its module earlier', async () => {
    const app = {
      'start.ts': `import './lib/helper'; export { out } from './main'`,
      ...files(`log.push('main'); ${using('{ books }', 'books(b)')}`, `import '../main'; ${IMPORTING}`, FRAGMENTS),
    }
    for (const calls of await expectSameByFile(app, WATCHING))
      expect(calls['main.ts']).toMatchObject([{ folded: true }])
  })

  test('is copied if it is not exported, and is still written once', async () => {
    const helper = `const Id = b.fragment('Id', 'Book', (b) => [b.id()]); ${CARD.replace('b.title()', 'b.title(), Id')}
      ${BOOKS}; export const Shelf = b.fragment('Shelf', 'Query', (b) => [b.top((b) => [Card])])`
    expect(await codeOf(files(using('{ books, Shelf }', 'books(b), Shelf'), helper))).toContain('title')
  })

  test("is written once where another file's fragment has a copy of it", () =>
    expectFolded(
      {
        'main.ts': `${HEADER}import { Card } from './lib/helper'; import { Shelf } from './shelf.cjs'
          export const out = b.query((b) => [Shelf, b.top((b) => [Card])])`,
        'shelf.cjs': `const b = require('gqlfold').createBuilder(); const { books } = require('./lib/helper')
          exports.Shelf = b.fragment('Shelf', 'Query', (b) => [books(b)])`,
        'lib/helper.ts': `${HEADER}export ${CARD}; ${BOOKS}`,
      },
      WATCHING,
    ))

  const DYNAMIC = `const Card = b.fragment('Card', 'Book', (b) => [b.title({ n: log.length })])`
  test('is imported if it is built at run time', () =>
    expectFolded(files(using('{ books }', 'books(b)'), `export ${DYNAMIC}; ${BOOKS}`), WATCHING))

  test('leaves the call if it can be neither imported nor copied', () =>
    expectLeft(files(using('{ books }', 'books(b)'), `${DYNAMIC}; ${BOOKS}`), 'cannot import', WATCHING))

  test.each([`export ${CARD}`, CARD])('serves a call with variants: %s', (card) =>
    expectFolded(
      files(
        `import { books } from './lib/helper'
        const make = (Card) => b.query((b) => [b.id(), Card && books(b)]); export const out = [make(true), make(false)]`,
        `${card}; ${BOOKS}`,
      ),
      WATCHING,
    ),
  )

  test('is not hidden by a local name at a call with variants', async () => {
    const main = `import { books, Card } from './lib/helper'; log.push(Card)
      const make = (Card) => b.query((b) => [b.id(), Card && books(b)]); export const out = [make(true), make(false)]`
    await expectFolded(files(main, `export ${CARD}; ${BOOKS}`), WATCHING)
  })

  test('is copied into a component', async () => {
    const script = `<script>${HEADER}import { books } from './lib/helper'; const Q = b.query((b) => [books(b)])</script>`
    const { calls, code } = new Project({
      'App.svelte': script,
      'lib/helper.ts': `${HEADER}export ${CARD}; ${BOOKS}`,
    }).fold()
    expect(calls).toMatchObject([{ folded: true }])
    expect(code).toContain('title')
  })
})

test("a helper's run-time test is not moved to a file where it means something else", () =>
  expectSame(
    files(
      using('{ ids }', 'ids(b)', 'let isOn = false; isOn = !flag'),
      `let isOn = false; isOn = flag; export const ids = (b) => [b.id(), isOn && b.uuid()]`,
    ),
  ))

test.each([
  ['{ books }', 'books(b)'],
  ['* as h', 'h.books(b)'],
])("a schema error points into the helper's file: import %s", (names, selection) => {
  const project = new Project(
    files(using(names, selection), `export const books = (b) =>\n  b.books((b) => [b.titel()])`, {
      'schema.graphql': 'type Query { books: [Book] } type Book { title: String }',
    }),
  )
  expect(() => project.fold({ schema: join(project.folder, 'schema.graphql') })).toThrow(/helper\.ts:3:21: .*"titel"/)
})

test('a helper is left if the folded file changes its constant through a namespace in a namespace', () =>
  expectLeft(
    files(
      using('{ top }', 'top(b)', `import * as lib from './lib'; (lib.helper.PAGE as any).first = 4`),
      `export const PAGE = { first: 2 } as const; export const top = (b) => b.top(PAGE)`,
      { 'lib/index.ts': `export * as helper from './helper'` },
    ),
    'may be changed',
    WATCHING,
  ))
