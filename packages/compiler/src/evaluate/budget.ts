import type { Located, Module } from '../modules/module.ts'
import { Dynamic, HINTS } from './outcomes.ts'

/** The steps that one call may take, and the size of any value on the way. The largest real calls take a few thousand. */
export const MAX_STEPS = 1_000_000

/** How deep helpers and callbacks may call each other: room for a selection at the runtime's nesting limit. */
export const MAX_CALL_DEPTH = 400

/** What it costs to enter the runtime, or to be called back by it, which takes far longer than a step. */
export const RUNTIME_STEPS = 20

const CHARACTERS_PER_STEP = 4

/** What all the calls of a file may take together. */
const FILE_STEPS = 3_000_000

/** Added to both budgets for each token of the file, so that what is written out in full always fits. */
const STEPS_PER_TOKEN = 4

/** Ends evaluations that would not end, or whose result would not fit in memory. */
export class Budget {
  #steps = 0
  #stepsLeftInFile: number
  readonly #maxSteps: number
  // A value can hold another many times over, so its size when written out is tracked apart from the steps.
  readonly #sizes = new WeakMap<object, number>()

  constructor({ tokens }: Module) {
    this.#stepsLeftInFile = FILE_STEPS + tokens * STEPS_PER_TOKEN
    this.#maxSteps = MAX_STEPS + tokens * STEPS_PER_TOKEN
  }

  /** Evaluates with a budget of its own, so that one runaway call does not cost the others theirs. */
  fresh<Result>(evaluate: () => Result): Result {
    const outer = this.#steps
    this.#steps = 0
    try {
      return evaluate()
    } finally {
      this.#steps = outer
    }
  }

  spend(steps: number, at: Located['node'], module: Module): void {
    this.#steps += steps
    this.#stepsLeftInFile -= steps
    if (this.#steps > this.#maxSteps) this.refuse({ node: at, module })
    if (this.#stepsLeftInFile < 0)
      throw new Dynamic({ node: at, module }, "its file's calls run out of the step budget", 'Split the file.', {
        isPastLimit: true,
      })
  }

  refuse(at: Located): never {
    throw new Dynamic(at, 'it runs out of the step budget', HINTS.simplify, { isPastLimit: true })
  }

  sizeOf(value: unknown): number {
    if (typeof value === 'string') return 1 + value.length / CHARACTERS_PER_STEP
    if (typeof value === 'bigint') return value.toString(16).length
    return this.#sizes.get(value as object) ?? 1
  }

  /** Records that a list has gained these items. */
  grow(list: object, items: readonly unknown[], at: Located): void {
    this.measure(list, items, at, this.sizeOf(list))
  }

  /** Records that a value is made of these parts. */
  measure<Value>(value: Value, parts: readonly unknown[], at: Located, extra = 0): Value {
    let size = 1 + extra
    for (const part of parts) size += this.sizeOf(part)
    if (size > MAX_STEPS) this.refuse(at)
    // Most values are leaves, which count as one without being recorded.
    if (size > 2 && Object(value) === value) this.#sizes.set(value as object, size)
    return value
  }
}
