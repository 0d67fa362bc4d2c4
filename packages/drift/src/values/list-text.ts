import type { FieldDefinition } from '../types.ts'
import { cellKind, isWhole } from './cell-kind.ts'
import { readJson, tryJson } from './read-json.ts'
import { refuseText } from './refuse-text.ts'

/** `1,000` or `1,234.5`, and a group such as `,000` anywhere. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+)?$|\d,0\d/
/** `1,5` or `1.234,5`. */
const DECIMAL_COMMA = /^[+-]?(\d+|\d{1,3}(\.\d{3})+),\d+$/

/** `[draft], old` is two items, but `["a", "b"` is JSON with a slip in it. */
export const isJsonList = (text: string): boolean => /^\s*\[\s*["{]/.test(text) || Array.isArray(tryJson(text))

function standsAlone(item: unknown): boolean {
  if (typeof item !== 'string') return item != null && typeof item !== 'object'
  return item !== '' && item === item.trim() && !/[,\r\n]/.test(item)
}

/** Whether the items can be told apart again once they are joined with commas. */
export const fitsCommas = (items: readonly unknown[]): boolean =>
  items.every(standsAlone) && !isJsonList(items.join(', '))

function checkCommas(field: FieldDefinition, text: string): void {
  const mayBeOne = (run: string): boolean => THOUSANDS.test(run) || (!isWhole(field) && DECIMAL_COMMA.test(run))
  const unclear = text.split(/,?\s+/).find(mayBeOne)
  if (unclear === undefined) return
  const remedy = 'put a space after each comma between items, and no comma inside a number'
  refuseText(field, unclear, 'a list of numbers', `It could be one number or several: ${remedy}.`)
}

/** The items of a JSON array, or of text with commas. */
export function splitList(field: FieldDefinition, text: string): unknown[] {
  if (isJsonList(text)) return readJson(field, text) as unknown[]
  if (['number', 'digits'].includes(cellKind(field))) checkCommas(field, text)
  return text.split(',').flatMap((item) => item.trim() || [])
}
