import type { FieldDefinition } from '../types.ts'
import { isOpaque, isWhole } from './cell-kind.ts'
import { readDate } from './read-date.ts'

export { isOpaque }

/** What a value of a column must be, or an item if it is a list. */
export interface CellRule {
  /** Ends the sentence "It must be …". */
  readonly expected: string
  accepts(value: unknown): boolean
}

const INT_LIMIT = 2 ** 31

/** A `Date`, or ISO 8601 text. Scalars named `Timestamp` are often numbers. */
const isDate = ({ scalar = '' }: FieldDefinition, value: unknown): boolean =>
  typeof value === 'string'
    ? !!readDate(value)
    : Number.isFinite(value instanceof Date ? value.getTime() : /timestamp/i.test(scalar) && value)

export function cellRule(field: FieldDefinition): CellRule {
  const { type, scalar, enumValues } = field
  const rule = (expected: string, accepts: CellRule['accepts']): CellRule => ({ expected, accepts })
  if (type === 'boolean') return rule('true or false', (value) => typeof value === 'boolean')
  if (type === 'date') return rule('a date that exists, written as 2024-03-01', (value) => isDate(field, value))
  if (type === 'enum' && enumValues) {
    const shown = enumValues.slice(0, 12).join(', ') + (enumValues.length > 12 ? ', …' : '')
    return rule(`one of ${shown}`, (value) => enumValues.includes(value as string))
  }
  if (scalar === 'Int') {
    const fits = (value: number): boolean => Number.isInteger(value) && value >= -INT_LIMIT && value < INT_LIMIT
    return rule(`a whole number from ${-INT_LIMIT} to ${INT_LIMIT - 1}`, (value) => fits(value as number))
  }
  if (type === 'number') {
    return isWhole(field) ? rule('a whole number', Number.isSafeInteger) : rule('a number', Number.isFinite)
  }
  if (isOpaque(field)) return rule('a value', (value) => value != null)
  return rule('text', (value) => typeof value === 'string' || (scalar === 'ID' && Number.isSafeInteger(value)))
}
