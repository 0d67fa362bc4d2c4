import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { print } from 'graphql'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/project.ts'
import { expectFolded, expectLeft, expectSame, HEADER, Project } from './project.ts'

/** Runs a function's body for every outcome of `t('a')` to `t('c')`, and logs each test, document and error in order. */
const forEveryOutcome = (body, before = '') => `
  let bits = 0
  const t = (name) => (log.push(name), (bits >> 'abc'.indexOf(name)) & 1)
  const Card = partial('fragment Card', 'on T', ['id']), Note = b.fragment('Note', 'T', (b) => [b.note()])
  ${before}
  function make(a, mode, picked, user) { ${body} }
  for (; bits < 8; bits++) {
    try {
      const made = make(bits & 1 ? 'yes' : undefined, 'xyz'[bits % 3], new Set(['p', 'q'].filter((_, i) => bits >> i & 1)), { admin: bits & 4 })
      log.push('made')
      log.push(made.document ? made.document() : made)
    } catch (error) {
      log.push(error.name + ': ' + error.message)
    }
  }
  export const out = gqfn(['id'])`

const callback = (entries) => `return b.query('Q', { n: 'Int' }, (b, v) => ${entries})`
const array = (entries) => `return gqfn('query Q', { n: 'Int' }, ${entries})`

