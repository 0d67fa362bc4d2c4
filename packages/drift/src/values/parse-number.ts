import type { FieldDefinition } from '../types.ts'
import { isWhole } from './cell-kind.ts'
import { cellRule } from './cell-rule.ts'
import { isDecimal, isDigits, looksGrouped, losesDigits } from './number-text.ts'
import { refuseText } from './refuse-text.ts'

function separatorFault(field: FieldDefinition, text: string): string | undefined {
  if (text.includes(',')) return 'It has a comma: write decimals with a point, and no separators.'
  if (/\d[\s'’_]\d/.test(text)) return 'It has a separator between its digits: leave that out.'
  if (looksGrouped(text) && (isWhole(field) || !isDecimal(text))) {
    return 'A point before three digits may separate thousands: write the digits alone.'
  }
  return undefined
}

/** A JavaScript number that is exactly what the text says. */
export function parseNumber(field: FieldDefinition, text: string): number {
  const { accepts, expected } = cellRule({ ...field, type: 'number' })
  const value = Number(text)
  const fault = separatorFault(field, text)
  if (fault || !isDecimal(text)) refuseText(field, text, expected, fault)
  if (losesDigits(text)) {
    refuseText(field, text, expected, `It would be saved as ${value}: write a number with at most 15 digits.`)
  }
  return accepts(value) ? value : refuseText(field, text, expected)
}

/** A number of any length, which stays text unless the server itself sent a number and no digit is lost. */
export function parseDigits(field: FieldDefinition, text: string, original: unknown): string | number {
  const whole = isWhole(field)
  if (!(whole ? isDigits(text) : isDecimal(text))) {
    const cause = separatorFault(field, text) ?? `Write it in digits, as in ${whole ? '1200' : '1200.50'}.`
    refuseText(field, text, whole ? 'a whole number' : 'a number', cause)
  }
  const fits = whole ? Number.isSafeInteger(Number(text)) : !losesDigits(text)
  return typeof original === 'number' && fits ? Number(text) : text
}
