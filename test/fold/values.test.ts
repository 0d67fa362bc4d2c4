import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, MODES, Project } from './project.ts'

const withArgument = (value) =>
  `export const out = [gqfn([{ a: ($) => $({ x: ${value} }, true) }]), b.query('X', (q) => [q.a({ x: ${value} })])]`

describe('the subset folds', () => {
  test.each([
    ['', '`a${1 + 2}b${null}`'],
    ['', '[7 % 4, 2 ** 3, -0, ~1, 1 << 4, 5 >>> 1, "1" == 1, typeof 1n, !"", void 0 ?? 3, 0 || "x", 1 > 2 ? 1 : 2]'],
    ['const cfg = { n: 5 }; const { n } = cfg', 'n'],
    ['const { a: [p, , q2 = 4, ...r], ...s } = { a: [1, 2, undefined, 5], z: 1 }', '[p, q2, r, s]'],
    ['const base = { a: 1, c: 2 }; const k = "d"', '{ ...base, a: 3, [k]: 1, ...(false && base), ...null }'],
    [
      'const cfg = Object.freeze({ a: null, f: () => 1 })',
      '[cfg.a?.x.y, cfg.no?.(), cfg.a?.m().n, cfg?.f?.(), cfg.a?.[0] ?? 2]',
    ],
    ['const n = 5 as const', '[(n)!, n satisfies number, <number>n, n as unknown as string]'],
    ['enum E { A, B = 5, C, D = B | 8, S = "s" }; const enum F { A = E.C }', '[E.A, E.C, E.D, E.S, E[5], F.A]'],
    ['function twice(n, by = 2) { const r = n * by; if (r > 5) return r; else { return -r } }', '[twice(1), twice(9)]'],
    ['const sum = (n) => (n ? n + sum(n - 1) : 0)', 'sum(50)'],
    ['const all = (...rest) => rest', 'all(1, ...[2, 3])'],
    ['const add = (m) => (n) => m + n; const inc = add(1)', 'inc(2)'],
    ['const pick = (list) => () => list.map((n) => n + 1); const get = pick([1])', 'get()'],
    ['const tools = { double(n) { return n * 2 } }', 'tools.double(2)'],
    ['const l = [0, 1, 2]', 'l.filter(Boolean).map((n, i) => n + i).flatMap((n) => [n, n]).concat(l, 9)'],
    ['const states = ["OPEN", "SHUT"]', 'states.map(enumValue)'],
    [
      'const l = [1]; const o = { l: 1 }; log.push(l.length, l.join(), l.includes(1), Object.values(o), [...l])',
      '[l, o]',
    ],
    ['const l = [1]; for (const n of l) log.push(n); const copy = l.slice(); copy.push(2)', 'l'],
    ['const l = Object.freeze([1]); log.push(l)', 'l'],
    ['const n = 1; { const n = 2; log.push(n) }', 'n'],
  ])('%s … %s', (setup, value) => expectFolded(`${setup};\n${withArgument(value)}`))

  test.each([
    `export const out = (b.query<any>)!(('X' as const), ((q) => [q.id()!] as const) satisfies Function)`,
    `export const out = gqfn<any>((['id'] as const)!)`,
    `export const out = b?.query('X', ({ id, books }) => [id, books(function (k) { return [k.id] })])`,
    `export const out = gqfn([{ books($) { return $(['id']) } }])`,
    `const names = ['id', 'title']; const pick = (q) => names.map((n) => q[n]()); export const out = b.query((q) => [q.a(pick), pick(q)])`,
    `const args = { n: 1 }; const page = (q) => q.books(args, (k) => [k.id]); export const out = b.query((q) => [page(q)])`,
    `const args = { n: 1 }; const names = ['a', '']; export const out = gqfn(names.filter(Boolean).map((n) => ({ [n]: ($) => $(args, true) })))`,
    `const tree = (n) => (q) => [q.id, n > 0 && q.child(tree(n - 1))]; export const out = b.query(tree(100))`,
    `const plain = createBuilder({ typename: false }); export const out = plain.query((q) => [q.a((q) => [q.id])])`,
    `export const out = gqfn(['id', false && gqfn(['never'])])`,
    `function make() {return(b).query((q) => [q.id])} export const out = make()`,
    `function make() { const F = b.fragment('F', 'T', (q) => [q.id]); return b.query((q) => [F]) } export const out = make()`,
  ])('%s', (source) => expectFolded(source))
})

