import type { FieldDefinition } from '../types.ts'
import { cellKind, type CellKind } from './cell-kind.ts'

/** The form control that edits a column. */
export type InputType = 'text' | 'number' | 'date' | 'checkbox' | 'select'

// An instant is text, because `datetime-local` holds neither a zone nor microseconds.
const CONTROLS: Partial<Record<CellKind, InputType>> = {
  number: 'number',
  day: 'date',
  boolean: 'checkbox',
  enum: 'select',
}

/**
 * The form control that edits a column. A list, JSON and a date with a time are edited as text.
 *
 * @example
 * <input type={inputType(field)} />
 */
export const inputType = (field: FieldDefinition): InputType =>
  field.list ? 'text' : (CONTROLS[cellKind(field)] ?? 'text')
