import type { FieldDefinition } from '../types.ts'
import { cellKind, type JsonOptions } from './cell-kind.ts'
import { cellRule } from './cell-rule.ts'
import { isUntouched } from './is-untouched.ts'
import { parseJson, parseUnknown } from './json-cell.ts'
import { keepBreaks } from './line-breaks.ts'
import { isJsonList, splitList } from './list-text.ts'
import { parseDate } from './parse-date.ts'
import { parseDigits, parseNumber } from './parse-number.ts'
import { checkJson } from './read-json.ts'
import { refuseText } from './refuse-text.ts'
import { toInput } from './to-input.ts'

/** The options of `parseInput`. */
export interface ParseOptions extends JsonOptions {
  /**
   * The value that `toInput` put into the control. If the control was not touched, this very value comes back. If it
   * was, the edit keeps what a control does not hold: a day's time, the kind of line break, a custom scalar's type.
   */
  readonly original?: unknown
  /** Whether the control is a `<textarea>`, so that a missing line break was taken out on purpose. */
  readonly multiline?: boolean | undefined
}

function checked(field: FieldDefinition, value: unknown): unknown {
  const { accepts, expected } = cellRule(field)
  return accepts(value) ? value : refuseText(field, value, expected)
}

function parseBoolean(field: FieldDefinition, text: string): unknown {
  if (/^(true|on|yes|1)$/i.test(text)) return true
  return /^(false|off|no|0)$/i.test(text) ? false : checked(field, text)
}

/** Case is ignored, unless it is all that tells two values apart. */
function parseEnum(field: FieldDefinition, text: string): unknown {
  const alike = field.enumValues?.filter((name) => name.toLowerCase() === text.toLowerCase())
  return checked(field, alike?.length === 1 ? alike[0] : text)
}

function parseText(field: FieldDefinition, raw: string, options: ParseOptions): unknown {
  const { original, multiline } = options
  const text = raw.trim()
  switch (cellKind(field, options)) {
    case 'text':
      return keepBreaks(field, raw, original, multiline)
    case 'number':
      return parseNumber(field, text)
    case 'digits':
      return parseDigits(field, text, original)
    case 'boolean':
      return parseBoolean(field, text)
    case 'enum':
      return parseEnum(field, text)
    case 'day':
    case 'wall-time':
    case 'instant':
      return parseDate(field, text, original)
    case 'json':
      return parseJson(field, raw, original, options)
    case 'json-text':
      checkJson(field, raw)
      return raw
    case 'unknown':
      return parseUnknown(field, keepBreaks(field, raw, original, multiline), original)
  }
}

function parseList(field: FieldDefinition, raw: unknown, { json, original }: ParseOptions): unknown[] {
  const items: unknown[] = typeof raw === 'string' ? splitList(field, raw) : Array.isArray(raw) ? raw : [raw]
  const before: unknown[] = Array.isArray(original) ? original : []
  // Items move, so only one that is still there as it was is known to be untouched.
  const untouched = new Set(before)
  const mayHoldAnything = ['json', 'unknown'].includes(cellKind(field, { json }))
  const hasCommas = typeof raw === 'string' && !isJsonList(raw)
  if (mayHoldAnything && hasCommas && before.some((item) => item !== null && typeof item !== 'string')) {
    refuseText(field, raw, 'a JSON array', 'Its items are not all text: put them between [ and ].')
  }
  return items.map((item) => {
    if (item === null || untouched.has(item)) return item
    return typeof item === 'string' && !mayHoldAnything ? parseText(field, item, { json }) : checked(field, item)
  })
}

function isEmpty(field: FieldDefinition, raw: unknown): boolean {
  if (typeof raw !== 'string') return raw == null
  const keepsSpaces = !field.list && ['text', 'unknown'].includes(cellKind(field))
  return (keepsSpaces ? raw : raw.trim()) === ''
}

/**
 * Turns what a form control holds into a column's value, or throws an error that names the column. An empty control
 * is `null`, or `[]` for a list that cannot be null. A list is an array, text with commas, or a JSON array.
 *
 * @example
 * parseInput(price, ' 12 ') // 12
 * parseInput(notes, '', { original: '' }) // '', since the control was not touched
 */
export function parseInput(field: FieldDefinition, raw: unknown, options: ParseOptions = {}): unknown {
  const { original, multiline } = options
  if (original !== undefined && isUntouched(field, raw, toInput(field, original, options), multiline)) return original
  if (isEmpty(field, raw)) return field.list && field.nullable === false ? [] : null
  if (field.list) return parseList(field, raw, options)
  return typeof raw === 'string' ? parseText(field, raw, options) : checked(field, raw)
}
