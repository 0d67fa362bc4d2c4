import { print } from 'graphql'
import gql from 'graphql-tag'
import { expect, test, vi } from 'vitest'
import { canonical } from '../../../../test/support/canonical.ts'
import { createBuilder, enumValue } from '../index.ts'

const b = createBuilder()
const Card = b.fragment('Card', 'Book', (b) => [b.id(), b.title()])
const CARD = 'fragment Card on Book { id title }'

test('builds an operation with every kind of selection', () => {
  const Reviews = b.fragment('Reviews', 'Book', { top: 'Int!' }, (b, v) => [
    b.reviews({ first: v.top }, (b) => [b.stars()]),
  ])
  const Shelf = b.query(
    'Shelf',
    { id: 'ID!', top: 'Int! = 3', full: 'Boolean!' },
    (b, v) => [
      b.shelf({ id: v.id }, (b) => [
        b.name,
        b.label().alias('caption').include(v.full),
        b.books({ order: enumValue('NEWEST') }, (b) => [b.__fragment(Card), b.__fragment(Reviews)], 'latest'),
        b.owner((b) => [b.__on('Library', (b) => [b.city()]), b.__on((b) => [b.id()]).skip(v.full)]),
      ]),
    ],
    () => [['@cached', { ttl: 60 }]],
  )
  expect(Shelf.operationName).toBe('Shelf')
  expect(print(Shelf.document())).toBe(
    canonical(`
      query Shelf($id: ID!, $top: Int! = 3, $full: Boolean!) @cached(ttl: 60) {
        shelf(id: $id) {
          __typename
          name
          caption: label @include(if: $full)
          latest: books(order: NEWEST) { __typename ...Card ...Reviews }
          owner { __typename ... on Library { city } ... @skip(if: $full) { id } }
        }
      }
      ${CARD}
      fragment Reviews on Book { reviews(first: $top) { __typename stars } }`),
  )
})

test.each([
  ['{ a }', b.query((b) => [b.a])],
  ['mutation M { a }', b.mutation('M', (b) => [b.a])],
  ['subscription ($x: Int) { a(x: $x) }', b.subscription({ x: 'Int' }, (b, v) => [b.a({ x: v.x })])],
  ['{ x: a y: b(n: 1) z: c { __typename d } }', b.query((b) => [b.a('x'), b.b({ n: 1 }, 'y'), b.c((b) => [b.d], 'z')])],
  ['{ x: a @b @c(d: 1) }', b.query((b) => [b.a.directive('@b').directive('c', { d: 1 }).alias('x')])],
  ['{ a { b __typename } }', b.query((b) => [b.a((b) => [b.b, b.__typename()])])],
  ['{ a { __typename t: __typename } }', b.query((b) => [b.a((b) => [b.__typename.alias('t')])])],
  ['{ a { b } }', createBuilder({ typename: false }).query((b) => [b.a((b) => [b.b])])],
  [
    `{ ...Card ...Card ...Card @skip(if: false) } ${CARD}`,
    b.query((b) => [Card, ...Card, b.__fragment(Card).skip(false)]),
  ],
  [
    'query ($vars: Int) @a(x: $vars) { b }',
    b.query(
      { vars: 'Int' },
      (b) => [b.b],
      (v) => [['@a', { x: v.vars }]],
    ),
  ],
  ['fragment F on T @a { b }', b.fragment('F', 'T', (b) => [b.b], [['@a']])],
  [CARD, Card],
])('builds %s', (text, definition) => expect(print(definition.document())).toBe(canonical(text)))

test('a method gives a new selection, and leaves the first as it was', () => {
  const operation = b.query((b) => {
    const field = b.a()
    return [field.alias('x'), field.skip(true), field]
  })
  expect(print(operation.document())).toBe(canonical('{ x: a a @skip(if: true) a }'))
})

test('a bare field that two documents select is not changed by either', () => {
  const aliased = b.query((b) => [b.shared.alias('x'), b.shared().skip(true)]).document()
  expect(print(b.query((b) => [b.shared]).document())).toBe(canonical('{ shared }'))
  expect(print(aliased)).toBe(canonical('{ x: shared shared @skip(if: true) }'))
})

test('builds a document on the first call, once', () => {
  const select = vi.fn((b) => [b.a])
  const operation = b.query(select)
  expect(select).not.toHaveBeenCalled()
  expect(operation.document()).toBe(operation.document())
  expect(select).toHaveBeenCalledOnce()
})

test("a fragment's document can be interpolated into graphql-tag", () => {
  expect(print(gql(['{ ...Card } ', ''], Card.document()))).toBe(canonical(`{ ...Card } ${CARD}`))
})

test.each([
  [(b) => [b.a.include(undefined)], '.include() needs a Boolean or a variable.'],
  [(b) => [b.__fragment(Card).alias('x')], 'Only a field can have an alias.'],
  [(b) => [b.__fragment(undefined)], '__fragment() needs a fragment.'],
  [(b) => [b.a([b.b])], 'The selection of "a" must be a function'],
  [(b) => [b.a(() => {})], 'The selection of "a" is empty.'],
  [(b, v) => [b.a(v.x)], 'The arguments of "a" must be a plain object.'],
  [(b) => [b.a({ x: b.y })], 'argument "x" of "a"'],
  [(b, v) => [v.x], '@include'],
  [() => ['id'], 'is not a field or a fragment'],
])('refuses %s', (select, message) => expect(() => b.query(select).document()).toThrow(message))
