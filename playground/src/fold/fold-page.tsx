import type { EditorView } from '@codemirror/view'
import { useRef, useState, type ReactNode } from 'react'
import sdl from '../../schema.graphql?raw'
import { Panel } from '../panel.tsx'
import '../styles/fold.css'
import { CallsPanel } from './calls-panel.tsx'
import { Choice } from './choice.tsx'
import { Code } from './code.tsx'
import type { Emit, Range } from './compile/compilation.ts'
import { compiler, useCompilation } from './compile/use-compilation.ts'
import { Editor } from './editor/editor.tsx'
import { EXAMPLES, type ExampleName, type Notation } from './examples.ts'
import { OutputPanel } from './output-panel.tsx'
import { OperationPanels } from './run/operation-panels.tsx'

const EXAMPLE_NAMES = Object.keys(EXAMPLES) as ExampleName[]

// Outside the component, so that edits outlast a visit to the App page.
let keptDrafts: Record<string, string> = {}

export default function FoldPage(): ReactNode {
  const [example, setExample] = useState<ExampleName>('Static')
  const [notation, setNotation] = useState<Notation>('callback')
  const [emit, setEmit] = useState<Emit>('packed')
  const [drafts, setDrafts] = useState(keptDrafts)
  const [choices, setChoices] = useState<Record<string, number>>({})
  const [off, setOff] = useState<readonly string[]>([])
  const [paste, setPaste] = useState<{ file: string; source: string; failure?: string }>()
  const viewRef = useRef<EditorView>(null)

  const file = `${example} ${notation}`
  const original = EXAMPLES[example][notation]
  const source = drafts[file] ?? original
  const compilation = useCompilation(source, emit, off)
  const operations = compilation?.calls.filter(({ kind }) => kind === 'operation') ?? []
  const chosen = operations[choices[example] ?? 0] ?? operations[0]
  const lastPaste = paste?.file === file && paste.source === source ? paste : undefined

  const replaceAll = (view: EditorView, insert: string): void =>
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } })

  async function convert(text: string, view: EditorView): Promise<void> {
    try {
      const code = await compiler.convert(text, notation)
      replaceAll(view, code)
      setPaste({ file, source: code })
    } catch (error) {
      setPaste({ file, source, failure: (error as Error).message })
    }
  }

  function reveal({ from }: Range): void {
    if (compilation?.source !== source) return
    viewRef.current?.dispatch({ selection: { anchor: from }, scrollIntoView: true })
    viewRef.current?.focus()
  }

  const reset = (
    <button
      className="button"
      aria-disabled={source === original}
      onClick={() => replaceAll(viewRef.current!, original)}
    >
      Reset
    </button>
  )
  return (
    <>
      <div className="intro">
        <h1>Write the builder. Ship a constant.</h1>
        <p>The real compiler runs in your browser as you type, and checks each call against the bookshop’s schema.</p>
      </div>
      <div className="toolbar">
        <Choice label="Example" options={EXAMPLE_NAMES} value={example} onChange={setExample} />
        <Choice label="Notation" options={['callback', 'array']} value={notation} onChange={setNotation} />
      </div>
      <div className="fold">
        <div className="column">
          <Panel title="Source" className="source" aside={reset}>
            <Editor
              key={file}
              initialSource={source}
              compilation={compilation}
              viewRef={viewRef}
              onChange={(text) => setDrafts((keptDrafts = { ...keptDrafts, [file]: text }))}
              onGraphql={convert}
            />
            {lastPaste?.failure && <p role="alert">That GraphQL was not converted. {lastPaste.failure}</p>}
            <footer role="status">
              {lastPaste && !lastPaste.failure
                ? `Converted to ${notation} notation. Undo brings your code back.`
                : `Paste GraphQL, and it is converted to ${notation} notation.`}
            </footer>
          </Panel>
          <CallsPanel
            compilation={compilation}
            chosen={chosen}
            onChoose={(call) => setChoices({ ...choices, [example]: operations.indexOf(call) })}
            onReveal={reveal}
          />
        </div>
        <div className="column">
          <OutputPanel compilation={compilation} emit={emit} onEmit={setEmit} />
          <OperationPanels source={compilation?.source ?? ''} call={chosen} off={off} onSwitch={setOff} />
        </div>
      </div>
      <details className="schema">
        <summary>The bookshop’s schema</summary>
        <Code language="graphql" label="Schema" text={sdl} />
      </details>
    </>
  )
}
