import { check } from './check.ts'
import { generate } from './generate/index.ts'
import { render } from './render.ts'

export const DEFAULT_SEED = 20_261_220

/** The least share of the calls that ran which must have folded, so that a compiler which leaves everything fails. */
const MIN_FOLDED = 0.25

/** The same for the calls with run-time tests. */
const MIN_CONDITIONAL_FOLDED = 0.4

/** The greatest share of programs that may go without a comparison. */
const MAX_UNCOMPARED = 0.05

/** `groups` has, for each kind of fault, its `count` and the `index` and `size` of its smallest program. */
export const emptyTally = () => ({
  counts: {
    programs: 0,
    failing: 0,
    compared: 0,
    refused: 0,
    skipped: 0,
    invalid: 0,
    calls: 0,
    folded: 0,
    conditional: 0,
    conditionalFolded: 0,
  },
  groups: {},
})

export function addTo(tally, { counts, groups }) {
  for (const [name, count] of Object.entries(counts)) tally.counts[name] += count
  for (const [kind, group] of Object.entries(groups)) {
    const earlier = tally.groups[kind] ?? { count: 0, size: Infinity }
    const isSmaller = (group.size - earlier.size || group.index - earlier.index) < 0
    tally.groups[kind] = { ...(isSmaller ? group : earlier), count: earlier.count + group.count }
  }
}

/** Checks the programs from the index `start` up to `end`. */
export async function tallyPrograms(seed, start, end) {
  const tally = emptyTally()
  for (let index = start; index < end; index++) {
    const program = render(generate(seed, index))
    const { status, faults, counts } = await check(program)
    const size = Object.values(program.files).join('').length
    addTo(tally, {
      counts: { programs: 1, failing: Math.sign(faults.length), [status]: 1, ...counts },
      groups: Object.fromEntries(faults.map(({ kind }) => [kind, { count: 1, index, size }])),
    })
  }
  return tally
}

/** What is wrong with a run as a whole, as sentences. */
export function shortfalls({ counts }) {
  const percent = (share) => `${(share * 100).toFixed(1)}%`
  const folded = counts.folded / counts.calls
  const conditional = counts.conditionalFolded / counts.conditional
  const uncompared = 1 - counts.compared / counts.programs
  return [
    !(folded >= MIN_FOLDED) && `Only ${percent(folded)} of the calls folded; the least is ${percent(MIN_FOLDED)}.`,
    !(conditional >= MIN_CONDITIONAL_FOLDED) &&
      `Only ${percent(conditional)} of the conditional calls folded; the least is ${percent(MIN_CONDITIONAL_FOLDED)}.`,
    uncompared > MAX_UNCOMPARED &&
      `${percent(uncompared)} of the programs were not compared; the most is ${percent(MAX_UNCOMPARED)}.`,
  ].filter(Boolean)
}
