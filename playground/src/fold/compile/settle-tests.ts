import type { Range } from './compilation.ts'

/** A run-time test of a folded call. Those with the same code share a switch. */
export interface Test extends Range {
  readonly code: string
}

export interface Settled {
  readonly source: string
  /** Where an offset of the original, outside any test, now is. */
  offsetOf(offset: number): number
}

/** Writes `true` or `false` in each test's place, so that the compiler gives that variant and no typed code has to run. */
export function settleTests(source: string, tests: readonly Test[], off: readonly string[]): Settled {
  const outermost = tests.filter((test) => !tests.some((other) => other !== test && holds(other, test)))
  const literalOf = ({ code }: Test): string => ` ${!off.includes(code)} `
  return {
    source: outermost
      .sort((a, b) => b.from - a.from)
      .reduce((text, test) => text.slice(0, test.from) + literalOf(test) + text.slice(test.to), source),
    offsetOf: (offset) =>
      outermost
        .filter(({ to }) => to <= offset)
        .reduce((moved, test) => moved + literalOf(test).length - (test.to - test.from), offset),
  }
}

export const holds = (outer: Range, inner: Range): boolean => outer.from <= inner.from && inner.to <= outer.to
