import { anyBuilder, plainBuilder } from './builders.ts'
import { calleeOf, newTag, noteCall } from './calls.ts'
import { fromLibrary } from './import-thing.ts'
import { load } from './import-lines.ts'
import { writeFile } from './obtain.ts'
import { fill } from './things.ts'

// A file that mixes static values, dynamic values and mutation. Its values are of two types, lists of field names and
// objects of arguments, so each statement runs. In a template, `L` and `A` are expressions of those types, `l` and `a`
// are variables, `#` is a new name, and `@query` is a builder's function. The first four forms of each type hold no other.

const LISTS = [
  'l',
  'l',
  'l',
  `['id']`,
  `['id', 'name']`,
  `[...L, 'spread']`,
  `L.concat(L)`,
  `L.map((n) => n + 'x')`,
  `L.filter((n) => n !== 'name')`,
  `L.flatMap((n) => [n, \`\${n}2\`])`,
  `(1 < 2 ? L : L)`,
  `(flag ? L : L)`,
  `(null ?? L)`,
  `[L][0]`,
  `({ x: L })?.x`,
  `same(L)`,
  `((l0) => L)(L)`,
  `(({ x = L }) => x)({})`,
  `(L as string[])`,
  `Object.freeze([...L]).concat()`,
  `(() => { const l1 = ['inner']; return [...l1, 'z'] })()`,
  `[...FROZEN]`,
  `shared`,
]

const ARGUMENTS = [
  'a',
  'a',
  'a',
  `{ n: 1 }`,
  `{ n: 2, list: L }`,
  `{ ...A, e: ENUM('E') }`,
  `{ nested: A }`,
  `same(A)`,
  `{ n: a.n, size: L.length }`,
  `{ n: LIMIT }`,
  `{ n: counter }`,
  `{ n: changing }`,
  `{ get n() { return changing } }`,
]

const CHANGES = [
  `l.push('pushed')`,
  `l[0] = 'set'`,
  `l.reverse()`,
  // It throws where `n` is a getter.
  `try { a.n = 9 } catch {}`,
  `delete a.n`,
  `a.list?.push('deep')`,
  `changing++`,
  `Object.assign(a, { more: 1 })`,
  `grow(L)`,
  `change(L)`,
  `bump()`,
  `(L).push('any')`,
  `(A).list?.push('held')`,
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
  `const # = box(['boxed']); #.add()\nlog.push(@gqfn('query TAG', #.list))`,
]

const READS = [
  `log.push(L.join())`,
  `log.push(JSON.stringify(A))`,
  `{ const l0 = ['shadow']; l0.push('own') }`,
  `[...L].push('copy')`,
]

const CALLS = [
  `log.push(@gqfn(['TAG', L]))`,
  `log.push(@gqfn('query TAG', [{ a: ($) => $(A, ['k', ...L]) }]))`,
  `log.push(@query('TAG', (q) => [q.a(A, (q) => [q.k, L.map((n) => q[n]())])]))`,
  `const # = (q) => [q.a(A).alias('c')]\nlog.push(@mutation((q) => [q.TAG(#)]))`,
  `const # = @fragment('TAG', 'T', (q) => [q.a(A)])\nlog.push(@gqfn(['TAG', { x: ($) => $([#($)]) }]))`,
  `const # = @gqp('fragment', 'on T', ['TAG', L])\nlog.push(@query((q) => [q.TAG((q) => [#])]))`,
  `function #(l1) { return @gqfn(['TAG', L]) }\nlog.push(#(L))`,
  `{ const a0 = { n: 7 }; log.push(@query((q) => [q.TAG(A)]).document()) }`,
]

const PREAMBLE = [
  `let changing = 0`,
  `const same = (x) => x`,
  `function grow(x) { x.push('grown') }`,
  `const box = (list) => ({ list, add: () => list.push('added') })`,
  `const l0 = ['id', 'name'], a0 = { n: 0 }`,
]

const OTHER_FILE = [
  `export const LIMIT = 3, FROZEN = Object.freeze(['frozen']), shared = ['shared']`,
  `export let counter = 0`,
  `export const bump = () => { counter++; shared.push('bumped') }, change = (x) => x.push('changed')`,
]

const HOLE = /(?<![\w'])(?:[LA]|l|(?<!\w\.)a(?![:(]))(?![\w'])/g

function writeLine(top, line) {
  const definer = /@(\w+)/.exec(line)?.[1]
  if (!definer) return top.write(line)
  const builder = (top.random.chance(0.85) ? plainBuilder : anyBuilder)(top, definer)
  const tag = newTag(top)
  const text = fill(line, { [`@${definer}`]: calleeOf(builder, definer), TAG: tag })
  return top.write(noteCall(top, { tag, text, builder }))
}

function writeValues(top, other) {
  const { draft, random } = top
  const variables = { l: ['l0'], a: ['a0'] }
  const expand = (template, depth = 0) =>
    template.replace(HOLE, (hole) => {
      if (hole in variables) return random.pick(variables[hole])
      const forms = hole === 'L' ? LISTS : ARGUMENTS
      return expand(random.pick(depth > 1 ? forms.slice(0, 4) : forms), depth + 1)
    })
  const write = (template) => {
    const expanded = expand(template)
    const enumValue = expanded.includes('ENUM') ? fromLibrary(top, 'enumValue').name : undefined
    const lines = fill(expanded, { '#': draft.name('x'), ENUM: enumValue }).split('\n')
    for (const line of lines) writeLine(top, line)
  }

  top.file.imports.push({ text: `import { bump, change, counter, FROZEN, LIMIT, shared } from './${other.stem}'` })
  for (const line of PREAMBLE) top.write(line)
  for (const name of ['l1', 'a1', 'l2', 'a2']) {
    write(`${random.chance(5 / 6) ? 'const' : 'let'} ${name} = ${name[0].toUpperCase()}`)
    variables[name[0]].push(name)
  }
  const statements = [
    [5, CALLS],
    [3, CHANGES],
    [1, READS],
  ]
  random.repeat(3, 9, () => write(random.pick(random.weighted(statements))))
}

/** Loads such a file. */
export function loadValues(scope) {
  const other = writeFile(scope.draft, (top) => OTHER_FILE.forEach((line) => top.write(line)), 'ts').file
  load(scope, writeFile(scope.draft, (top) => writeValues(top, other), 'ts').file)
}
