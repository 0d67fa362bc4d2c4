import type { ReactNode } from 'react'
import { Panel } from '../panel.tsx'
import type { Call, Compilation, Range } from './compile/compilation.ts'

interface Props {
  readonly compilation: Compilation | undefined
  readonly chosen: Call | undefined
  onChoose(call: Call): void
  onReveal(range: Range): void
}

export function CallsPanel({ compilation, chosen, onChoose, onReveal }: Props): ReactNode {
  const { calls = [], faults = [] } = compilation ?? {}
  const folded = calls.filter(({ status }) => status === 'folded')
  return (
    <Panel
      title="Calls"
      className="calls"
      aside={<span role="status">{`${folded.length} of ${calls.length} folded`}</span>}
    >
      <ul>
        {faults.map((fault, index) => (
          <li key={`fault ${index}`}>
            <button data-status={fault.severity === 'error' ? 'invalid' : 'dynamic'} onClick={() => onReveal(fault)}>
              <span className="badge">{fault.severity}</span>
              <span>{fault.message}</span>
              <small>{`${fault.line}:${fault.column}`}</small>
            </button>
          </li>
        ))}
        {calls.map((call, index) => (
          <li key={index}>
            <button
              data-status={call.status}
              aria-current={call === chosen}
              onClick={() => (call.kind === 'operation' ? onChoose(call) : onReveal(call))}
            >
              <span className="badge">{call.status}</span>
              <span>
                <strong>{call.name ?? '(no name)'}</strong>{' '}
                <small>{call.variants ? `${call.kind}, ${call.variants} variants` : call.kind}</small>
              </span>
              <small>{`${call.line}:${call.column}`}</small>
              {call.status === 'dynamic' && (
                <span className="reason">
                  Left to the runtime: {call.reason}. <em>{call.hint}</em>
                </span>
              )}
            </button>
          </li>
        ))}
      </ul>
      {calls.filter(({ kind }) => kind === 'operation').length > 1 && (
        <footer>Choose an operation to see its GraphQL and run it.</footer>
      )}
      {compilation && calls.length + faults.length === 0 && <p className="empty">This file has no builder call.</p>}
    </Panel>
  )
}
