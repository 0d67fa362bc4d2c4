import type { DriftType, FieldDefinition } from '../types.ts'
import { findFilterable } from './filter-arguments.ts'
import { findRoot } from './find-root.ts'
import { findSortable } from './sort-arguments.ts'

/**
 * The columns that `sortBy` can name, on a root field or on the type's default one.
 *
 * @example
 * sortableColumns(book).map(({ key }) => key) // ['title', 'price']
 */
export const sortableColumns = (type: DriftType, queryName?: string): FieldDefinition[] =>
  findSortable(type, findRoot(type, queryName))

/**
 * The columns that `filterBy` can name, on a root field or on the type's default one.
 *
 * @example
 * filterableColumns(book).map(({ key }) => key) // ['title', 'genre']
 */
export const filterableColumns = (type: DriftType, queryName?: string): FieldDefinition[] =>
  findFilterable(type, findRoot(type, queryName))
