// Columns that may hold any value. A string is shown bare unless it would then be read as something else.
import type { FieldDefinition } from '../types.ts'
import type { JsonOptions } from './cell-kind.ts'
import { parseNumber } from './parse-number.ts'
import { readJson, tryJson } from './read-json.ts'
import { refuseText } from './refuse-text.ts'

/** Text that opens as JSON does is meant as JSON, so a slip in it is refused, not saved as a string. */
const meansJson = (text: string): boolean => /^\s*[[{"]/.test(text) || tryJson(text) !== undefined

/** A `Date` or a `bigint` is its text, and anything else but a string is JSON. */
export function printPlain(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? String(value)
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

export function printJson(value: unknown): string {
  const needsQuotes = typeof value === 'string' && (meansJson(value) || !value.trim() || /[\r\n]/.test(value))
  return needsQuotes ? JSON.stringify(value) : printPlain(value)
}

/** Whether the edit could store something else, with no error, on a server that takes JSON as text. */
function dependsOnServer(value: unknown, original: unknown): boolean {
  if (value === null) return false
  // Either a string that looks like JSON, or the only form in which this server takes JSON.
  if (typeof original === 'string') return typeof value !== 'string' && tryJson(original) !== undefined
  // An empty cell does not show the form, and PostGraphile reads both `[1]` and `"1"` as the text `1`.
  if (original !== null || (typeof value !== 'string' && !Array.isArray(value))) return false
  const items: unknown[] = [value].flat(Infinity)
  return items.every((item) => typeof item !== 'object') && tryJson(items.join()) !== undefined
}

export function parseJson(field: FieldDefinition, text: string, original: unknown, { json }: JsonOptions): unknown {
  const wasStructured = original != null && typeof original !== 'string'
  const value = wasStructured || meansJson(text) ? readJson(field, text) : text
  if (json || !dependsOnServer(value, original)) return value
  const remedy = "Pass json: 'text' if it takes JSON inside a string, and json: 'value' if not."
  return refuseText(field, text, 'JSON in the form that the server takes', remedy)
}

/** Whether text is an object or an array in JSON, or such text in quotes. */
function isStructured(text: string): boolean {
  const value = /^\s*[[{"]/.test(text) ? tryJson(text) : undefined
  return typeof value === 'string' ? isStructured(value) : value !== undefined
}

export const printUnknown = (value: unknown): string =>
  typeof value === 'string' && isStructured(value) ? JSON.stringify(value) : printPlain(value)

/** Most custom scalars are text, so `12` is a number only where the original is one. */
export function parseUnknown(field: FieldDefinition, text: string, original: unknown): unknown {
  if (typeof original === 'number') return parseNumber(field, text.trim())
  if (original == null) return isStructured(text) ? readJson(field, text) : text
  if (typeof original === 'boolean' || (typeof original === 'object' && !(original instanceof Date))) {
    return readJson(field, text)
  }
  return isStructured(text) && typeof tryJson(text) === 'string' ? tryJson(text) : text
}