describe('a call folds, and runs its tests as the builder would', () => {
  test.each([
    `[b.id(), t('a') && b.x(), b.y(), t('b') ? b.p() : b.q(), !t('c') && b.z()]`,
    `[t('a') && t('b') && b.x(), t('c') ? (t('a') ? b.p() : null) : [b.q(), b.r()]]`,
    `[b.id, t('a') && b.x((b) => [t('b') && b.y()]), t('c') && b.z()]`,
    `[b.id, ...(t('a') ? [b.x(), t('b') && b.y()] : []), ...[t('c') ? b.z : undefined]]`,
    `[b.id, t('a') && b.x({ n: v.n }), b.y({ m: v.n, s: 'a\\n<"\\'>' })]`,
    `[b.x((b) => [t('a') && b.__typename(), b.id()]), t('b') && b.__on('T', (b) => [t('c') && b.y()])]`,
    `[t('a') && Card, t('b') ? b.__fragment(Note).skip(true) : b.id(), b.__fragment(t('c') ? Note : Card)]`,
    `[t('a') ? b.x({ n: 1 }) : b.x({ n: 2 }), t('b') && b.x({ n: 1 })]`,
    `[b.id(), ...['p', 'q'].filter((name) => picked.has(name)).map((name) => b[name]())]`,
    `['a', 'b', 'c'].filter((name) => t(name)).filter((name) => name !== 'b' || t('a')).map((name) => b[name]())`,
    `[{ key: 'a' }, { key: 'b', on: true }].filter((c) => c.on || t(c.key.trim())).flatMap(({ key }) => [b[key], t('c') && b.z])`,
    `['id', t('a') && 'x', t('b') ? 'y' : 'z'].filter(Boolean).map((name) => b[name]())`,
    `(t('a') ? ['x', 'y'] : ['z']).concat(t('b') ? ['w'] : []).map((name) => b[name]())`,
    `Object.entries({ x: t('a'), y: user.admin, z: true }).filter(([, on]) => on).map(([name]) => b[name])`,
    `[b.x(t('a') ? (b) => [b.p] : (b) => [t('b') && b.q])]`,
    `[(t('a') && b.x()) || b.y()]`,
    `t('a') && [b.x()]`,
    `[b.id(), t('a') && b.x({ n: v.undeclared })]`,
    `{ const on = t('a'), both = on && t('b'); return [on && b.x(), !on && b.y(), both ? b.z() : null] }`,
    `{ if (t('a')) { if (t('b')) return [b.x()] } else if (t('c')) return []; return [t('c') && b.y(), b.z()] }`,
    `{ const all = [b.id()]; if (t('a')) all.push(b.x(), b.y()); else if (t('b')) all.push(b.z()); t('c') && all.push(b.w); return all }`,
    `{ const all = []; for (const name of ['a', 'b', 'c']) { if (!t(name)) continue; all.push(b[name]()); if (user.admin) break } return all }`,
    `{ const all = [b.id]; for (const name of ['p', 'q'].filter((n) => picked.has(n))) all.push(b[name]); return all }`,
    `{ switch (mode) { case 'x': return [b.x()]; default: if (t('a')) break; case 'y': return [b.y()] } return [b.z()] }`,
    `{ const all = []; switch (mode) { case 'x': all.push(() => b.x); case 'y': const on = t('b'); all.push(() => on && b.y) } return [b.id, all.map((each) => each())] }`,
    `['a', 'b', 'c'].reduce((all, name) => { if (t(name)) { all.push(b[name]); return all } return all }, [])`,
    `{ const has = (name) => picked.has(name); return [b.id(), has('p') && b.p(), has('q') && b.q()] }`,
    `[b.id(), (log.push(gqfn(['inner'])), t('a')) && b.x(), (user as { admin: number }).admin! > 0 && b.y()]`,
  ])('%s', (entries) => expectFolded(forEveryOutcome(callback(entries))))

  test.each([
    `['id', t('a') && 'x', { y: ($) => $([t('b') && 'p']) }, t('c') && Card]`,
    `[{ x: ($) => $([t('a') && 'p']), y: [t('b') ? 'q' : 'r'], z: ($) => $([t('c') && 's', 'id']) }]`,
    `['id', { x: !!t('a'), y: t('b') && (($) => $({ n: $.vars.n }, [t('c') && 'p'])), z: mode === 'x' }]`,
    `['id', { x: ($) => t('a') && $(['p']), y: ($) => (t('b') ? $(true) : $.other(t('c') ? ['q'] : ['r'])) }]`,
    `[{ id: true, ...(t('a') && { x: true, y: ['p'] }), ...(t('b') ? { z: true } : { w: true }) }]`,
    `[{ '...on T': [t('a') && 'x'] }, t('b') && Note]`,
    `t('a') ? ['x'] : ['y', ...['p', 'q'].filter((name) => picked.has(name))]`,
  ])('%s', (entries) => expectFolded(forEveryOutcome(array(entries))))

  test.each([
    [
      `const F = b.fragment('F', 'T', (b) => [t('a') && b.x()]); ${callback(`[t('b') && F, t('c') && b.y(() => [F])]`)}`,
    ],
    [
      `const F = partial('fragment F', 'on T', [t('a') && 'x', { y: ($) => $([t('b') && 'z']) }]); ${array(`[t('c') && F, 'id']`)}`,
    ],
    [`const P = gqp('fragment', 'on T', [{ y: ($) => $([t('a') && 'z', 'id']) }]); ${array(`[P, t('b') && 'x']`)}`],
    [`return b.fragment('F', 'T', (b) => [t('a') && b.x(), Card])`],
    [
      callback(`[Once, b.id()]`),
      `const Once = b.fragment('Once', 'T', (b) => [b.id(), t('a') || t('b') ? b.x() : b.y()])`,
    ],
    [
      callback(`fields(b, t('a'), { admin: user.admin })`),
      `const fields = (b, on, { admin }) => [admin && b.x(), on ? b.y() : b.z()]`,
    ],
    [
      callback(`fields(b, user, a)`),
      `function fields(b, { admin }, on = t('c')) { return [b.id(), admin && b.x(), on && b.y()] }`,
    ],
    [
      callback(`fields(b, picked)`),
      `const fields = (b, set) => [t('a') && b.id(), ...['p', 'q'].filter((n) => set?.has(\`\${n}\`)).map((n) => b[n]())]`,
    ],
    [`return b.query('Q', select(t('a')))`, `const select = (on) => (b) => [on && b.x(), t('b') && b.y()]`],
  ])('%s', (body, before) => expectFolded(forEveryOutcome(body, before)))

  test('with `this`, and a variable that changes before the document is asked for', () =>
    expectFolded(`class A { #on = false; op() { const op = b.query((b) => [b.id(), this.#on && b.x()]); this.#on = true; return op } }
      export const out = new A().op()`))

  test('with a fragment that is not set yet, in a branch that is not taken', () =>
    expectFolded(`const f = (on) => gqfn(['id', on && Late]); export const out = f(false)
      const Late = partial('fragment Late', 'on T', ['x'])`))
})

