import { expect, test } from 'vitest'
import { exampleOf } from './programs/example.ts'
import { DEFAULT_SEED, shortfalls, tallyPrograms } from './programs/tally.ts'

// `npm run test:programs` runs many more, and shows every kind of fault.
const RUNS = 400

test('a random program does the same with folding on and off, and each of its calls is reported', async () => {
  const tally = await tallyPrograms(DEFAULT_SEED, 0, RUNS)
  const kinds = Object.keys(tally.groups)
  const example = kinds.length ? await exampleOf(DEFAULT_SEED, tally.groups[kinds[0]].index, kinds[0]) : undefined
  expect(kinds, example?.text).toEqual([])
  expect(shortfalls(tally)).toEqual([])
})
