import { writeConditions } from './conditions/index.ts'
import { Draft } from './draft.ts'
import { Random } from './random.ts'
import { writeStatements } from './statements.ts'
import { loadValues } from './values.ts'

/** Babel is several times slower than the rest, so it gets few of the programs. */
const MODE_WEIGHTS = [
  [12, 'text packed'],
  [6, 'text ast'],
  [1, 'babel packed'],
  [1, 'babel ast'],
]

/**
 * The draft of a random program, with the mode in which to fold it. Its first file is the entry.
 * Every third program is about run-time tests and helpers.
 */
export function generate(seed, index) {
  const random = new Random(seed, index)
  const draft = new Draft(random)
  const { top, isCommonJs } = draft.addFile('main', draft.anyExtension({ mayBeCommonJs: true }))
  top.canAwait = !isCommonJs
  if (index % 3 === 2) {
    writeConditions(top)
  } else {
    if (random.chance(0.3)) loadValues(top)
    else writeStatements(top)
    writeStatements(top)
  }
  draft.mode = random.weighted(MODE_WEIGHTS)
  return draft
}
