import { own } from './own.ts'
import { refuse } from './refuse.ts'
import type { DriftType, Row, RowId } from './types.ts'

/** The columns that identify a row. */
export const keyFieldsOf = ({ keyFields, idField }: DriftType): readonly string[] =>
  keyFields ?? (idField ? [idField] : [])

/**
 * The `id` to update or delete a row with: the cell of its key or, for a key of several fields, their JSON. It also
 * serves as a React key.
 *
 * @example
 * await drift.delete(customer, { id: rowId(customer, rows[0]) })
 */
export function rowId(type: DriftType, row: object): RowId {
  const names = keyFieldsOf(type)
  const { typeName } = type
  if (!names[0]) refuse('id', `"${typeName}" has no key. Name its fields in "types.${typeName}.idField".`)
  const cells = names.map((name) => {
    const cell =
      own(row as Row, name) ?? refuse(name, `This "${typeName}" has no "${name}", so it cannot be told from others.`)
    return [name, cell] as const
  })
  return names.length === 1 ? (cells[0]![1] as RowId) : JSON.stringify(Object.fromEntries(cells))
}
