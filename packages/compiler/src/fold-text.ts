import { applyToText } from './emit/apply-to-text.ts'
import type { Host } from './modules/host.ts'
import { planText, type TextOptions } from './plan-text.ts'
import type { CallReport, PersistedOperation, Plan } from './plan.ts'
import { FoldError, type Problem } from './problems/problem.ts'

/** A version 3 source map. */
export interface SourceMap {
  version: number
  file?: string
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

/** What `fold` gives. */
export interface FoldResult {
  /** The source itself, when nothing folded. */
  readonly code: string
  /** Made on first use. `null` when the code is the source. */
  readonly map: SourceMap | null
  readonly calls: CallReport[]
  /** With the `persisted` option, this file's entries of the manifest. */
  readonly operations: PersistedOperation[]
  /** The other files that were read: the result is stale once any of them changes. */
  readonly dependencies: string[]
  readonly warnings: Problem[]
  /** The specifiers of the imports that a `// gqlfold-dynamic` comment marks, if any. Those may bring the builder into a bundle. */
  readonly markedImports?: string[]
}

/** Fails on a plan's errors, and otherwise gives its warnings. */
export function warningsOrThrow({ problems, dependencies }: Plan): Problem[] {
  const errors = problems.filter(({ severity }) => severity === 'error')
  if (errors.length) throw new FoldError(errors, dependencies)
  return problems
}

/** Folds a file's text. It needs nothing of Node's: other files come from the host. */
export function foldText(source: string, host: Host, options: TextOptions): FoldResult {
  const { plan, module } = planText(source, host, options)
  const { calls, operations, dependencies, edits, markedImports } = plan
  const facts = {
    calls,
    operations,
    dependencies,
    warnings: warningsOrThrow(plan),
    ...(markedImports.length > 0 && { markedImports }),
  }
  const isMarked = options.markBuilders && edits.pureCalls.size + edits.pureReads.size > 0
  if (!module || (!edits.replacements.size && !isMarked)) return { code: source, map: null, ...facts }

  const text = applyToText(module, edits, host)
  let map: SourceMap | undefined
  return {
    code: text.toString(),
    get map() {
      return (map ??= text.generateMap({
        source: options.filename,
        includeContent: true,
        hires: 'boundary',
      }) as SourceMap)
    },
    ...facts,
  }
}
