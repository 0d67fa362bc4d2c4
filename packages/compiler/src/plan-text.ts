import { GENERATED_MARK } from '@gqlfold/project/text'
import { NO_EDITS } from './emit/edits.ts'
import { Findings } from './findings.ts'
import type { Host } from './modules/host.ts'
import { parseModule, type Module } from './modules/module.ts'
import { planFold } from './plan-fold.ts'
import type { Plan, PlanOptions } from './plan.ts'
import { problemIn } from './problems/problem.ts'
import { isMarkedAsText } from './recognise/dynamic-marks.ts'
import { Unreadable } from './syntax/unreadable.ts'

export interface TextOptions extends PlanOptions {
  /** The file's path. Its extension tells the syntax, and imports are resolved from it. */
  readonly filename: string
  /** Whether a file in which nothing folds still has its `createBuilder()` marked as pure. The plugins turn it on. */
  readonly markBuilders?: boolean
}

/** What `generate` writes has megabytes of types, no calls, and builders that are marked as pure already. */
export const isGenerated = (source: string): boolean => source.startsWith(`${GENERATED_MARK} generate`)

/** Plans the fold of a file's text. A file with no tree has a plan too, which reports it. */
export function planText(source: string, host: Host, options: TextOptions): { plan: Plan; module?: Module } {
  const module = isGenerated(source) ? undefined : parseModule(source, options.filename)
  if (module && !(module instanceof Unreadable)) return { plan: planFold(module, host, options), module }

  const findings = new Findings(source, options)
  // Whatever its syntax, a file that imports nothing has no builder.
  if (module && (source.includes('import') || source.includes('require'))) {
    const { position, reason, hint, isMistake } = module
    const place = { file: options.filename, line: position.line, column: position.column + 1 }
    const problem = problemIn(
      source,
      place,
      `This file's calls were not read: ${reason}. ${hint}`,
      isMistake ? 'error' : 'warning',
    )
    const left = { name: undefined, kind: 'operation', unseen: 'file', place, reason, hint } as const
    findings.addLeft(left, isMarkedAsText(source, place.line), problem)
  }
  const { calls, problems, unmarked } = findings
  return {
    plan: { calls, problems, unmarked, operations: [], markedImports: [], edits: NO_EDITS, dependencies: [] },
  }
}
