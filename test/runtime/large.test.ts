// Each input would overflow the stack or never end if a step spread a list into a call, or were not linear.
import { createBuilder, createQueryBuilder, gqfn, gqp, partial, $$ } from '@gqlfold/runtime'
import { documentV1, fragmentV1, linkNow } from '@gqlfold/runtime/folded'
import { decode, pack, print } from '@gqlfold/runtime/tooling'
import { expect, test } from 'vitest'

const COUNT = 140_000
const names = Array.from({ length: COUNT }, (_, index) => `n${index}`)
const each = (value: (name: string) => unknown) => Object.fromEntries(names.map((name) => [name, value(name)]))
const b = createBuilder({ typename: false })

test.each([
  ['fields', () => gqfn([{ a: names }])],
  ['fields of one name', () => gqfn(names.map(() => 'id'))],
  ['fields in a part', () => gqfn([gqp('fragment', 'on T', names)()])],
  ['type conditions', () => b.query((b) => names.map((name) => b.__on(name, (b) => [b.id]))).document()],
  ['arguments', () => gqfn([{ a: ($) => $(each(String), true) }])],
  ['input fields', () => gqfn([{ a: ($) => $({ input: each(String) }, true) }])],
  ['list items', () => gqfn([{ a: ($) => $({ list: names }, true) }])],
  ['items in a default', () => gqfn({ a: `[E] = [${names}]` }, ['a'])],
  ['variables', () => b.query(each(String), (b, v) => [b.a(each((name) => v[name]))]).document()],
  ['directives', () => gqfn(['a'], names)],
  ['chained directives', () => b.query((b) => [names.reduce((field, name) => field.directive(name), b.a)]).document()],
  ['closing braces in a string', () => gqfn([{ a: ($) => $({ text: '}'.repeat(COUNT * 10) }, true) }])],
])('140,000 %s are built, packed, decoded and printed', (_, build) => {
  const [definition] = build().definitions
  const text = print(definition)
  expect(text.length).toBeGreaterThan(COUNT)
  const { packed } = pack(definition, { typename: false, inPlace: false })
  expect(print(decode(packed)) === text).toBe(true)
})

test('a folded document takes a part of 140,000 fields, or as many fragments', () => {
  const part = fragmentV1(`PPart T{${names.join(' ')}`)
  expect(linkNow(documentV1('Q{#', () => [part])).definitions[0].selectionSet.selections).toHaveLength(COUNT)
  const fragments = names.map((name) => fragmentV1(`F${name} T{id`))
  expect(documentV1(`Q{${'#'.repeat(COUNT)}`, () => fragments).definitions).toHaveLength(COUNT + 1)
})

test('a builder with a schema finds the types of 140,000 variables', () => {
  const builder = createQueryBuilder('type Query { a(list: [Int]): Int }')
  const document = builder.query((q) => [q.a({ list: names.map((name) => $$(name)) })])
  expect(document.definitions[0].variableDefinitions).toHaveLength(COUNT)
})

test('long runs of spaces in a key or a heading are read once', () => {
  const spaces = ' '.repeat(1_000_000)
  expect(print(gqfn(`query${spaces}Q`, [`a${spaces}:${spaces}b`]))).toBe('query Q{a:b}')
  expect(() => gqfn([`a${spaces}b`])).toThrow('is not a valid field name')
})

test.each([
  ['side by side', (below) => [below(), below()]],
  ['under two keys', (below) => [{ a: [below()], b: [below()] }]],
  ['under two keys, each twice', (below) => [1, 2].map(() => ({ a: [below()], b: [below()] }))],
  [
    'through two fragments that share their keys',
    (below, level) =>
      ['A', 'B'].map((name) => partial(`fragment ${name}${level}`, 'on T', [{ a: [below()], b: [below()] }])()),
  ],
])('a diamond of 40 levels of named fragments %s is linked', (_, selectionOver) => {
  let top = partial('fragment F', 'on T', ['id'])
  for (let level = 0; level < 40; level++) top = partial(`fragment F${level}`, 'on T', selectionOver(top, level))
  const { length } = gqfn([top()]).definitions
  expect(length).toBeGreaterThan(41)
  expect(documentV1('Q{#', () => [top]).definitions).toHaveLength(length)
  expect(linkNow(documentV1('Q{#', () => [top])).definitions).toHaveLength(length)
})

test('a damaged string is refused, and not read for ever', () => {
  for (const packed of ['Q{a)', 'Q{a(b:[%']) expect(() => decode(packed)).toThrow('is damaged')
})
