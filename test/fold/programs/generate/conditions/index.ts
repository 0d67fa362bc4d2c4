import { notationOf } from '../builders.ts'
import { fromOracle, writeOracle } from './oracle.ts'
import { Place } from './place.ts'
import { definitionAt, helperCall } from './shared.ts'
import { testOf } from './tests.ts'

/** The most tests in one run of an operation, so it has at most 64 assignments. */
const MAX_TESTS = 6

function writeExploration(top) {
  const { random } = top
  const definer = random.pick(['query', 'gqfn'])
  const notation = notationOf(definer)
  // Declares a helper at the top level, which the operation may then use.
  if (random.chance(0.5)) helperCall(new Place(top, notation, MAX_TESTS))

  const head = random.pick(['() =>', '() =>', '() =>', 'function ()', `(ownField = 'hidden', ownFlag = !flag) =>`])
  top.block(`${fromOracle(top, 'explore')}(${head} {`, '})', { isInFunction: true }, (body) => {
    const place = new Place(body, notation, MAX_TESTS)
    if (random.chance(0.3)) {
      body.write(`const isOn = ${testOf(place)}`)
      place.results = ['isOn']
    }
    body.write(`return ${definitionAt(place, definer)}`)
  })
}

/** Fills a program with operations that select by run-time tests, and runs each for every assignment of its tests. */
export function writeConditions(top) {
  writeOracle(top.draft)
  top.random.repeat(1, 2, () => writeExploration(top))
}
