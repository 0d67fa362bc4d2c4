import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject } from '../support/project.ts'

const MAX_TOKENS = 1_500_000
const MAX_CHARACTERS = 20_000_000
const HEADER = `import { createBuilder, gqfn, gqp, partial } from 'gqlfold'; const b = createBuilder();\n`
const CALL = `\nexport const Q = gqfn(['id'])`
/** Room for the header and the call. */
const FILLING = MAX_TOKENS - 100

const FOLD = `
  import { readFileSync, writeFileSync } from 'node:fs'
  import { fold } from 'gqlfold/compiler'
  const filename = process.argv[2]
  try {
    const { code, map, calls, warnings } = fold(readFileSync(filename, 'utf8'), { filename, schema: process.argv[3] })
    writeFileSync('out.js', code)
    console.log(JSON.stringify({ last: calls.at(-1), left: calls.filter((call) => !call.folded).length, mapped: !!map?.mappings, warning: warnings[0] }))
  } catch (error) {
    console.log(JSON.stringify({ error: error.name, message: error.message.slice(0, 300) }))
  }`

function run(root, ...args) {
  const options = { cwd: root, encoding: 'utf8', timeout: 120_000 } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--max-old-space-size=1024', ...args], options)
  expect(status, stderr.slice(0, 500)).toBe(0)
  return JSON.parse(stdout)
}

/** Folds `main.ts` in a process with a heap of 1 GB. */
function foldSmall(files) {
  const root = createProject({ 'fold.js': FOLD, ...(typeof files === 'string' ? { 'main.ts': files } : files) })
  return {
    root,
    ...run(root, 'fold.js', join(root, 'main.ts'), ...(files['schema.graphql'] ? ['schema.graphql'] : [])),
  }
}

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('')

describe('just below the limit on tokens, a file folds', () => {
  test.each([
    [';', 1],
    ['1;', 2],
    ['``;', 3],
    ['a=>a;', 5],
    ['({a,b,c,d,e,f});', 16],
    ['x={a:1};', 8],
    [`gqfn(['a']);`, 9],
    [`b.query(b=>[b.a]);`, 15],
    ['f(b);', 5],
  ])('of %s', (unit, tokens) => {
    expect(foldSmall(HEADER + unit.repeat(FILLING / tokens) + CALL)).toMatchObject({
      last: { folded: true },
      mapped: true,
    })
  })

  test('and so does one that imports such files', () => {
    const large = `export const n = 1;${'1;'.repeat(FILLING / 2)}`
    const main = `${HEADER}${times(4, (n) => `import { n as n${n} } from './large${n}'; log(n${n});`)}${CALL}`
    const files = Object.fromEntries(Array.from({ length: 4 }, (_, n) => [`large${n}.ts`, large]))
    expect(foldSmall({ 'main.ts': main, ...files }).last.folded).toBe(true)
  })
})

test('just below the limit on characters, a file folds', () => {
  expect(foldSmall(`${HEADER}'${'a'.repeat(MAX_CHARACTERS - 200)}'${CALL}`).last.folded).toBe(true)
})

test.each([
  ['1,500,000 tokens', `const data = [\n${'{ a: 1 },\n'.repeat(600_000)}]`, 249_998],
  ['20,000,000 characters', `'${'a'.repeat(MAX_CHARACTERS)}'`, 2],
])('past the limit of %s, a file is reported with the place', (limit, filling, line) => {
  const { last, warning } = foldSmall(HEADER + filling + CALL)
  expect(last).toMatchObject({ unseen: 'file', line, reason: `it is past the limit of ${limit}` })
  expect(warning.frame.length).toBeLessThan(10_000)
})

test('140,000 fields fold, and decode', () => {
  const { root, last } = foldSmall(`${HEADER}export const Q = b.query((b) => [${times(140_000, (n) => `b.f${n}(),`)}])`)
  expect(last.folded).toBe(true)
  const count = `import('./out.js').then(({ Q }) => console.log(Q.document().definitions[0].selectionSet.selections.length))`
  expect(run(root, '-e', count)).toBe(140_000)
})

test("calls that each come near the step budget end at their file's", () => {
  const list = `const v0 = ['id'];${times(17, (n) => `const v${n + 1} = [...v${n}, ...v${n}];`)}`
  expect(foldSmall(HEADER + list + times(2000, () => `gqfn(v17);`)).last.reason).toMatch("its file's calls run out")
})

test('a diamond of parts is validated up to its limit, and left past it', () => {
  const parts = `const p0 = gqp('fragment', 'on Query', ['id']);${times(60, (n) => `const p${n + 1} = gqp('fragment', 'on Query', [{ a: [p${n}], c: [p${n}] }]);`)}`
  const { last, left } = foldSmall({
    'main.ts': `${HEADER}${parts} gqfn([p60])`,
    'schema.graphql': 'type Query { id: ID a: Query c: Query }',
  })
  expect(last.reason).toMatch('repeat past the limit of 10,000 fields')
  expect(left).toBe(51)
})

test('one field many times over is more than graphql-js will validate', () => {
  const files = { 'main.ts': `${HEADER}gqfn([${`'id',`.repeat(100_000)}])`, 'schema.graphql': 'type Query { id: ID }' }
  expect(foldSmall(files).message).toMatch('main.ts:2:1: This document repeats fields')
})

test('nesting that the parser tries in every way is given up, with the place', () => {
  const { last } = foldSmall(`${HEADER}${'<T>('.repeat(60)}1${')'.repeat(60)}${CALL}`)
  expect(last).toMatchObject({ unseen: 'file', line: 2, reason: expect.stringContaining('time limit') })
})

test.each([
  [
    'array notation',
    65,
    (depth) => `gqfn(${'[{ a: ($: any) => $('.repeat(depth)}['id'] as const${') }]'.repeat(depth)})`,
  ],
  [
    'callback notation',
    98,
    (depth) => `b.query(${'(q: any) => [q.a('.repeat(depth)}(q) => [q.id] as const${')]'.repeat(depth)})`,
  ],
])('%s folds at %d levels, or 200 brackets, in TypeScript, and is reported at any depth', (_, depth, write) => {
  expect(foldSmall(HEADER + write(depth)).last.folded).toBe(true)
  const { last } = foldSmall(HEADER + write(126))
  expect(last.folded || last.unseen === 'file').toBe(true)
  expect(foldSmall(HEADER + write(5000)).message).toMatch(/main\.ts:2:\d+: .*past the limit of 128 levels/)
})
