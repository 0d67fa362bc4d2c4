import type { FieldDefinition } from '../types.ts'
import { losesDigits } from './number-text.ts'
import { refuseText } from './refuse-text.ts'

/** The value of JSON text, or `undefined` if it is none. */
export function tryJson(text: string): unknown {
  // Most cells are not JSON, and an exception for each would slow a table down.
  if (!/^\s*([[{"\d-]|true|false|null)/.test(text)) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The value of JSON text, whose numbers may have been rounded. */
export function checkJson(field: FieldDefinition, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    return refuseText(field, text, 'JSON', `${(error as Error).message}. Keys and text go in double quotes.`)
  }
}

/** The value of JSON text, with every digit of its numbers. */
export function readJson(field: FieldDefinition, text: string): unknown {
  const value = checkJson(field, text)
  const outsideStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
  const lossy = outsideStrings.match(/-?\d[\d.e+-]*/gi)?.find(losesDigits)
  if (lossy === undefined) return value
  const cause = `It would be saved as ${JSON.stringify(Number(lossy))}: put it in double quotes, or use fewer digits.`
  return refuseText(field, lossy, 'JSON whose numbers keep their digits', cause)
}
