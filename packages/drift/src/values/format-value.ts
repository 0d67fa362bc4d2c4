import type { FieldDefinition } from '../types.ts'
import { cellKind, type JsonOptions } from './cell-kind.ts'
import { printJson, printUnknown } from './json-cell.ts'
import { fitsCommas } from './list-text.ts'
import { readDateCell } from './read-date.ts'

/** The options of `formatValue`. */
export interface FormatOptions extends JsonOptions {
  /** The language of dates. Default: `en-US`. */
  readonly locale?: string
  /** Shows an instant's day in this zone. Default: the day as the server wrote it. */
  readonly timeZone?: string
}

// Making a formatter costs far more than using one.
const formatters = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>()

function formatDate(value: unknown, { locale = 'en-US', timeZone }: FormatOptions): string | undefined {
  const parts = readDateCell(value)
  if (!parts) return undefined
  const [date, zone] =
    timeZone && parts.zone ? [`${parts.day}T${parts.time}${parts.zone}`, timeZone] : [parts.day, 'UTC']
  const key = `${locale} ${zone}`
  if (!formatters.has(key))
    formatters.set(key, new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: zone }))
  return formatters.get(key)!.format(new Date(date))
}

function formatItem(field: FieldDefinition, value: unknown, options: FormatOptions): string {
  if (value == null) return ''
  if (Array.isArray(value)) return value.map((item) => formatItem(field, item, options)).join(', ')
  const isDate = value instanceof Date || (field.type === 'date' && ['string', 'number'].includes(typeof value))
  if (isDate) return formatDate(value, options) ?? String(value)
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

/**
 * A cell's text, for reading; `toInput` gives the text for editing. `null` is empty, and a list has commas unless they
 * would hide where its items end. The text is the same on a server and in any browser.
 *
 * @example
 * formatValue(published, '2024-03-01') // 'Mar 1, 2024'
 */
export function formatValue(field: FieldDefinition, value: unknown, options: FormatOptions = {}): string {
  if (value == null || value instanceof Date || field.type === 'date') return formatItem(field, value, options)
  const kind = cellKind(field, options)
  if (field.list && Array.isArray(value)) {
    const needsJson = kind === 'json' ? value.length > 0 : !fitsCommas(value)
    return needsJson ? JSON.stringify(value) : value.join(', ')
  }
  if (kind === 'json') return printJson(value)
  return kind === 'unknown' ? printUnknown(value) : formatItem(field, value, options)
}