describe('a value that may change is left to the runtime', () => {
  test.each([
    `const g = f; if (flag) g.push('a')`,
    `log.push(f); log[0].push('a')`,
    `f[1] = 'a'`,
    `f.length--`,
    `delete f[0]`,
    `[f[0]] = ['a']`,
    `for (f[0] of ['a']);`,
    `f['pu' + 'sh']('a')`,
    `f.reverse()`,
    `Object.assign(f, ['a'])`,
    `let g; g = f; g.pop()`,
    `const o = { f }; o.f.pop()`,
    `const [g] = [f]; g.pop()`,
    `const { g = f } = {}; g.pop()`,
    `const { ...o } = { f }; o.f.pop()`,
    `(flag ? f : []).pop()`,
    `(0, f).pop()`,
    `const get = () => f; get().pop()`,
    `const same = (x) => x; same(f).pop()`,
    `const drop = (...all) => all[0].pop(); drop(f)`,
    `function drop() { arguments[0].pop() } drop(f)`,
    `function drop(x) { var x; x.pop() } drop(f)`,
    `f.forEach((_, i, all) => all.pop())`,
    `[f].forEach((x) => x.pop())`,
    `for (const x of [f]) x.pop()`,
    `Object.values({ f })[0].pop()`,
    `const run = (act) => act(f); run((x) => x.pop())`,
    `const o = { get f() { return f } }; o.f.pop()`,
    `const o = { f, get x() { return this.f.pop() } }; o.x`,
    `const o = { f, join() { this.f.pop() } }; o.join()`,
    'const o = { f, toString: function () { return this.f.pop() } }; log.push(`${o}`)',
    'const tag = (_, x) => x.pop(); tag`${f}`',
    `class A { constructor(public x = f) {} } new A().x.pop()`,
    `class A { static x = f } A.x.pop()`,
    `try { throw f } catch (x) { x.pop() }`,
    `function* all() { yield f } all().next().value.pop()`,
    `gqfn([{ a: ($) => $({ x: (act = (x) => x.pop()) => act(f) }, true) }])`,
  ])('%s', (change) =>
    expectLeft(`const f = ['id', 'title'];\n${change};\nexport const out = gqfn(f)`, /may be changed/),
  )

  test.each([
    `const make = () => { const f = ['id']; return { f, add: () => f.push('a') } }; const o = make(); o.add(); export const out = gqfn(o.f)`,
    `const make = (f) => [f, () => f.push('a')]; const [f, add] = make(['id']); add(); export const out = gqfn(f)`,
    `const make = (n) => ({ get: () => n, set: (m) => { n = m } }); const o = make('id'); o.set('a'); export const out = gqfn([o.get()])`,
    `const args = { n: 1 }; export const out = b.query((q) => [q.a(args)]); args.n = 2`,
    `const o = Object.freeze({ f: ['id'] }); o.f.push('a'); export const out = gqfn(o.f)`,
    `const pair = (x) => [x, x]; const [f, g] = pair(['id']); g.push('a'); export const out = gqfn(f)`,
  ])('%s', (source) => expectLeft(source, /may be changed/))
})

test.each([
  [`var f = ['id']; export const out = gqfn(f)`, '"f" is not a constant'],
  [
    `export const out = gqfn(['id', F]); var F = partial('fragment F', 'on T', ['a']); gqfn(['id', F])`,
    'not a constant',
  ],
  [`const n = 5; const make = (n) => b.query((q) => [q.a({ n })]); export const out = make(6)`, '"n" is a parameter'],
  [`function f() { return 'a' } f = () => 'c'; export const out = gqfn([f()])`, '"f" is not a constant'],
  [`export const f = ['id']; export const out = gqfn(f)`, '"f" is exported'],
  [`const o = { get n() { return 1 } }; ${withArgument('o.n')}`, 'object method is not evaluated'],
  [`const n = 1; eval(''); ${withArgument('n')}`, 'uses "eval"'],
  [withArgument('Date.now() > 0'), '"Date" is known only at run time'],
  [withArgument('process.env.HOME'), '"process" is known only at run time'],
  [withArgument('typeof window'), '"window" is known only at run time'],
  [withArgument('"".constructor.name'), '".constructor" is not evaluated'],
])('%s is left to the runtime', (source, reason) => expectLeft(source, reason))

// Not as CommonJS, where the code that defines the exports would find this `Object` too.
test('a shadowed global is left to the runtime', () => {
  const shadows = `const Object = { freeze: () => 2 }; var undefined = 1`
  return expectLeft(`${shadows}; ${withArgument('[Object.freeze(1), undefined]')}`, 'not a constant', MODES, ['esm'])
})

test("none of the app's code runs in the build", () => {
  const { calls } = new Project(`const mark = () => { globalThis.hasRun = true }; mark(); gqfn(['id', mark()])`).fold()
  expect(calls).toMatchObject([{ folded: false }])
  expect(globalThis).not.toHaveProperty('hasRun')
})
