import { relative, sep } from 'node:path'
import { slashed } from '@gqlfold/project'
import type { CallReport, PersistedOperation } from '@gqlfold/compiler'

/** What a build keeps of a file. It is plain data, so that a host can cache it with the module. */
export interface FileRecord {
  readonly filename: string
  readonly calls: readonly CallReport[]
  readonly operations: readonly PersistedOperation[]
  readonly markedImports?: readonly string[]
}

export const recordOf = (
  filename: string,
  { calls, operations, markedImports }: Omit<FileRecord, 'filename'>,
): FileRecord => ({
  filename,
  calls,
  operations,
  markedImports,
})

/** An entry of the JSON report. Its file is relative to the project's root. */
export type ReportedCall = { readonly file: string } & CallReport

/** Every call once, in order of file and place. A host may fold a file more than once, as for a server and a browser. */
export function listCalls(records: Iterable<FileRecord>, root: string): ReportedCall[] {
  const byPlace = new Map<string, ReportedCall>()
  for (const { filename, calls } of records) {
    const file = slashed(relative(root, filename))
    for (const call of calls)
      byPlace.set(`${file}:${call.line}:${call.column}:${call.unseen}`, {
        file,
        ...call,
        reason: call.reason?.replace(`(at ${root}${sep}`, '(at '),
      })
  }
  return [...byPlace.values()].sort((a, b) =>
    a.file < b.file ? -1 : a.file > b.file ? 1 : a.line - b.line || a.column - b.column,
  )
}
