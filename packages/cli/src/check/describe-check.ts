import { formatPlace } from '@gqlfold/compiler'
import { count } from '../count.ts'
import type { CheckResult } from './check-project.ts'

/** The result of a check, for a terminal. */
export function describeCheck({ validated, calls, errors, warnings }: CheckResult): string {
  const left = calls.filter(({ folded }) => !folded)
  const dynamic = left.map(
    (call) =>
      `  ${formatPlace(call)} ${call.name ?? `(${call.unseen ?? 'anonymous'})`}: ${call.reason}\n    ${call.hint}`,
  )
  return [
    ...[...errors, ...warnings].map(
      (problem) => `${formatPlace(problem)}: ${problem.severity}: ${problem.message}\n\n${problem.frame}`,
    ),
    ...(left.length ? [['Left to the runtime, and so not validated:', ...dynamic].join('\n')] : []),
    ...(validated ? [] : ['No schema is set, so fields were not validated. Run "gqlfold init", or pass --schema.']),
    `${count(calls.length, 'call')}: ${calls.length - left.length} folded, ${left.length} left to the runtime. ` +
      `${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}.`,
  ].join('\n\n')
}
