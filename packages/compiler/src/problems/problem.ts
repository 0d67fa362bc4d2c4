import { loadCodeFrame } from '#libraries'
import type { Located } from '../modules/module.ts'

/** A place in a source file. Lines and columns count from 1. */
export interface Place {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** Something wrong with a call, at the place where it can be mended. */
export interface Problem extends Place {
  readonly severity: 'error' | 'warning'
  readonly message: string
  /** The source around the place, with a caret under it. */
  readonly frame: string
}

export const placeOf = ({ node, module }: Located): Place => ({
  file: module.filename,
  line: node.loc?.start.line ?? 1,
  column: (node.loc?.start.column ?? 0) + 1,
})

export const formatPlace = ({ file, line, column }: Place): string => `${file}:${line}:${column}`

/** How much of a line a frame shows. A generated file may be one line of megabytes. */
const FRAME_WIDTH = 1000

function frameOf(source: string, { line, column }: Place): string {
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/, line + 3)
  const cut = column > FRAME_WIDTH ? column - FRAME_WIDTH / 10 : 0
  const shown = lines.map((text, index) => (index < line - 3 ? '' : text.slice(cut, cut + FRAME_WIDTH)))
  return loadCodeFrame().codeFrameColumns(shown.join('\n'), { start: { line, column: column - cut } })
}

export const problemIn = (source: string, place: Place, message: string, severity: Problem['severity']): Problem => ({
  ...place,
  severity,
  message,
  get frame() {
    return frameOf(source, place)
  },
})

export const problemAt = (at: Located, message: string, severity: Problem['severity'] = 'error'): Problem =>
  problemIn(at.module.source, placeOf(at), message, severity)

/** A fault in a fragment is found again by each call that uses it. */
export const distinct = (problems: readonly Problem[]): Problem[] => [
  ...new Map(problems.map((problem) => [`${formatPlace(problem)} ${problem.message}`, problem])).values(),
]

export const formatProblem = (problem: Problem): string =>
  `${formatPlace(problem)}: ${problem.message}\n\n${problem.frame}`

const SHOWN_PROBLEMS = 10

/** Fails a build. The message has each problem with its file, line, column and code frame. */
export class FoldError extends Error {
  override readonly name = 'FoldError'
  readonly problems: readonly Problem[]
  /** The first problem's place as bundlers read it, with a column that counts from 0. */
  readonly loc: Place
  /** The files that were read. A change to any of them may mend the error. */
  readonly dependencies: readonly string[]

  constructor(problems: readonly Problem[], dependencies: readonly string[]) {
    const hidden = problems.length - SHOWN_PROBLEMS
    super(
      [...problems.slice(0, SHOWN_PROBLEMS).map(formatProblem), ...(hidden > 0 ? [`…and ${hidden} more.`] : [])].join(
        '\n\n',
      ),
    )
    const { file, line, column } = problems[0]!
    this.problems = problems
    this.loc = { file, line, column: column - 1 }
    this.dependencies = dependencies
  }
}
