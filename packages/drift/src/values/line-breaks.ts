import { refuse } from '../refuse.ts'
import type { FieldDefinition } from '../types.ts'

const LINE_BREAK = /\r\n|\r|\n/g

export const withBreaks = (text: string, lineBreak: string): string => text.replace(LINE_BREAK, lineBreak)

/** Gives edited text the original's kind of line break, which a `<textarea>` turns into LF and a form into CRLF. */
export function keepBreaks(field: FieldDefinition, text: string, original: unknown, multiline = false): string {
  const lineBreak = typeof original === 'string' && original.match(LINE_BREAK)?.[0]
  if (!lineBreak) return text
  if (multiline || /[\r\n]/.test(text)) return withBreaks(text, lineBreak)
  const remedy = 'Edit it in a <textarea>, and pass multiline: true.'
  return refuse(field.key, `Column "${field.key}" has line breaks, which an <input> drops. ${remedy}`)
}
