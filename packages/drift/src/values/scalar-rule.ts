import { MAX_INPUT_DEPTH } from '../limits.ts'
import { cellKind, isWhole, type Scalar } from './cell-kind.ts'
import { isDecimal, isDigits, looksGrouped } from './number-text.ts'

/** What is sent for a scalar must pass `test`. `expected` ends the sentence "It must be …". */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

const DAY_NAME = /^(ISO8601|Local|Naive|Plain|AWS)?Date(Only)?$/i
const DAY_IN_MS = 86_400_000

const isText = (value: unknown): value is string => typeof value === 'string'

/** `Date.parse` alone takes 30 February, and most text that ends in a number. */
function isDate(value: unknown): boolean {
  const day = isText(value) && /^\d{4}-\d\d-\d\d(?=$|[T ]\d\d:\d\d)/.exec(value)?.[0]
  return day ? !!new Date(day).toJSON()?.startsWith(day) : Number.isFinite(value)
}

const isNumber = (value: unknown): boolean => (isText(value) ? isDecimal(value.trim()) : Number.isFinite(value))

function isWholeNumber(value: unknown): boolean {
  if (!isText(value)) return Number.isSafeInteger(value)
  const text = value.trim()
  // Ethereum's `BigInt` and `Long` are hexadecimal.
  if (isDigits(text) || /^0x[\da-f]+$/i.test(text)) return true
  return isDecimal(text) && Number.isSafeInteger(Number(text)) && !looksGrouped(text)
}

/** JSON writes `NaN`, `Infinity` and an invalid date as null, and a `Map` or a `Set` as `{}`. */
function survivesJson(value: unknown, parents: readonly unknown[] = []): boolean {
  if (typeof value === 'number' || value instanceof Date) return Number.isFinite(Number(value))
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return true
  if (value instanceof Map || value instanceof Set) return false
  if (parents.includes(value) || parents.length > MAX_INPUT_DEPTH) return false
  const path = [...parents, value]
  return Object.values(value).every((member) => survivesJson(member, path))
}

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']

export const BUILT_IN_RULES: Record<string, Rule> = {
  ID: ['text or a whole number below 2^53', (value) => isText(value) || Number.isSafeInteger(value)],
  String: ['text', isText],
  Int: ['a whole number that fits 32 bits', (value) => typeof value === 'number' && (value | 0) === value],
  Float: ['a number', Number.isFinite],
  Boolean: BOOLEAN,
}

/** The rule for what `toSent` makes of a value that was `given` for a custom scalar. */
export function customRule(scalar: Scalar, given: unknown): Rule {
  const kind = cellKind(scalar)
  if (kind === 'boolean') return BOOLEAN
  if (scalar.type === 'date') {
    const isInstant = given instanceof Date && !Number.isNaN(given.getTime())
    const remedy = "text such as 2024-03-01, since this Date's day is another in UTC"
    return [isInstant ? remedy : 'a Date or an ISO 8601 date', isDate]
  }
  if (kind === 'number' || kind === 'digits') {
    const [expected, test]: Rule = isWhole(scalar)
      ? ['a whole number without separators (from 2^53 on, as text or a bigint)', isWholeNumber]
      : ['a number', isNumber]
    // A decimal library's object writes itself as text.
    const isObject = (value: unknown): boolean => kind === 'digits' && typeof value === 'object' && value !== null
    return [expected, (value) => test(value) || isObject(value)]
  }
  return [
    'a value that JSON can hold (no NaN, Infinity, invalid Date, Map, Set or circle)',
    (value) => value !== null && survivesJson(value),
  ]
}

/** `new Date('2024-03-01')` is midnight in UTC and `new Date(2024, 2, 1)` midnight here: both mean 1 March. */
function dayOf(date: Date): string | null {
  const wall = new Date(date)
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  const [utcDay, localDay] = [date.toJSON().slice(0, 10), wall.toJSON().slice(0, 10)]
  if (utcDay === localDay || date.getTime() % DAY_IN_MS === 0) return utcDay
  // Where daylight saving skips midnight, `setHours` gives the day's first moment.
  return new Date(date).setHours(0, 0, 0, 0) === date.getTime() ? localDay : null
}

/** A `Date` or a `bigint` as text. Null for an invalid date, and for one whose day is wanted but not clear. */
export function toSent({ scalar = '' }: Scalar, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (!(value instanceof Date)) return value
  if (Number.isNaN(value.getTime())) return null
  return DAY_NAME.test(scalar) ? dayOf(value) : value.toJSON()
}
