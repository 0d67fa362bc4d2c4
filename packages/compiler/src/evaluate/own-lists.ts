import type { Forks } from './variants/forks.ts'
import type { Condition } from './variants/steps.ts'

/** The lists that one evaluation has made. Nothing outside it has them yet, so it may change them. */
export class OwnLists {
  readonly #guards = new WeakMap<object, readonly Condition[]>()
  readonly #copied = new WeakSet<object>()
  readonly #forks: Forks | undefined

  constructor(forks?: Forks) {
    this.#forks = forks
  }

  add(list: object): void {
    this.#guards.set(list, this.#forks?.guard ?? NONE)
  }

  has(list: object): boolean {
    return this.#guards.has(list)
  }

  /** Records that a copy stands for a list from now on, and would miss a change to it. */
  noteCopied(list: object): void {
    this.#copied.add(list)
  }

  isCopied(list: object): boolean {
    return this.#copied.has(list)
  }

  /** The conditions that hold here, and did not where a list was made. */
  conditionsSince(list: object): readonly Condition[] {
    const before = this.#guards.get(list)!
    return this.#forks?.guard.filter((condition) => !before.includes(condition)) ?? NONE
  }
}

const NONE: readonly Condition[] = []
