import { formatValue, inputType, parseInput, toInput } from '@gqlfold/drift'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as cases from '../support/cell-cases.ts'
import { throughControl } from '../support/controls.ts'

const { listOf } = cases
const check = (values, holds) => fc.assert(fc.property(values, holds), { seed: 11, numRuns: 200 })
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))

const piece = fc.constantFrom(...'a1, "\\[]{}\r\né😀', 'null', 'true', '{"a":1}', '["a"]', '1,000')
const anyText = fc.string({ unit: piece, maxLength: 5 })
const line = anyText.filter((text) => /^[^\r\n]+$/.test(text))
// JSON has no negative zero.
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)
const iso = fc
  .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => date.toJSON())
const wallTime = joined(
  iso.map((text) => text.slice(0, 19)),
  fc.stringMatching(/^(\.\d{1,9})?$/),
)
const instant = joined(wallTime, fc.constantFrom('Z', '+00:00', '-08:00', '+05:45'))
const structure = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify({ value })))
const json = fc.oneof(anyText, finite, fc.boolean(), structure, fc.array(anyText))

const KINDS = {
  text: [cases.text, line],
  int: [cases.int, fc.integer()],
  float: [cases.float, finite],
  boolean: [cases.flag, fc.boolean()],
  enum: [cases.mood, fc.constantFrom(...cases.mood.enumValues)],
  day: [cases.day, iso.map((text) => text.slice(0, 10))],
  instant: [cases.instant, instant],
  'wall time': [cases.wallTime, wallTime],
  time: [cases.time, wallTime.map((text) => text.slice(11))],
  timestamp: [cases.stamp, fc.maxSafeInteger()],
  bigint: [cases.big, fc.bigInt().map(String)],
  decimal: [cases.decimal, fc.stringMatching(/^-?\d{1,30}\.\d{1,30}$/)],
  json: [cases.json, json],
  'json text': [cases.jsonText, json.map((value) => JSON.stringify(value))],
  custom: [cases.custom, fc.oneof(line, structure, fc.array(finite))],
}
const ROWS = Object.entries(KINDS).map(([name, kind]) => [name, ...kind])

const held = (field, value, type = inputType(field)) => throughControl(type, toInput(field, value), field.enumValues)

test.each(ROWS)('%s comes back from its control', (_, field, values) => {
  check(values, (value) => void expect(parseInput(field, held(field, value))).toEqual(value))
})

test.each(ROWS)('a list of %s comes back from its control', (name, field, values) => {
  const list = listOf(field)
  const items = fc.option(['text', 'custom'].includes(name) ? fc.oneof(values, anyText) : values)
  check(fc.option(fc.array(items, { maxLength: 3 })), (value) => {
    expect(parseInput(list, held(list, value))).toEqual(value)
  })
})

test.each(ROWS)('whatever a column of %s holds comes back, given the original', (_, field) => {
  check(fc.option(fc.oneof(json, instant, iso)), (original) => {
    expect(parseInput(field, held(field, original), { original })).toBe(original)
  })
})

test('text comes back from a textarea, given the original', () => {
  check(anyText, (original) => {
    expect(parseInput(cases.text, held(cases.text, original, 'textarea'), { original, multiline: true })).toBe(original)
  })
})

test.each(ROWS.filter(([name]) => name !== 'custom'))('one %s typed over another replaces it', (_, field, values) => {
  check(fc.tuple(values, values), ([original, value]) => {
    const isBare = field === cases.json && typeof value === 'string' && toInput(field, value) === value
    const raw = isBare ? JSON.stringify(value) : held(field, value)
    expect(parseInput(field, raw, { original, json: field === cases.json ? 'value' : undefined })).toEqual(value)
  })
})

test('JSON that formatValue shows is saved as it was', () => {
  check(json, (value) => void expect(parseInput(cases.json, formatValue(cases.json, value))).toEqual(value))
})
