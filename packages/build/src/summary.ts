import type { FileRecord, ReportedCall } from './list-calls.ts'

/** What a bundle holds of the builder. */
export interface Presence {
  /** With `'external'`, it imports gqlfold and does not bundle it. */
  readonly state: 'absent' | 'external' | 'present'
  /** Why it is there, where no reported call says so. */
  readonly cause?: string
}

/** One build that has succeeded. */
export interface Built {
  readonly records: readonly FileRecord[]
  /** Absent where the bundler does not show its output, or keeps unused code in it. */
  readonly builder?: Presence
}

function describeBuilder(builds: readonly Built[]): string[] {
  const presences = builds.flatMap(({ builder }) => builder ?? [])
  const has = (state: Presence['state']): boolean => presences.some((presence) => presence.state === state)
  const causes = [...new Set(presences.flatMap(({ cause }) => cause ?? []))]
  if (has('present')) return [`the builder is in the output${causes.length ? `: ${causes.join('; ')}` : ''}`]
  if (has('external')) return ['the builder is not in the output, which imports it from gqlfold']
  return presences.length === builds.length && has('absent') ? ['the builder is not in the output'] : []
}

/** The line that is printed after a production build. */
export function summaryOf(
  calls: readonly ReportedCall[],
  builds: readonly Built[],
  reportPath: string | undefined,
): string {
  const left = calls.filter(({ folded }) => !folded).length
  const unlisted = calls.filter(({ persistable }) => persistable === false).length
  const concerns = [
    ...(left ? [`${left} left to the runtime`] : []),
    ...(unlisted ? [`${unlisted} not persistable`] : []),
  ]
  const advice = reportPath ? `see ${reportPath}` : `run "gqlfold ${left ? 'check' : 'manifest'}" to see why`
  return [
    `gqlfold: folded ${calls.length - left} of ${calls.length} calls`,
    ...(concerns.length ? [`${concerns.join(', ')} (${advice})`] : []),
    ...describeBuilder(builds),
  ].join('; ')
}
