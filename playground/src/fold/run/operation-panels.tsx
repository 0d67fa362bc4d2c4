import { useState, type FormEvent, type ReactNode } from 'react'
import { Panel } from '../../panel.tsx'
import { Code } from '../code.tsx'
import type { Call } from '../compile/compilation.ts'
import { runCall, type Outcome } from './run-call.ts'
import { TestSwitches } from './test-switches.tsx'

interface Props {
  readonly source: string
  readonly call: Call | undefined
  /** The code of the run-time tests that are switched off. */
  readonly off: readonly string[]
  onSwitch(off: string[]): void
}

/** The chosen operation's GraphQL, and the form that runs it. */
export function OperationPanels({ source, call, off, onSwitch }: Props): ReactNode {
  const [edits, setEdits] = useState<Record<string, string>>({})
  const [run, setRun] = useState<{ subject: string; outcome?: Outcome }>()

  const sample = call?.variables ?? '{}'
  const editKey = `${call?.name} ${sample}`
  const variables = edits[editKey] ?? sample
  // A response is shown for as long as the operation that got it stays the same.
  const subject = call?.text ?? `${call?.from} ${source}`
  const { outcome } = run?.subject === subject ? run : {}
  const isRunning = run?.subject === subject && !outcome
  const canRun = call && call.status !== 'invalid' && !call.refusal && !isRunning
  const text = call?.text ?? outcome?.text

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault()
    if (!canRun) return
    const started = { subject }
    setRun(started)
    const outcome = await runCall(source, call, variables)
    setRun((latest) => (latest === started ? { subject, outcome } : latest))
  }

  const runButton = (
    <button form="run" className="button primary" aria-disabled={!canRun}>
      Run
    </button>
  )
  return (
    <div className="pair">
      <Panel title="GraphQL" aside={<code>{call?.name}</code>}>
        {call?.switches && <TestSwitches switches={call.switches} off={off} onChange={onSwitch} />}
        {call?.refusal ? (
          <p role="alert">This variant is refused. {call.refusal}</p>
        ) : text ? (
          <Code language="graphql" label="GraphQL text" text={text} />
        ) : (
          <p className="empty">{call ? 'This document is built at run time. Run it to see it.' : 'No operation.'}</p>
        )}
      </Panel>
      <Panel title="Response" aside={runButton}>
        <form id="run" className="variables" onSubmit={submit}>
          <label htmlFor="variables">Variables</label>
          <textarea
            id="variables"
            rows={1}
            spellCheck={false}
            value={variables}
            onChange={({ target }) => setEdits({ ...edits, [editKey]: target.value })}
          />
        </form>
        {outcome?.failure && <p role="alert">{outcome.failure}</p>}
        {outcome?.response && <Code language="json" label="Response text" text={outcome.response} />}
        <p role="status" className={outcome ? 'unseen' : 'empty'}>
          {outcome ? 'Finished.' : isRunning ? 'Running…' : 'Run sends the operation to the local bookshop.'}
        </p>
      </Panel>
    </div>
  )
}
