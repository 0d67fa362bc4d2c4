import { parseInput, type FieldDefinition } from 'gqlfold/drift'
import type { ChangeEvent, ReactNode } from 'react'

interface Props {
  readonly field: FieldDefinition
  /** Gets `undefined` for any value. */
  onChange(value: unknown): void
}

export function ColumnFilter({ field, onChange }: Props): ReactNode {
  const choices = field.type === 'boolean' ? ['Yes', 'No'] : field.enumValues
  const control = {
    'aria-label': `Filter by ${field.label}`,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void =>
      onChange(target.value ? parseInput(field, target.value) : undefined),
  }
  return (
    <label>
      {field.label}
      {choices ? (
        <select {...control}>
          <option value="">Any</option>
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {choice[0] + choice.slice(1).toLowerCase().replaceAll('_', ' ')}
            </option>
          ))}
        </select>
      ) : (
        <input type="search" {...control} />
      )}
    </label>
  )
}
