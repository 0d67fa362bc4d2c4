import { expect, test } from 'vitest'
import { $$, createBuilder, enumValue, gqfn, gqp, partial } from '../index.ts'

const b = createBuilder()
const books = ($) => $(['SOURCE'])

test.each([
  [() => gqfn('query Q', { books }), `The selection of "Q" must be an array, such as ['id'].`],
  [() => gqfn({ books }), 'The selection of "query" must be an array'],
  [() => partial('fragment F', 'on T', { books }).document(), 'The selection of "F" must be an array'],
  [() => gqfn([gqp('fragment F', 'on T', { books })()]), 'The selection of "F" must be an array'],
  [() => b.query('Q', { books }).document(), 'The selection of "Q" must be a function, such as (b) => [b.id].'],
  [() => b.fragment('F', 'T', { books }).document(), 'The selection of "F" must be a function'],
  [() => gqfn('query Q', { books }, ['id']), 'Function is not a valid type in variable "$books".'],
  [() => gqfn('query Q', { a: [books] }, ['id']), 'Array is not a valid type in variable "$a".'],
  [() => b.fragment('F', books), 'Function is not a valid type name.'],
  [() => b.fragment(books), 'Function is not a valid fragment name.'],
  [() => partial('fragment F', [books]), '"fragment F", Array is not a valid fragment.'],
  [() => partial(books, books), 'Function, Function is not a valid fragment.'],
  [() => b.query((b) => [b.a.alias(books)]).document(), 'Function is not a valid alias name.'],
  [() => b.query((b) => [b.a.directive(books)]).document(), 'Function is not a valid directive name.'],
  [() => b.query((b) => [b.a({ x: enumValue(books) })]).document(), 'Function is not a valid enum name.'],
  [() => b.query((b) => [b.a({ x: () => books })]).document(), 'Function is not a valid enum name.'],
  [() => $$(books), 'Function is not a valid variable name.'],
  [() => $$(Object.create(null)), 'Object is not a valid variable name.'],
  [() => gqfn({ a: Symbol('a') }, ['id']), '"Symbol(a)" is not a valid type'],
])("a message has no function's source: %s", (build, message) => {
  expect(build).toThrow(message)
  expect(build).not.toThrow('SOURCE')
})
