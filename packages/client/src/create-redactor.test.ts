import { expect, test } from 'vitest'
import { createRedactor } from './create-redactor.ts'

test.each([
  ['Bearer abcd', 'Bearer ***'],
  ['id=1234567; theme=dark', 'id=***; theme=***'],
  ['abc', 'abc'],
])('hides the header %j as %j', (value, expected) => {
  expect(createRedactor('/', { authorization: value })(value)).toBe(expected)
})

test('reads a long header in one pass', () => {
  expect(createRedactor('/', { cookie: `${';'.repeat(1_000_000)} secret` })('a secret')).toBe('a ***')
})
