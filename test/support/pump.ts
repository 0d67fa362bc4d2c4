import { runInNewContext } from 'node:vm'
import fc from 'fast-check'

/** A text made of a prefix, a unit many times over, and a suffix. */
export type Pump = readonly [prefix: string, unit: string, suffix: string]

type Read = (text: string) => unknown

/** `GQLFOLD_FUZZ=50` makes a fuzz test try 50 times as many inputs. */
export const fuzzRuns = (usual: number) => usual * Number(process.env.GQLFOLD_FUZZ ?? 1)

/** Long enough to fill the regular expression engine's stack, if a pattern pushes onto it for each character. */
export const STACK_FILLING_SIZE = 12_000_000

/**
 * Has `read` read a pumped text, and throws if it throws or hangs. A linear reader needs a small part of the timeout,
 * and a quadratic one many times more.
 */
export function readPumped(pump: Pump, read: Read, { size = 1_000_000, timeout = 10_000 } = {}) {
  const [prefix, unit, suffix] = pump
  const text = prefix + unit.repeat(Math.ceil(size / unit.length)) + suffix
  try {
    // Unlike a test's timeout, this one stops code that never yields.
    runInNewContext('read(text)', { read, text }, { timeout })
  } catch (cause) {
    throw new Error(`Reading the pump ${JSON.stringify(pump)} failed: ${String(cause).slice(0, 200)}`, { cause })
  }
}

/** Pumps whose three parts are each a few of the tokens. */
export function drawPumps(tokens: readonly string[], { seed = 1, runs = 30 } = {}): Pump[] {
  const part = (minLength: number) =>
    fc.array(fc.constantFrom(...tokens), { minLength, maxLength: 3 }).map((drawn) => drawn.join(''))
  return fc.sample(fc.noBias(fc.tuple(part(0), part(1), part(0))), { seed, numRuns: fuzzRuns(runs) })
}

/** Throws at the first pump of these tokens on which `read` throws or hangs. */
export function expectLinear(
  tokens: readonly string[],
  read: Read,
  options: { seed?: number; runs?: number; size?: number; timeout?: number } = {},
) {
  for (const pump of drawPumps(tokens, options)) readPumped(pump, read, options)
}
