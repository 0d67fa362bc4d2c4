import { MAX_COLUMNS } from '../limits.ts'
import { refuse, refuseUnknown } from '../refuse.ts'
import { keyFieldsOf } from '../row-id.ts'
import type { Column, DriftType, FieldDefinition } from '../types.ts'

export function checkColumns(columns: readonly unknown[]): void {
  if (!Array.isArray(columns)) refuse('fields', '"fields" must be an array of columns or of their keys.')
  if (columns.length > MAX_COLUMNS) {
    refuse('fields', `${columns.length} columns are past the limit of ${MAX_COLUMNS}. Pick fewer.`)
  }
}

export const keyOf = (column: Column): string => (typeof column === 'string' ? column : column?.key)

/**
 * Looks columns up by key, and gives the registry's own definitions in the registry's order, each once. Nothing else
 * of what was passed is used, so keys and definitions may come from a URL or a saved view.
 *
 * @example
 * resolveColumns(book, ['publisherCity', 'title'])
 */
export function resolveColumns(type: DriftType, columns: readonly Column[] = type.fields): FieldDefinition[] {
  checkColumns(columns)
  const missing = new Set(columns.map(keyOf))
  const found = type.fields.filter(({ key }) => missing.delete(key))
  for (const key of missing) {
    const omitted = type.omitted.find(({ graphqlPath }) => graphqlPath === key)
    if (omitted) refuse(key, `"${key}" is left out of the columns of "${type.typeName}" (${omitted.reason}).`)
    refuseUnknown('column', key, `on "${type.typeName}"`, type.fields.map(keyOf))
  }
  return found
}

/** Adds the key's columns, which a row needs to be updated or deleted. */
export function withId(type: DriftType, columns: readonly FieldDefinition[]): readonly FieldDefinition[] {
  const find = (among: readonly FieldDefinition[], name: string): FieldDefinition | undefined =>
    among.find(({ graphqlPath }) => graphqlPath === name)
  const missing = keyFieldsOf(type)
    .filter((name) => !find(columns, name))
    .map(
      (name): FieldDefinition =>
        find(type.fields, name) ?? { key: name, label: 'Id', graphqlPath: name, type: 'string' },
    )
  return [...missing, ...columns]
}
