import type { FieldDefinition } from '../types.ts'
import { cellKind } from './cell-kind.ts'
import { cellRule } from './cell-rule.ts'
import { isDecimal } from './number-text.ts'
import { parseNumber } from './parse-number.ts'
import { readDate, readDateCell } from './read-date.ts'
import { refuseText } from './refuse-text.ts'

/** Seconds or milliseconds since 1970. The number is edited as it is, so that its unit is never guessed. */
function holdsNumbers(field: FieldDefinition, original: unknown): boolean {
  if (original != null) return typeof original === 'number'
  // PostgreSQL's `timestamp` and GitHub's `GitTimestamp` are text.
  return /^(?!Git).*Time[sS]tamp$/.test(field.scalar ?? '')
}

/** ISO 8601 text. A time or a zone that the control did not give is the original's, so that neither is lost. */
export function parseDate(field: FieldDefinition, text: string, original: unknown): string | number {
  const kind = cellKind(field)
  if (isDecimal(text) && holdsNumbers(field, original)) return parseNumber(field, text)
  const typed = readDate(text)
  if (!typed) {
    const remedy = kind === 'day' ? undefined : `With a time: 2024-03-01T09:30:00${kind === 'instant' ? 'Z' : ''}.`
    return refuseText(field, text, cellRule(field).expected, remedy)
  }
  const before = readDateCell(original)
  const time = typed.time ?? before?.time ?? (kind === 'day' ? undefined : '00:00:00.000')
  if (!time) return typed.day
  const usualZone = kind === 'instant' ? 'Z' : undefined
  return `${typed.day}T${time}${typed.zone ?? (before?.time ? before.zone : usualZone) ?? ''}`
}
