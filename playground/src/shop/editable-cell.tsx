import { inputType, toInput, type FieldDefinition } from 'gqlfold/drift'
import { useState, type ReactNode } from 'react'

interface Props {
  readonly field: FieldDefinition
  readonly value: unknown
  readonly label: string
  /** Settles once `value` is the server's again. */
  onSave(raw: string | boolean): Promise<void>
}

export function EditableCell({ field, value, label, onSave }: Props): ReactNode {
  const [draft, setDraft] = useState<string | boolean>()
  const type = inputType(field)
  const saved = toInput(field, value)

  async function save(raw: string | boolean): Promise<void> {
    setDraft(raw)
    if (raw !== saved) await onSave(raw)
    setDraft((latest) => (latest === raw ? undefined : latest))
  }

  function commit(input: HTMLInputElement): void {
    // A control reports text that it cannot read as empty, which would be saved as null.
    if (input.validity.badInput) input.reportValidity()
    else if (draft !== undefined) void save(draft)
  }

  if (type === 'checkbox') {
    const checked = Boolean(draft ?? value)
    return <input type="checkbox" aria-label={label} checked={checked} onChange={() => void save(!checked)} />
  }
  if (type === 'select') {
    return (
      <select aria-label={label} value={String(draft ?? saved)} onChange={({ target }) => void save(target.value)}>
        {field.nullable && <option value="">None</option>}
        {field.enumValues?.map((name) => (
          <option key={name} value={name}>
            {name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ')}
          </option>
        ))}
      </select>
    )
  }
  return (
    <input
      type={type}
      step="any"
      aria-label={label}
      value={String(draft ?? saved)}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={({ target }) => commit(target)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter') commit(currentTarget)
        if (key === 'Escape') setDraft(undefined)
      }}
    />
  )
}