test.each([
  `gqfn(['id', t('a') && 'x', late])`,
  `gqfn(['id', t('a') && late, t('b') && late])`,
  `gqfn([Late, t('a') && 'x'])`,
  `gqfn(fields(t('a')))`,
])('%s throws between the same two tests before its constant is set', (call) =>
  expectFolded(`${forEveryOutcome(`return ${call}`)}
    const late = 'y', Late = partial('fragment Late', 'on T', ['y']), fields = (on) => ['id', on && 'x']`),
)

test('destructuring an absent argument throws the same error', () =>
  expectFolded(forEveryOutcome(callback(`fields(b, a)`), `const fields = (b, { length }) => [b.id, length && b.x]`)))

const namesUpTo = (length) => JSON.stringify(Array.from({ length }, (_, index) => `f${index}`))

test('a list of 1,900 tests is not too deep for Babel', () =>
  expectFolded(
    `export const out = gqfn(${namesUpTo(1900)}.filter((name) => log.push(name) % 2))`,
    ['babel packed'],
    ['esm'],
  ))

describe('a call is left', () => {
  test.each([
    [callback(`[b.x({ a })]`), '"a" is a parameter'],
    [callback(`[b.x({ n: a ? 1 : 2 })]`), '"a" is a parameter'],
    [callback(`[b.x({ ...(a && { n: 1 }) })]`), '"a" is a parameter'],
    [callback(`[b.x({ n: [a && 1] })]`), '"a" is a parameter'],
    [callback(`[b.x({ n: () => (a ? 'A' : 'B') })]`), '"a" is a parameter'],
    [callback(`[b.x().include(!!a), t('a') && b.y()]`), '"a" is a parameter'],
    [callback(`[b[mode]()]`), '"mode" is a parameter'],
    [callback(`[b.id(), a || b.x()]`), '"a" is a parameter'],
    [callback(`['p', 'q'].filter((n) => picked.has(n)).map((n, i) => b[n]('c' + i))`), '"picked" is a parameter'],
    [callback(`[b.x({ n: ['p', 'q'].filter((n) => picked.has(n)).length })]`), '"picked" is a parameter'],
    [callback(`[b.id(), ...(a && [b.x()])]`), '"a" is a parameter'],
    [callback(`[b.id(), picked.has(b) && b.x()]`), '"picked" is a parameter'],
    [callback(`[b.id()], () => a && ['@x']`), '"a" is a parameter'],
    [
      callback(
        `{ const x = ['p'], all = []; for (const n of a ? x : []) { if (n === 'p') x.push('q'); all.push(b[n]) } return all }`,
      ),
      'a list that a test chooses',
    ],
    [
      array(`[{ x: ($) => { const x = ['p'], field = $(a ? x : ['q']); x.push('r'); return field } }]`),
      'a list that a test chooses',
    ],
    [callback(`{ if (a) return [b.x(() => [b[key]])]; const key = 'p'; return [b.id] }`), '"key" may be read before'],
    [callback(`{ switch (mode) { case 'x': const key = 'p'; default: return [b[key]] } }`), '"key" may be read before'],
    [array(`['id', { x: a }]`), '"a" is a parameter'],
    [array(`['id', { x: true, ...(a && { x: ['y'] }) }]`), '"a" is a parameter'],
    [array(`[{ x: ($) => $(true, [a && '@x']) }]`), '"a" is a parameter'],
    [`return gqfn({ n: a ? 'Int' : 'ID' }, ['id'])`, '"a" is a parameter'],
    [`const more = a ? ['x'] : []; ${array(`['id', ...more]`)}`, '"a" is a parameter'],
    [
      `const P = gqp('fragment', 'on T', [{ y: ($) => $([t('a') && 'z', 'id']) }]); ${callback(`[P, t('b') && b.x]`)}`,
      'uses a part',
    ],
    [`const t = 1; ${callback('fields(b)')}`, 'sequence expression', `const fields = (b) => [b.id(), t('a') && b.x()]`],
  ])('%s', async (body, reason, before) => {
    for (const calls of await expectSame(forEveryOutcome(body, before))) {
      const [left, ...others] = calls.filter(({ folded }) => !folded)
      expect([left.reason, others]).toEqual([expect.stringContaining(reason), []])
    }
  })

  test('with `await` in a test', () =>
    expectLeft(`const f = async (on) => gqfn(['id', (await on) && 'x']); export const out = await f(true)`, 'await'))

  test('with a warning, if the builder refuses a branch that may never be chosen', () => {
    const { calls, warnings } = new Project(`export const out = gqfn(['id', globalThis.on && 'a b'])`).fold()
    expect([calls[0].folded, warnings[0].message]).toEqual([
      false,
      expect.stringContaining('"a b" is not a valid field'),
    ])
  })

  test.each([
    ['limit of 2,000 run-time tests', `${namesUpTo(2001)}.filter((name) => on.has(name))`],
    [
      'limit of 100 tests under each other',
      `(() => { for (const name of ${namesUpTo(900)}) if (on.has(name)) return [name] })()`,
    ],
    [
      'limit of 4,000 branches',
      `${namesUpTo(13)}.reduce((all, name) => (on.has(name) ? [...all, name] : all), ['id'])`,
    ],
    ['step budget', `${namesUpTo(40)}.reduce((all, name) => (on.has(name) ? [all] : all), ['id'])`],
  ])('past the %s', (reason, entries) =>
    expect(new Project(`export const f = (on) => gqfn(${entries})`).fold().calls[0].reason).toContain(reason),
  )

  test('in a reactive statement of Svelte, which would come to depend on the names in its helper', () => {
    const script = `export let on = false; const fields = () => ['id', on && 'x']; $: a = gqfn(fields()); $: c = gqfn(['id', on && 'x'])`
    const { calls } = new Project({ 'App.svelte': `<script>${HEADER}${script}</script>` }).fold()
    expect(calls.map(({ folded }) => folded)).toEqual([false, true])
  })
})

