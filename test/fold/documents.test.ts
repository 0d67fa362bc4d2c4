import { FoldError } from '@gqlfold/compiler'
import { describe, expect, test } from 'vitest'
import { documentsOf, expectFolded, expectSame, expectSameError, HEADER, MODES, Project } from './project.ts'

const withArguments = (args) =>
  `export const out = [gqfn([{ '... on T': ($) => $([{ a: $(${args}, true) }]) }]), b.query((q) => [q.__on('T', (q) => [q.a(${args})])])]`

const FRAGMENTS = `const C = b.fragment('C', 'T', (q) => [q.id]); const A = partial('fragment A', 'on T', [C]); const B = b.fragment('B', 'T', (q) => [C]);`

describe('a folded document is the one that the runtime builds', () => {
  test.each([
    `{ where: { states: [enumValue('OPEN'), () => 'SHUT', 'OPEN'] } }`,
    `{ text: ${JSON.stringify('\n\r\t\0"\'\\ ) } # ${x} ` </script> \u2028 😀 \\u0027 $& """')} }`,
    `{ after: undefined, tag: null, first: 0, draft: false, q: '', ids: [], o: {} }`,
    `{ after: undefined }`,
    `{ n: [1.5, -3, 1e21, 1e-7, -0, 10n ** 20n, -(10n ** 20n), () => '1.0'] }`,
    `{ a: 'a b', c: 'a  b' }`,
  ])('with the arguments %s', (args) => expectFolded(withArguments(args)))

  test.each([
    `export const out = gqfn('query X', { s: 'String = "a=b"', p: "[Page!]! = [{ size: 10, by: NAME, q: 'it' }] @tag" }, ['id'])`,
    `export const out = b.mutation('X', { id: 'ID!' }, (q, v) => [q.a({ id: v.id, other: v.id }, 'c').include(v.id)], (v) => [['@d', { x: v.id }]])`,
    `export const out = gqfn('subscription', { name: 'ID' }, [{ c: ($) => $.a({ x: $.name }, ['e:f'], [['@skip', { if: $.vars.name }]]) }], ($) => ['@live'])`,
    `export const out = b.query((q) => [q.a({ n: 1 }, (q) => [q.x]), q.a({ n: 1 }, (q) => [q.y, q.__typename()])])`,
    `${FRAGMENTS} export const out = [gqfn([A(), B.with(() => ['@defer'])]), b.query((q) => [q.a((q) => [A, B])]), A, B, C]`,
    `const P = gqp('fragment', 'on T', ['id']); export const out = [P, gqfn([P(), P.with(['@defer'])]), b.query((q) => [q.a(() => [P])])]`,
    `${FRAGMENTS} const D = partial('fragment C', 'on T', ['other']); export const out = [gqfn([C]), gqfn([D])]`,
    `const names = ['then', 'constructor', 'name', 'length', 'toString', 'query', 'alias', '__proto__', 'on', 'null']
     export const out = [gqfn(names), b.query((q) => names.map((name) => q[name])), b.query((q) => [q.then(), q.constructor()])]`,
  ])('%s', (source) => expectFolded(source))
})

function failure(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

// `»` stands before the place that the error must point at.
describe("a mistake fails the build at its place, in the runtime's words", () => {
  test.each([
    `out = b.query((q) => [q.id, q.»a({ n: NaN })])`,
    `out = b.query((q) => [q.»a({ n: [Infinity] })])`,
    `out = b.query((q) => [q.»a({ where: { 'a-b': 1 } })])`,
    `out = b.query((q) => [»q['id email']])`,
    `out = b.query((q) => [q.id.»alias('a{b}')])`,
    `out = b.query((q) => [q.id.»directive('a{b}')])`,
    `out = b.query((q) => [q.»a({ e: enumValue('id email') })])`,
    `out = b.query(»'id email', (q) => [q.id])`,
    `out = b.query('X', { »'a{b}': 'Int' }, (q) => [q.id])`,
    `out = b.query('X', { n: »'[Int' }, (q) => [q.id])`,
    `out = b.query((q) => [q.id, q.»a((q) => [false, null])])`,
    `out = b.query((q) => [q.a({ n: 1 }), q.»a({ n: 2 })])`,
    `out = b.query((q, v) => [q.id(), q.a({ id: v.»id })])`,
    `out = gqfn(['id', »'id email'])`,
    `out = gqfn([{ a: ($) => $(['id', { c: ($) => $([»'x:a{b}']) }]) }])`,
    `out = gqfn([{ a: ($) => $({ n: 1 }, true), c: ($) => $({ »n: NaN }, true) }])`,
    `out = gqfn([{ a: ($) => $({ where: { »'a-b': 1 } }, true) }])`,
    `out = gqfn([{ x: ($) => $([{ a: ($) => $(['id']) }]), y: ($) => $([{ »a: ($) => $([false]) }]) }])`,
    `out = gqfn([{ a: ($) => $({ n: 1 }, true) }, { »a: ($) => $({ n: 2 }, true) }])`,
    `out = gqfn([{ a: ($) => $({ id: $.vars.»id }, true) }])`,
    `out = gqfn(»'query id email', ['id'])`,
    `out = gqfn(['id'], [[»'@a b']])`,
    `fields = ['id', »'a b'], out = gqfn([{ a: ($) => $(fields) }])`,
    `F = b.fragment('F', 'T', (q, v) => [q.a({ n: v.n })]), out = b.»query((q) => [q.id, F])`,
    `F = partial('fragment F', 'on T', ['a']), G = partial('fragment F', 'on T', ['c']), out = »gqfn([F, G])`,
    `F = b.fragment(»'F', 'T', () => [out]), out = b.fragment('G', 'T', () => [F])`,
  ])('%s', (marked) => {
    const line = `const ${marked}; export { out }`
    const project = new Project(line.replace('»', ''))
    const { message } = failure(() => documentsOf(project.run('off').exports.out))
    const column = line.indexOf('»') + 1
    const error = failure(() => project.fold())
    expect(error).toBeInstanceOf(FoldError)
    expect(error.problems.map((problem) => problem.message)).toContain(message)
    for (const mode of MODES) {
      const shown = failure(() => project.compile(mode)).message
      expect(shown).toContain(`${project.entry}:2:${column}: `)
      expect(shown).toContain(`> 2 | const `)
      expect(shown).toContain(`| ${' '.repeat(column - 1)}^`)
    }
  })

  test.each(['new Date(NaN)', 'new Map()', 'Symbol()', '((o) => (o.o = o))({})'])('or at run time, for %s', (value) =>
    expectSameError(withArguments(`{ n: ${value} }`), 'argument "n" of "a"'),
  )

  test('in the file that holds it', () => {
    const project = new Project({
      'main.ts': `${HEADER}import { F } from './parts'; gqfn([F])`,
      'parts.ts': `${HEADER}export const F = partial('fragment F', 'on T', ['a b'])`,
    })
    expect(project.fold().calls).toMatchObject([{ folded: true }])
    expect(() => project.fold({}, `${project.folder}/parts.ts`)).toThrow('parts.ts:2:49')
  })
})

describe('strict', () => {
  const strictly = (source) => new Project(source).fold({ strict: true }).calls

  test('fails on a call that is left, with the reason and the remedy', () => {
    expect(() => strictly(`gqfn('query X', [name])`)).toThrow(
      /main\.ts:2:1: .*"name" is known only at run time \(at 2:18\).*GraphQL variable.*gqlfold-dynamic/,
    )
  })

  test.each([
    `// gqlfold-dynamic\ngqfn([name])`,
    `// gqlfold-dynamic: people pick the columns\n// More words.\nconst view = () =>\n  gqfn([name])`,
    `gqfn([name]) // gqlfold-dynamic`,
    `use(/* gqlfold-dynamic */ gqfn([name]))`,
  ])('allows %j', (source) => expect(strictly(source)).toMatchObject([{ folded: false }]))

  test.each([
    `// gqlfold-dynamic\ngqfn([one])\ngqfn([name])`,
    `gqfn([one]) // gqlfold-dynamic\ngqfn([name])`,
    `gqfn([name, '// gqlfold-dynamic'])`,
  ])('does not allow %j', (source) => expect(() => strictly(source)).toThrow('"name"'))
})

describe('limits', () => {
  const doubling = (first, next) =>
    `const v0 = ${first};${Array.from({ length: 60 }, (_, n) => `const v${n + 1} = ${next.replaceAll('V', `v${n}`)};`).join('')}`

  test.each([
    `b.query(${'(q) => [q.a('.repeat(130)}${')]'.repeat(130)})`,
    `gqfn(${'[{ a: ($) => $('.repeat(130)}['id']${') }]'.repeat(130)})`,
    `b.query(${'(q) => [q.a('.repeat(5000)}${')]'.repeat(5000)})`,
    `const tree = (n) => (q) => [q.id, n > 0 && q.child(tree(n - 1))]; b.query(tree(5000))`,
  ])('nesting past the limit is a clear error: %#', (source) => {
    expect(() => new Project(source).fold()).toThrow('past the limit of 128 levels')
  })

  test.each([
    `const f = (n) => f(n + 1); gqfn(f(0))`,
    `const f = () => ['id', ...f()]; gqfn(f())`,
    `const f = (q) => [q.child(f)]; b.query(f)`,
    `const f = (l) => f([...l, ...l]); gqfn(f(['id']))`,
    `const f = (s) => f(s + s); gqfn([f('a')])`,
    `const f = (n) => (n ? f(n - 1) + f(n - 1) : 1); gqfn([f(90) && 'id'])`,
    `const f = (n) => (q) => [q.id, n && q.a(f(n - 1)), n && q.c(f(n - 1))]; b.query(f(60))`,
    `const f = (n) => [{ a: ($) => $(n ? f(n - 1) : true), c: ($) => $(n ? f(n - 1) : true) }]; gqfn(f(60))`,
    `const f = (s, n) => (n ? f([s, s], n - 1) : s); b.query((q) => f(q.id, 60))`,
    `gqfn([((3n ** 1000n) ** 1000n) ** 500n && 'id'])`,
    `gqfn([1n << 100000000n && 'id'])`,
    `${doubling(`['id']`, '[V, V]')} gqfn(v60)`,
    `${doubling(`['id']`, 'V.concat(V)')} gqfn(v60)`,
    `${doubling(`'a'`, '`${V}${V}`')} gqfn([v60])`,
  ])('what would not end is left to the runtime: %#', (source) => {
    expect(new Project(source).fold().calls).toMatchObject([{ reason: expect.stringContaining('step budget') }])
  })

  test.each([
    `const x = a${'.b'.repeat(20_000)}()`,
    `const x = a${'.query()'.repeat(20_000)}`,
    `gqfn([a${'.b()'.repeat(20_000)}])`,
    `gqfn(['a'${" + 'a'".repeat(2000)}])`,
    `const a0 = gqfn;${Array.from({ length: 5000 }, (_, n) => `const a${n + 1} = a${n};`).join('')} a5000(['id'])`,
    `const a0 = ['id'];${Array.from({ length: 5000 }, (_, n) => `const a${n + 1} = a${n};`).join('')} gqfn(a5000); gqfn(a0)`,
  ])('a very long chain does not stop other calls from folding: %#', (source) => {
    expect(new Project(`${source}; gqfn(['id'])`).fold().calls.at(-1)).toMatchObject({ folded: true })
  })

  test('a mistake that is marked as dynamic is left for the runtime to report', async () => {
    const [[call]] = await expectSame(`// gqlfold-dynamic\nconst never = () => gqfn(['a b']); export const out = []`)
    expect(call.reason).toMatch('the runtime refuses it')
  })
})

test.each([
  [
    'a.ts',
    `abstract class A<in out T> extends B<T> implements C { declare x: 1; abstract m(): void; accessor y = <T>z; static { } #p; [k: string]: any }`,
  ],
  [
    'a.ts',
    `namespace N.M { export const x = 1 } declare module 'm' { const y: 1 } declare global { var g: 1 } import r = N.M; export import s = N`,
  ],
  [
    'a.ts',
    `function f(this: A): void; function f(x?) {} export default interface I {} export type * as T from 't'; await using u = v`,
  ],
  ['a.ts', `export @dec() class A { @a.b m() {} }`],
  ['a.ts', `import x = require('x'); export = x; export as namespace X`],
  ['a.tsx', `const f = <T,>(x: T) => <A.B<T> c:d="e" {...x}>{...y}<></></A.B>`],
  [
    'a.js',
    `// @flow\nimport typeof T from 't'; opaque type O = 1; declare export var v: 1; enum E { A } const f = (x: ?T): %checks => (x: any)`,
  ],
  [
    'a.mjs',
    `import j from './j.json' with { type: 'json' }; import defer * as d from 'd'; export { j as 'a b' }; l: for await (const x of import(import.meta.url)) continue l`,
  ],
])('%s folds beside %s', (name, syntax) => {
  expect(new Project({ [name]: `${HEADER}${syntax};\ngqfn(['id'])` }).fold().calls).toMatchObject([{ folded: true }])
})
