import { mightHoldCalls } from './recognise/might-hold-calls.ts'
import { refuseDeepNesting } from './recognise/refuse-deep-nesting.ts'
import { applyToText } from './emit/apply-to-text.ts'
import type { Host } from './modules/host.ts'
import { MAX_SOURCE_LENGTH, parseModule } from './modules/module.ts'
import { planFold } from './plan-fold.ts'
import type { CallReport, PersistedOperation, Plan, PlanOptions } from './plan.ts'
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
}

export interface TextOptions extends PlanOptions {
  /** The file's path. Its extension tells the syntax, and imports are resolved from it. */
  readonly filename: string
  /** Whether a file in which nothing folds still has its `createBuilder()` marked as pure. The plugins turn it on. */
  readonly markBuilders?: boolean
}

/** Plans the fold of a file's text. There is no plan for a file that cannot hold a call, or cannot be parsed. */
export function planText(source: string, host: Host, options: TextOptions): [Plan, () => FoldResult] | undefined {
  if (source.length > MAX_SOURCE_LENGTH || !mightHoldCalls(source)) return undefined
  const module = parseModule(source, options.filename)
  if (!module) {
    refuseDeepNesting(source, options.filename)
    return undefined
  }
  const plan = planFold(module, host, options)
  const apply = (): FoldResult => {
    const { calls, operations, dependencies, edits } = plan
    const warnings = warningsOrThrow(plan)
    const isMarked = options.markBuilders && edits.pureCalls.size + edits.pureReads.size > 0
    if (!edits.replacements.size && !isMarked)
      return { code: source, map: null, calls, operations, dependencies, warnings }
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
      calls,
      operations,
      dependencies,
      warnings,
    }
  }
  return [plan, apply]
}

/** Fails on a plan's errors, and otherwise gives its warnings. */
export function warningsOrThrow({ problems, dependencies }: Plan): Problem[] {
  const errors = problems.filter(({ severity }) => severity === 'error')
  if (errors.length) throw new FoldError(errors, dependencies)
  return problems
}

/** Folds a file's text. It needs nothing of Node's: other files come from the host. */
export const foldText = (source: string, host: Host, options: TextOptions): FoldResult =>
  planText(source, host, options)?.[1]() ?? {
    code: source,
    map: null,
    calls: [],
    operations: [],
    dependencies: [],
    warnings: [],
  }
