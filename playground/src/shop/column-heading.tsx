import type { FieldDefinition, SortBy } from 'gqlfold/drift'
import type { ReactNode } from 'react'

interface Props {
  readonly field: FieldDefinition
  readonly sortBy: SortBy | undefined
  /** Absent if the server cannot sort by this column. */
  readonly onSort: ((sortBy: SortBy | undefined) => void) | undefined
}

const STATES = {
  none: { arrow: '↕', aria: undefined, next: 'asc' },
  asc: { arrow: '↑', aria: 'ascending', next: 'desc' },
  desc: { arrow: '↓', aria: 'descending', next: undefined },
} as const

export function ColumnHeading({ field: { key, label, type }, sortBy, onSort }: Props): ReactNode {
  const { arrow, aria, next } = STATES[sortBy?.key === key ? (sortBy.direction ?? 'asc') : 'none']
  return (
    <th scope="col" data-type={type} aria-sort={aria}>
      {onSort ? (
        <button onClick={() => onSort(next && { key, direction: next })}>
          {label} <span aria-hidden>{arrow}</span>
        </button>
      ) : (
        label
      )}
    </th>
  )
}
