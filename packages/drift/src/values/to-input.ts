import type { FieldDefinition } from '../types.ts'
import { cellKind, type CellKind, type JsonOptions } from './cell-kind.ts'
import { inputType } from './input-type.ts'
import { printJson, printPlain, printUnknown } from './json-cell.ts'
import { fitsCommas } from './list-text.ts'
import { readDateCell } from './read-date.ts'

function printList(field: FieldDefinition, kind: CellKind, list: readonly unknown[]): string {
  // An empty control is null where a list can be.
  if (list.length === 0) return field.nullable === false ? '' : '[]'
  const items = list.map((item) => (item instanceof Date || typeof item === 'bigint' ? printPlain(item) : item))
  const isReadAsText = field.type === 'string' || field.type === 'date'
  const keepsTypes = kind !== 'json' && (!isReadAsText || items.every((item) => typeof item === 'string'))
  return keepsTypes && fitsCommas(items) ? items.join(', ') : JSON.stringify(items)
}

/**
 * What goes into the control that `inputType(field)` names: text, or a boolean for a checkbox. `parseInput` is its
 * inverse.
 *
 * @example
 * toInput(tags, ['a', 'b']) // 'a, b'
 * toInput(tags, ['a, b', null]) // '["a, b",null]'
 */
export function toInput(field: FieldDefinition, value: unknown, options: JsonOptions = {}): string | boolean {
  if (inputType(field) === 'checkbox') return Boolean(value)
  if (value == null) return ''
  const kind = cellKind(field, options)
  if (field.list) return printList(field, kind, Array.isArray(value) ? value : [value])
  if (kind === 'json') return printJson(value)
  if (kind === 'unknown') return printUnknown(value)
  return (kind === 'day' ? readDateCell(value)?.day : undefined) ?? printPlain(value)
}
