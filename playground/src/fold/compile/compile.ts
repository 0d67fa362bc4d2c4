import { parse } from '@babel/parser'
import {
  foldText,
  planText,
  type CallReport,
  type Host,
  type PersistedOperation,
  type TextOptions,
} from '@gqlfold/compiler'
import { print, type DocumentNode } from 'graphql'
// oxlint-disable-next-line import/default -- Vite gives the file's text
import generated from '../../generated/index.ts?raw'
import type { Call, Compilation, Emit, Fault, Range } from './compilation.ts'
import { countBytes } from './count-bytes.ts'
import { sampleVariables } from './sample-variables.ts'
import { schema } from './schema.ts'
import { holds, settleTests, type Test } from './settle-tests.ts'

const filename = '/operations.ts'
const MAX_LENGTH = 200_000

/** A project of two files: the editor's, and the generated module. */
const host: Host = {
  resolve: (specifier) => (specifier === './generated' ? '/generated.ts' : undefined),
  read: () => generated,
}

/** Folds the editor's text as the plugin would. `off` has the code of the run-time tests that are switched off. */
export function compile(source: string, emit: Emit, off: readonly string[]): Compilation {
  try {
    if (source.length > MAX_LENGTH) throw new Error(`The playground takes up to ${MAX_LENGTH} characters.`)
    // The compiler leaves a syntax error to the bundler, whose part is played here.
    parse(source, { sourceType: 'module', plugins: ['typescript'] })
    const inspection = inspect(source)
    const { faults } = inspection
    const calls = chooseVariants(source, inspection, off)
    if (faults.some(({ severity }) => severity === 'error')) return { source, calls, faults }
    // A pass of its own, since `persist` would put ids in the code.
    const { code } = foldText(source, host, { filename, emit })
    return { source, calls, faults, output: { code, before: countBytes(source), after: countBytes(code) } }
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } }
    const place = { line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1 }
    return { source, calls: [], faults: [faultAt(source, place, message.replace(/ \(\d+:\d+\)$/, ''), 'error')] }
  }
}

interface Inspection extends Pick<Compilation, 'calls' | 'faults'> {
  readonly tests: readonly Test[]
}

/** Gives each operation with variants its switches, and the GraphQL that they choose. */
function chooseVariants(source: string, { calls, tests }: Inspection, off: readonly string[]): readonly Call[] {
  if (!tests.length) return calls
  const settled = settleTests(source, tests, off)
  const chosen = inspect(settled.source)
  const fragments = calls.filter(({ kind }) => kind === 'fragment')
  return calls.map((call) => {
    const twin = chosen.calls.find(({ from }) => from === settled.offsetOf(call.from))
    if (!call.variants || call.kind !== 'operation' || !twin) return call
    // With its tests settled, a call that folded is left only if the builder refuses it. The hint is then its error.
    const error = chosen.faults.find((fault) => fault.severity === 'error' && holds(twin, fault))
    const refusal = error?.message ?? (twin.folded ? undefined : twin.hint)
    // A test in a helper cannot be settled in place. Such a call is run, as a dynamic one is.
    if (!twin.text && !refusal) return call
    const own = tests.filter((test) => [call, ...fragments].some((range) => holds(range, test)))
    const switches = [...new Set(own.map(({ code }) => code))]
    return { ...call, switches, refusal, text: twin.text, variables: twin.variables }
  })
}

function inspect(source: string): Inspection {
  const documents: DocumentNode[] = []
  const persist = (document: DocumentNode): PersistedOperation => ({
    id: String(documents.push(document) - 1),
    name: '',
    type: '',
    body: '',
  })
  const options: TextOptions = { filename, persist, schemasFor: () => [{ schema, files: [] }] }
  const { plan, module } = planText(source, host, options)

  const faults = plan.problems.map((problem) => faultAt(source, problem, problem.message, problem.severity))
  const calls = plan.calls.map((call): Call => {
    const { from, to } = rangeOf(call, source, module?.calls ?? [])
    const isInvalid = faults.some((fault) => fault.severity === 'error' && fault.from >= from && fault.from < to)
    const document = documents[Number(call.documentId)]
    return {
      ...call,
      from,
      to,
      status: isInvalid ? 'invalid' : call.folded ? 'folded' : 'dynamic',
      ...(document && { text: print(document), variables: sampleVariables(document) }),
    }
  })
  const tests = [...plan.edits.keptTests.values()]
    .flat()
    .map(({ test: { start, end } }): Test => ({ from: start!, to: end!, code: source.slice(start!, end!) }))
  return { calls, faults, tests }
}

type CallNode = NonNullable<ReturnType<typeof planText>['module']>['calls'][number]

type Place = Pick<Fault, 'line' | 'column'>

const offsetOf = (source: string, { line, column }: Place): number =>
  source.split('\n', line - 1).reduce((offset, text) => offset + text.length + 1, column - 1)

/** Calls in a chain start at one place. The builder's is the shortest of them that has a selection. */
function rangeOf(call: CallReport, source: string, calls: readonly CallNode[]): Range {
  const from = offsetOf(source, call)
  const chain = calls.filter(({ start }) => start === from)
  const ends = chain
    .filter((node) => node.arguments.some(({ type }) => type !== 'StringLiteral'))
    .map(({ end }) => end!)
  return { from, to: ends.length ? Math.min(...ends) : (chain[0]?.end ?? from) }
}

function faultAt(source: string, { line, column }: Place, message: string, severity: Fault['severity']): Fault {
  const from = Math.min(offsetOf(source, { line, column }), source.length)
  const [word = ''] = /^(['"`]?)[\w$.]+\1|^./.exec(source.slice(from)) ?? []
  return { from, to: from + word.length, line, column, message, severity }
}
