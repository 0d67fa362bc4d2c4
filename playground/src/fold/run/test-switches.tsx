import type { ReactNode } from 'react'

interface Props {
  readonly switches: readonly string[]
  readonly off: readonly string[]
  onChange(off: string[]): void
}

/** A switch for each run-time test of the chosen operation. */
export const TestSwitches = ({ switches, off, onChange }: Props): ReactNode => (
  <div className="switches" role="group" aria-label="Run-time tests">
    {switches.map((code) => (
      <label key={code}>
        <input
          type="checkbox"
          role="switch"
          checked={!off.includes(code)}
          onChange={({ target }) => onChange(target.checked ? off.filter((other) => other !== code) : [...off, code])}
        />
        <code>{code}</code>
      </label>
    ))}
  </div>
)
