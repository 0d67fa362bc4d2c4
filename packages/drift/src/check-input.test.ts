import { describe, expect, test, vi } from 'vitest'
import { checkInput } from './check-input.ts'
import { scalarType } from './registry/scalar-type.ts'

const send = (type, cell) =>
  checkInput(
    { inputTypes: { [type]: { scalar: scalarType(type, {}) } } },
    { name: 'save', args: [{ name: 'cell', type }] },
    { cell },
  ).cell

const circle = { items: [] }
circle.items.push(circle)

test.each([
  ['Decimal', 'NaN', /must be a number, not "NaN"/],
  ['Decimal', NaN, /must be a number/],
  ['BigFloat', '1,5', /must be a number/],
  ['BigInt', 2 ** 53, /as text or a bigint/],
  ['BigInt', '1.000', /without separators/],
  ['PositiveInt', 1.5, /whole number/],
  ['PositiveFloat', '0x10', /must be a number/],
  ['ID', 2 ** 53, /below 2\^53/],
  ['JSON', { a: [Infinity] }, /JSON can hold/],
  ['JSON', new Map([['a', 1]]), /JSON can hold/],
  ['JSON', circle, /JSON can hold/],
  ['Money', NaN, /JSON can hold/],
])('%s refuses case %#', (type, value, cause) => {
  expect(() => send(type, value)).toThrow(
    expect.objectContaining({ field: 'cell', message: expect.stringMatching(cause) }),
  )
})

test.each([
  ['BigInt', 2n ** 64n, '18446744073709551616'],
  ['BigInt', '0xff', '0xff'],
  ['Decimal', '1.000', '1.000'],
  ['JSON', { a: [null, 1] }, { a: [null, 1] }],
  ['DateTime', new Date(1), '1970-01-01T00:00:00.001Z'],
])('%s takes case %#', (type, value, sent) => {
  expect(send(type, value)).toEqual(sent)
})

describe.each([
  ['America/Los_Angeles', 23],
  ['Pacific/Kiritimati', 1],
])('a Date for a day, in %s', (zone, unclearHour) => {
  test('is the day that was meant, or is refused', ({ onTestFinished }) => {
    vi.stubEnv('TZ', zone)
    onTestFinished(() => vi.unstubAllEnvs())
    for (const date of [new Date('2024-03-01'), new Date(2024, 2, 1), new Date(2024, 2, 1, 15)]) {
      expect(send('Date', date)).toBe('2024-03-01')
    }
    expect(() => send('Date', new Date(2024, 2, 1, unclearHour))).toThrow("this Date's day is another in UTC")
  })
})
