import { formatValue, inputType, parseInput, toInput } from '@gqlfold/drift'
import { describe, expect, test } from 'vitest'
import * as cases from '../support/cell-cases.ts'
import { throughControl } from '../support/controls.ts'

const { AWKWARD_CELLS, PLAIN_CELLS, column, listOf } = cases
const { big, custom, day, decimal, flag, float, instant, int, json, jsonText, mood, stamp, text, wallTime } = cases

const held = (field, shown) => throughControl(inputType(field), shown, field.enumValues)

test.each(PLAIN_CELLS)('plain cell %# comes back from its control', (field, value, shown) => {
  expect(toInput(field, value)).toBe(shown)
  expect(parseInput(field, held(field, shown))).toStrictEqual(value)
})

test.each(AWKWARD_CELLS)('awkward cell %# comes back, given the original', (field, original, shown) => {
  expect(toInput(field, original)).toBe(shown)
  expect(parseInput(field, held(field, shown), { original })).toBe(original)
})

test('a date with a time is edited as text, and a day in a date control', () => {
  expect([instant, wallTime, stamp, day, json, big].map(inputType).join()).toBe('text,text,text,date,text,text')
})

test.each([
  [text, 'a', '', null],
  [text, 'a\r\nb', 'a\nb\nc', 'a\r\nb\r\nc'],
  [text, 'a\nb', 'a\r\nc', 'a\nc'],
  [flag, null, true, true],
  [flag, true, false, false],
  [day, '2024-03-01', '', null],
  [day, '2024-03-01T23:30:00.123456-08:00', '2024-03-05', '2024-03-05T23:30:00.123456-08:00'],
  [instant, '2024-03-01T09:30:00+02:00', '2024-03-01T10:00', '2024-03-01T10:00:00+02:00'],
  [instant, '2024-03-01T09:30:00+02:00', '2024-03-01 10:00-05', '2024-03-01T10:00:00-05:00'],
  [instant, '2024-03-01T09:30:00', '2024-03-02T09:30:00', '2024-03-02T09:30:00'],
  [instant, 1709285400, '1709285460', 1709285460],
  [big, 12, '13', 13],
  [big, 12, '9007199254740993', '9007199254740993'],
  [decimal, '1.50', ' 2.50 ', '2.50'],
  [custom, 12, '13', 13],
  [custom, { x: 1 }, '{"x":2}', { x: 2 }],
  [custom, '[1,5)', '[1,6]', '[1,6]'],
  [json, { a: 1 }, '{"a":"9007199254740993 \\" 1e999"}', { a: '9007199254740993 " 1e999' }],
  [json, '{"a":1}', '"{\\"a\\":2}"', '{"a":2}'],
  [json, null, '[1,2]', [1, 2]],
  [listOf(day), ['infinity'], 'infinity, 2024-03-01', ['infinity', '2024-03-01']],
  [listOf(int), [1], '1,2,3', [1, 2, 3]],
  [listOf(int), [1], '[1,500]', [1, 500]],
  [listOf(float), [1], '1.5,2.5', [1.5, 2.5]],
])('edit %# is kept, with what its control does not hold', (field, original, raw, value) => {
  expect(parseInput(field, raw, { original })).toStrictEqual(value)
})

test('a textarea can lose its last line break', () => {
  expect(parseInput(text, 'ab', { original: 'a\nb', multiline: true })).toBe('ab')
})

test('the json option says how the server takes JSON', () => {
  const original = '{"a":1}'
  expect([toInput, formatValue].map((show) => show(json, original, { json: 'text' }))).toEqual([original, original])
  expect(parseInput(json, '[1]', { original, json: 'text' })).toBe('[1]')
  expect(parseInput(json, '[1]', { original, json: 'value' })).toEqual([1])
})

test.each([
  [int, '1.000', /may separate thousands/],
  [int, '-12.500', /may separate thousands/],
  [int, '1 000', /separator between its digits/],
  [int, '1.0000000000000000001', /would be saved as 1:/],
  [float, '1.234.567', /may separate thousands/],
  [float, '9007199254740993', /would be saved as 9007199254740992/],
  [float, '1e-999', /would be saved as 0:/],
  [float, 'Infinity', /must be a number/],
  [column('number', 'int8'), '9007199254740993', /would be saved as/],
  [big, '1.000', /may separate thousands/],
  [big, '1.5', /whole number/],
  [column('string', 'bigint'), '0x10', /in digits/],
  [decimal, 'NaN', /in digits/],
  [column('string', 'BigFloat'), '1,5', /has a comma/],
  [listOf(int), '1,000', /one number or several/],
  [listOf(int), '7, 12,345,678', /"12,345,678"/],
  [listOf(big), '5,1,000', /one number or several/],
  [listOf(float), '1,5', /one number or several/],
  [listOf(float), '[9007199254740993]', /keep their digits/],
  [listOf(int), '[1.5]', /whole number/],
  [listOf(text), '["a", "b"', /must be JSON/],
  [listOf(custom), '1, 3', /a JSON array/, [1, 2]],
  [mood, 'Ok', /one of ok, OK/],
  [instant, 'Mar 1, 2024', /With a time: 2024-03-01T09:30:00Z/],
  [column('date', 'timestamptz'), '2024', /a date that exists/],
  [json, '{a: 1}', /must be JSON/],
  [json, '{"id":9007199254740993}', /saved as 9007199254740992: put it in double quotes/],
  [json, '[1e999]', /saved as null/],
  [json, 'tru', /must be JSON/, true],
  [json, '[1]', /Pass json: 'text'/, '{"a":1}'],
  [json, '[1]', /Pass json: 'text'/, null],
  [json, '"1"', /Pass json: 'text'/, null],
  [jsonText, 'plain', /must be JSON/],
  [custom, 'x', /must be a number/, 12],
  [text, 'abc', /line breaks, which an <input> drops/, 'a\nb'],
])('refusal %# names the column and the cause', (field, raw, cause, ...[original]) => {
  expect(() => parseInput(field, raw, { original })).toThrow(
    expect.objectContaining({ field: 'cell', message: expect.stringMatching(cause) }),
  )
})

describe('formatValue', () => {
  test.each([
    [json, [1, 2], '[1,2]'],
    [json, 'plain', 'plain'],
    [json, '[1]', '"[1]"'],
    [custom, [1, 2], '[1,2]'],
    [listOf(text), ['a, b', 'c'], '["a, b","c"]'],
    [listOf(int), [1, null], '[1,null]'],
  ])('gives text that parseInput reads back, case %#', (field, value, shown) => {
    expect(formatValue(field, value)).toBe(shown)
    expect(parseInput(field, shown)).toStrictEqual(value)
  })

  test('reads a short offset', () => {
    expect(formatValue(instant, '2024-03-01 01:00:00+02', { timeZone: 'UTC' })).toBe('Feb 29, 2024')
  })
})