test('one variant is one object, and the builder is not imported', () => {
  const project = new Project(
    `export const f = (on) => gqfn(['id', on && 'x']), g = (on) => b.query((b) => [b.id, on && b.y])`,
  )
  const { f, g } = project.run('text packed').exports
  expect([f(1) === f(true), f(0) === f(1), g(1).document() === g('a').document()]).toEqual([true, false, true])
  expect(project.fold().code).not.toMatch(/createBuilder|gqfn/)
})

test('the output holds each field once, however many variants there are', () => {
  const names = Array.from({ length: 40 }, (_, index) => `field${index}x`)
  const { code, calls } = new Project(
    `export const f = (on) => gqfn(['id', ${names.map((name, i) => `on[${i}] && '${name}'`)}])`,
  ).fold()
  expect(names.map((name) => code.split(name).length - 1)).toEqual(names.map(() => 1))
  expect(calls[0].variants).toBe(2 ** 40)
})

test.each([
  [`['id', a && 'x', o.b && 'y']`, 4],
  [`[o.a && 'x', o.b && 'y']`, 3],
  [`['id', o.a && { x: ['id', o.b && 'y'] }]`, 3],
  [`['id', a && 'x', !a && 'y', a && 'z']`, 2],
  [`['id', a === 1 && 'x', a === 2 && 'y', a !== 1 && 'z']`, 3],
  [`['id', o.a && F, { x: [F] }]`, 4],
])('%s has %i variants', (entries, variants) => {
  const source = `const F = partial('fragment F', 'on T', ['id', globalThis.on && 'x']); export const f = (a, o) => gqfn(${entries})`
  expect(new Project(source).fold().calls.map((call) => call.variants)).toEqual([2, variants])
})

