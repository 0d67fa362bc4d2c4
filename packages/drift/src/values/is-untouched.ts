import type { FieldDefinition } from '../types.ts'
import { inputType } from './input-type.ts'
import { withBreaks } from './line-breaks.ts'
import { readDate } from './read-date.ts'

/** HTML's "valid floating-point number". */
const CONTROL_NUMBER = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i

/** A control empties itself when it is given a value that is not of its type, such as `infinity` for a date. */
function canHold(field: FieldDefinition, text: string): boolean {
  switch (inputType(field)) {
    case 'number':
      return CONTROL_NUMBER.test(text) && Number.isFinite(Number(text))
    case 'date':
      return !!readDate(text) && !text.startsWith('0000')
    case 'select':
      return field.enumValues?.includes(text) ?? true
    default:
      return true
  }
}

/** Whether `raw` is what a control that was given `shown` hands back when nobody edits it. */
export function isUntouched(field: FieldDefinition, raw: unknown, shown: string | boolean, multiline = false): boolean {
  if (typeof raw !== 'string' || typeof shown !== 'string') return raw === shown
  if (withBreaks(raw, '\n') === withBreaks(shown, '\n')) return true
  if (!multiline && raw === withBreaks(shown, '')) return true
  return raw === '' && !canHold(field, shown)
}
