// A folded definition with a fragment that is built at run time gets the builder's own errors.
import { createBuilder, gqfn, gqp, partial } from 'gqlfold'
import { fold } from 'gqlfold/compiler'
import * as folded from 'gqlfold/folded'
import { print } from 'graphql'
import { describe, expect, test } from 'vitest'
import { loadModules } from '../support/load-modules.ts'

const HEADER = `import { createBuilder, gqfn, gqp, partial } from 'gqlfold'
  import { late } from 'late'
  const b = createBuilder()\n`

/** Gives the module's `out`. `late` hides a value from the compiler. */
const load = (code: string) =>
  loadModules([{ path: 'a.ts', code }], {
    gqlfold: { createBuilder, gqfn, gqp, partial },
    'gqlfold/folded': folded,
    late: { late: (value: unknown) => value },
  })('a.ts').out as () => unknown

const nest = (levels: number, inner: string): string => `${'[{ a: '.repeat(levels)}${inner}${' }]'.repeat(levels)}`

const ASKERS = {
  'array notation': `export const out = () => gqfn('query Q', ['id', F()])`,
  'callback notation': `const Q = b.query('Q', (b) => [b.id, F]); export const out = () => Q.document()`,
  'a folded fragment between': `const G = b.fragment('G', 'T', (b) => [b.id, F])
    const Q = b.query('Q', () => [G]); export const out = () => Q.document()`,
}

const MISTAKES = [
  [
    'Variable "$x" is not declared. Add it to "Q".',
    `const F = b.fragment('F', 'T', (b, v) => [b.a({ x: late(v.x) })])`,
  ],
  ['Variable "$x" is not declared.', `const F = gqp('fragment', 'on T', [{ a: ($) => $({ x: late($.x) }, true) }])`],
  ['"id" is selected twice', `const F = partial('fragment F', 'on T', [late('id: name')])`],
  ['uses itself: F -> F.', `const F = b.fragment('F', 'T', (b) => [late(F)])`],
  [
    'Two different fragments are named "T".',
    `const twins = ['a', 'b'].map((name) => partial('fragment T', 'on T', [late(name)]))
    const F = partial('fragment F', 'on T', late(twins))`,
  ],
  [
    'Nesting in a fragment is circular or past the limit of 128 levels.',
    `const endless = (n) => b.fragment('N' + n, 'T', () => [endless(n + 1)])
    const F = b.fragment('F', 'T', () => [late(endless)(0)])`,
  ],
  ['past the limit of 128 levels.', `const F = partial('fragment F', 'on T', late(${nest(127, "['id']")}))`],
]

function messageOf(ask: () => unknown): string {
  try {
    ask()
  } catch (error) {
    return `${error}`
  }
  return 'no error'
}

describe.each(['packed', 'ast'] as const)('folded as %s', (emit) => {
  function expectSameError(source: string, expected: string): void {
    const { code } = fold(HEADER + source, { filename: 'a.ts', emit, schema: false })
    expect(code).toMatch(/linkNow|linkOnRequest/)
    const message = messageOf(load(HEADER + source))
    expect(message).toContain(expected)
    const ask = load(code)
    expect([messageOf(ask), messageOf(ask)]).toEqual([message, message])
  }

  describe.each(Object.entries(ASKERS))('with %s', (_, asker) => {
    test.each(MISTAKES)('%s', (expected, fragments) => expectSameError(`${fragments}\n${asker}`, expected))
  })

  test("a fragment's own document is checked", () => {
    expectSameError(
      `const F = partial('fragment F', 'on T', [late('id: name')])
      const G = b.fragment('G', 'T', (b) => [b.id, F]); export const out = () => G.document()`,
      '"id" is selected twice',
    )
  })
})

test('a cycle through a folded part is shown as the builder shows it', () => {
  const A = folded.linkOnRequest(folded.fullFragmentV1('PA T{a{#', () => [B]))
  const B = gqp('fragment B', 'on T', [{ b: ($) => $([A($)]) }])
  expect(() => folded.linkNow(folded.documentV1('Q{#', () => [A]))).toThrow('"A" uses itself: A -> B -> A.')
  expect(() => A.document()).toThrow('"A" uses itself: A -> B -> A.')
  expect(() => gqfn([B()])).toThrow('"B" uses itself: B -> A -> B.')
})

test('a long chain of folded parts gets the nesting error', () => {
  let part = gqp('fragment', 'on T', ['id'])
  for (let index = 0; index < 20_000; index++) {
    const inner = part
    part = folded.linkOnRequest(folded.fullFragmentV1('PA T{#', () => [inner]))
  }
  expect(() => folded.linkNow(folded.documentV1('Q{#', () => [part]))).toThrow('past the limit of 128 levels')
})

test('a linked document is the same object, with its id and each fragment once', () => {
  const twins = [1, 2].map(() => folded.fragmentV1('FF T{id'))
  const document = folded.withId(
    folded.documentV1('QQ{##', () => twins),
    'abc',
  )
  expect(folded.linkNow(document)).toBe(document)
  expect(Object.keys(document)).toEqual(['kind', 'definitions', 'documentId'])
  expect(print(document).match(/fragment F/g)).toHaveLength(1)
})