describe('with a schema', () => {
  const schema = readFileSync(join(ROOT, 'playground/schema.graphql'), 'utf8')
  const fold = (entries, variables = '{}') =>
    new Project({
      'main.ts': `${HEADER}export const f = (o) => b.query('Q', ${variables}, (b, v) => [b.books((b) => [b.id(), ${entries}])])`,
      'schema.graphql': schema,
      'gqlfold.config.json': '{ "generate": { "schema": "schema.graphql" } }',
    }).fold()

  test('a typo in a rare branch fails the build', () =>
    expect(() => fold(`o.a && (o.b ? b.title() : b.titel())`)).toThrow('Cannot query field "titel"'))

  test.each([`o.a ? b.title('x') : b.price('x')`, `o.a && b.title('x'), !o.a && b.price('x')`])(
    '%s may share a key',
    (entries) => expect(fold(entries)).toMatchObject({ calls: [{ folded: true }], warnings: [] }),
  )

  test('so does a variable that is not declared', () =>
    expect(() => fold(`o.a && b.title().include(v.on)`)).toThrow('Variable "$on" is not declared'))

  test('a branch may not clash with what is always there', () =>
    expect(() => fold(`b.title('x'), o.a && b.price('x')`)).toThrow('Fields "x" conflict'))

  test('a variable that some variant does not use is a warning', () => {
    const use = (field) => `b.${field}().include(v.on)`
    expect(fold(`o.a && ${use('title')}`, `{ on: 'Boolean!' }`).warnings).toMatchObject([
      { message: expect.stringContaining('some variants') },
    ])
    expect(fold(`o.a ? ${use('title')} : ${use('price')}`, `{ on: 'Boolean!' }`).warnings).toEqual([])
  })
})

describe('with persisted documents', () => {
  const persisted = { manifest: 'manifest.json' }

  test('each variant has its id, those of a fragment too', () => {
    const project = new Project(`export function f(o) {
      const F = b.fragment('F', 'T', (b) => [b.id(), o[0] && b.x()])
      return [gqfn('query A', [o[1] && F, o[2] && 'y', 'id']), b.query('B', () => [F]).document()]
    }`)
    const { operations, calls, code } = project.fold({ persisted })
    expect(calls.slice(1)).toMatchObject([
      { persistable: true, variants: 6 },
      { persistable: true, variants: 2 },
    ])
    const { f } = new Project({ 'main.ts': code }).run('off').exports
    const documents = Array.from({ length: 8 }, (_, bits) => f([bits & 1, bits & 2, bits & 4])).flat()
    const manifest = new Map(operations.map(({ id, body }) => [id, body]))
    for (const document of documents) {
      expect(manifest.get(document.documentId)).toBe(print(document))
      expect(document.documentId).toBe(`sha256:${createHash('sha256').update(print(document)).digest('hex')}`)
    }
    expect(new Set(documents.map(({ documentId }) => documentId))).toEqual(new Set(manifest.keys()))
  })

  test.each([
    [8, { persistable: true, variants: 256 }, 256],
    [9, { persistable: false, variants: 512, reason: 'it has more than 256 variants' }, 0],
  ])('%i tests', (tests, call, entries) => {
    const list = Array.from({ length: tests }, (_, index) => `o[${index}] && 'f${index}'`)
    const { operations, calls } = new Project(`export const f = (o) => gqfn('query A', ['id', ${list}])`).fold({
      persisted,
    })
    expect([calls[0], operations.length]).toEqual([expect.objectContaining({ folded: true, ...call }), entries])
  })
})
