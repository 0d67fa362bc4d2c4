import fc from 'fast-check'
import { HEADER } from './project.ts'

// Programs are made of two types of value, lists of field names and objects of arguments, so each one runs.
// In a template, `L` and `A` are expressions of those types, `l` and `a` are variables, and `#` is a new name.

const LISTS = [
  ...['l', 'l', 'l', `['id']`, `['id', 'name']`, `[...L, 'spread']`, `L.concat(L)`, `L.map((n) => n + 'x')`],
  ...[`L.filter((n) => n !== 'name')`, `L.flatMap((n) => [n, \`\${n}2\`])`, `(1 < 2 ? L : L)`, `(flag ? L : L)`],
  ...[
    `(null ?? L)`,
    `[L][0]`,
    `({ x: L })?.x`,
    `same(L)`,
    `((l0) => L)(L)`,
    `(({ x = L }) => x)({})`,
    `(L as string[])`,
  ],
  ...[
    `Object.freeze([...L]).concat()`,
    `(() => { const l1 = ['inner']; return [...l1, 'z'] })()`,
    `[...FROZEN]`,
    `shared`,
  ],
]

const ARGUMENTS = [
  ...['a', 'a', 'a', `{ n: 1 }`, `{ n: 2, list: L }`, `{ ...A, e: enumValue('E') }`, `{ nested: A }`, `same(A)`],
  ...[
    `{ n: a.n, size: L.length }`,
    `{ n: LIMIT }`,
    `{ n: counter }`,
    `{ n: changing }`,
    `{ get n() { return changing } }`,
  ],
]

const CHANGES = [
  ...[`l.push('pushed')`, `l[0] = 'set'`, `l.reverse()`, `a.n = 9`, `delete a.n`, `a.list?.push('deep')`, `changing++`],
  ...[`Object.assign(a, { more: 1 })`, `grow(L)`, `change(L)`, `bump()`, `(L).push('any')`, `(A).list?.push('held')`],
  `const # = L; #.unshift('alias')`,
  `const { list: # = l } = A; #.push('part')`,
  `const [, ...#] = [0, L]; #[0].push('rest')`,
  `const # = { get x() { return L } }; #.x.push('getter')`,
  `const # = { x: L, join() { this.x.push('method') } }; #.join()`,
  `const # = () => L; #().push('result')`,
  `const # = (use) => use(L); #((x) => x.push('callback'))`,
  `[L].forEach((x) => x.push('each'))`,
  `l.forEach((_, i, all) => { all[i] = 'third' })`,
  `for (const x of Object.values({ x: L })) x.push('loop')`,
  `const # = box(['boxed']); #.add(); out.push(gqfn(#.list))`,
]

const READS = [
  `log.push(L.join())`,
  `log.push(JSON.stringify(A))`,
  `{ const l0 = ['shadow']; l0.push('own') }`,
  `[...L].push('copy')`,
]

const CALLS = [
  `out.push(gqfn(['k', L]))`,
  `out.push(gqfn('query #', [{ a: ($) => $(A, ['k', ...L]) }]))`,
  `out.push(b.query('#', (q) => [q.a(A, (q) => [q.k, L.map((n) => q[n]())])]))`,
  `const # = (q) => [q.a(A).alias('c')]; out.push(b.mutation((q) => [q.root(#)]))`,
  `const # = b.fragment('#', 'T', (q) => [q.a(A)]); out.push(gqfn([{ x: ($) => $([#($)]) }]))`,
  `const # = gqp('fragment', 'on T', ['k', L]); out.push(b.query((q) => [q.x((q) => [#])]))`,
  `function #(l1) { return gqfn(['k', L]) } out.push(#(L))`,
  `{ const a0 = { n: 7 }; out.push(b.query((q) => [q.a(A)]).document()) }`,
]

const PREAMBLE = `${HEADER}import { bump, change, counter, FROZEN, LIMIT, shared } from './other'
export const out = []; let changing = 0
const same = (x) => x; function grow(x) { x.push('grown') }
const box = (list) => ({ list, add: () => list.push('added') })`

const OTHER = `export const LIMIT = 3, FROZEN = Object.freeze(['frozen']), shared = ['shared']
export let counter = 0
export const bump = () => { counter++; shared.push('bumped') }, change = (x) => x.push('changed')`

/** Fills templates in, taking each decision from a list of numbers, so that a failing program shrinks. */
function write(choices: number[], statements: string[]) {
  let position = 0
  const pick = <Item>(items: Item[]): Item => items[choices[position++ % choices.length]! % items.length]!
  const variables: Record<string, string[]> = { l: ['l0'], a: ['a0'] }
  const fill = (template: string, depth = 0): string =>
    template.replace(/(?<![\w'])(?:[LA]|l|(?<!\w\.)a(?![:(]))(?![\w'])/g, (hole) => {
      if (hole === 'l' || hole === 'a') return pick(variables[hole]!)
      const forms = hole === 'L' ? LISTS : ARGUMENTS
      return fill(pick(depth > 1 ? forms.slice(0, 4) : forms), depth + 1)
    })

  const lines = [`const l0 = ['id', 'name'], a0 = { n: 0 }`]
  for (const name of ['l1', 'a1', 'l2', 'a2']) {
    lines.push(
      `${pick(['const', 'const', 'const', 'const', 'const', 'let'])} ${name} = ${fill(name[0]!.toUpperCase())}`,
    )
    variables[name[0]!]!.push(name)
  }
  lines.push(...statements.map((statement, index) => fill(statement).replaceAll('#', `x${index}`)))
  return { 'main.ts': [PREAMBLE, ...lines].join(';\n'), 'other.ts': OTHER }
}

const statement = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...CALLS) },
  { weight: 3, arbitrary: fc.constantFrom(...CHANGES) },
  { weight: 1, arbitrary: fc.constantFrom(...READS) },
)

/** Programs that mix static parts, dynamic parts and mutation, and export their documents as `out`. */
export const programs = fc
  .tuple(
    fc.array(fc.noBias(fc.nat(9999)), { minLength: 60, maxLength: 60 }),
    fc.array(statement, { minLength: 3, maxLength: 9 }),
  )
  .map(([choices, statements]) => write(choices, statements))
