import { relative } from 'node:path'
import { listCalls, type ReportedCall } from '@gqlfold/build'
import type { Problem } from '@gqlfold/compiler'
import { loadProject, slashed, type PluginOptions } from '@gqlfold/project'
import { planProject } from './plan-project.ts'

/** What `gqlfold check --json` prints. Files are relative to the project's root. */
export interface CheckResult {
  /** Whether there was a schema to validate against. */
  readonly validated: boolean
  readonly calls: ReportedCall[]
  readonly errors: Problem[]
  readonly warnings: Problem[]
}

export function checkProject(directory: string, given: PluginOptions): CheckResult {
  const { root, options, records, problems: found } = planProject(directory, given)
  const problems = found.map((problem) => ({
    ...problem,
    file: slashed(relative(root, problem.file)),
  }))
  return {
    validated: !!(options.schema ?? loadProject(directory).schemas.length),
    calls: listCalls(records, root),
    errors: problems.filter(({ severity }) => severity === 'error'),
    warnings: problems.filter(({ severity }) => severity === 'warning'),
  }
}
