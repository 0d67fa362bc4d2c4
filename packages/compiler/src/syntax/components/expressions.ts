/** A piece of code in the markup. */
export interface Expression {
  readonly code: string
  /** Whether it declares names for the markup under it, as a loop does. */
  readonly declares: boolean
  /** The innermost such declaration that it stands under. */
  readonly around: Expression | undefined
}

/** Collects a component's expressions, in order, as a scanner goes down and up its elements. */
export class Expressions {
  readonly all: Expression[] = []
  readonly #open: { expression: Expression; depth: number }[] = []

  add(code: string, declares = false): void {
    this.all.push({ code, declares, around: this.#open.at(-1)?.expression })
  }

  /** Adds one whose names hold for as long as `depth` elements are open. */
  declare(code: string, depth: number): void {
    this.add(code, true)
    this.#open.push({ expression: this.all.at(-1)!, depth })
  }

  /** Ends the declarations of the elements that have closed. */
  leave(depth: number): void {
    while (this.#open.length && this.#open.at(-1)!.depth > depth) this.#open.pop()
  }
}
