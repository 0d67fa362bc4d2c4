import { expect, test } from 'vitest'
import { leftoverFaults, reportFaults } from './faults.ts'
import { MAY_ESCAPE, MUST_FOLD, MUST_REPORT } from './generate/things.ts'

// One call on line 9. Two builders may reach it: one with `typename` from line 1, and one without from line 2.
function programWith(demand) {
  const creations = [true, false].map((typename, index) => ({ lines: [index + 1], from: [], typename }))
  const builder = { demand, label: 'held', way: { lines: [3], from: creations } }
  const placeOf = (line) => ({ file: 'main.ts', line })
  return { placeOf, calls: new Map([['c1', { tag: 'c1', builder, isLiteral: true, place: placeOf(9) }]]) }
}

const RAN = { tag: 'c1', typename: true }

test.each([
  ['a plain call that folds', MUST_FOLD, { line: 9, folded: true }, []],
  [
    'a plain call that is left',
    MUST_FOLD,
    { line: 9, folded: false, reason: 'why' },
    ['a plain literal call is left: why'],
  ],
  ['an entry on the line of the call', MUST_REPORT, { line: 9, folded: false }, []],
  ['an escape of a builder that has none', MUST_REPORT, { line: 3, folded: false }, ['a call is not reported: held']],
  ['an escape on the way', MAY_ESCAPE, { line: 3, folded: false }, []],
  ['an escape where the builder is made', MAY_ESCAPE, { line: 1, folded: false }, []],
  ['an escape of the other builder', MAY_ESCAPE, { line: 2, folded: false }, ['a call is not reported: held']],
  ['a folded entry on the way', MAY_ESCAPE, { line: 3, folded: true }, ['a call is not reported: held']],
])('%s', (_, demand, entry, kinds) => {
  expect(reportFaults(programWith(demand), { 'main.ts': [entry] }, RAN).map(({ kind }) => kind)).toEqual(kinds)
})

test('a call that still runs must not be reported as folded', () => {
  const faultsWith = (folded) => leftoverFaults(programWith(MAY_ESCAPE), { 'main.ts': [{ line: 9, folded }] }, RAN)
  expect(faultsWith(true)).toHaveLength(1)
  expect(faultsWith(false)).toEqual([])
})
