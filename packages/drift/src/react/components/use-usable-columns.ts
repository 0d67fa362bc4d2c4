import { GraphQLValidationError } from '@gqlfold/client'
import { useMemo } from 'react'
import { filterableColumns, sortableColumns } from '../../query/usable-columns.ts'
import type { DriftType, FieldDefinition } from '../../types.ts'

export interface UsableColumns {
  readonly sortableFields: FieldDefinition[]
  readonly filterableFields: FieldDefinition[]
}

const NONE: UsableColumns = { sortableFields: [], filterableFields: [] }

/** The columns that the root field can sort and filter by. */
export function useUsableColumns(type: DriftType | undefined, queryName: string | undefined): UsableColumns {
  return useMemo(() => {
    if (!type) return NONE
    try {
      return { sortableFields: sortableColumns(type, queryName), filterableFields: filterableColumns(type, queryName) }
    } catch (error) {
      // Reading the rows meets the same fault, and gives it as `error`.
      if (error instanceof GraphQLValidationError) return NONE
      throw error
    }
  }, [type, queryName])
}
