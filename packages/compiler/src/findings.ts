import type { CallReport, PlanOptions } from './plan.ts'
import { distinct, problemIn, type Place, type Problem } from './problems/problem.ts'

/** Something that is left to the runtime. */
export interface Left extends Pick<CallReport, 'name' | 'kind' | 'unseen'> {
  readonly place: Place
  readonly reason: string
  readonly hint: string
}

const ABOVE_IT = 'To allow it, put "// gqlfold-dynamic" above it.'

const REFUSALS = {
  call: ['This call is left to the runtime', ABOVE_IT],
  builder: ["This builder's calls are left to the runtime", ABOVE_IT],
  import: ['This call is left to the runtime', ABOVE_IT],
  file: ["This file's calls are left to the runtime", 'To allow it, put "// gqlfold-dynamic" at the top of the file.'],
} as const

/** Gathers one file's report and problems. */
export class Findings {
  readonly unmarked: CallReport[] = []
  readonly #calls: CallReport[] = []
  readonly #problems: Problem[] = []
  readonly #source: string
  readonly #options: PlanOptions

  constructor(source: string, options: PlanOptions) {
    this.#source = source
    this.#options = options
  }

  /** In the order in which they are written. */
  get calls(): CallReport[] {
    return this.#calls.toSorted((a, b) => a.line - b.line || a.column - b.column)
  }

  get problems(): Problem[] {
    return distinct(this.#problems)
  }

  addFolded(call: CallReport): void {
    this.#calls.push(call)
  }

  addProblem(problem: Problem): void {
    this.#problems.push(problem)
  }

  /** Reports what is left. Unless it is allowed, `strict` refuses it, and so does `problem` where there is one. */
  addLeft({ name, kind, unseen, place, reason, hint }: Left, isAllowed: boolean, problem?: Problem): void {
    const { persist, strict } = this.#options
    const call: CallReport = {
      name,
      kind,
      line: place.line,
      column: place.column,
      folded: false,
      ...(unseen && { unseen }),
      reason,
      hint,
      ...(persist && kind === 'operation' && { persistable: false }),
    }
    this.#calls.push(call)
    if (isAllowed) return
    this.unmarked.push(call)
    if (strict && problem?.severity !== 'error') {
      const [what, allowance] = REFUSALS[unseen ?? 'call']
      this.addProblem(
        problemIn(this.#source, place, `${what}, which "strict" forbids: ${reason}. ${hint} ${allowance}`, 'error'),
      )
    } else if (problem) this.addProblem(problem)
  }
}
