import fc from 'fast-check'
import { expect, test } from 'vitest'
import { programs } from './programs.ts'
import { expectSame, MODES } from './project.ts'

const numRuns = Number(process.env.GQLFOLD_RUNS ?? 120)

test('a random program gives the same documents with folding on and off', { timeout: 0 }, async () => {
  const outcomes: boolean[] = []
  await fc.assert(
    fc.asyncProperty(programs, fc.constantFrom(...MODES), async (files, mode) => {
      for (const call of (await expectSame(files, [mode]))[0]) outcomes.push(call.folded)
    }),
    { seed: 20_261_220, numRuns },
  )
  const share = outcomes.filter(Boolean).length / outcomes.length
  expect(share).toBeGreaterThan(0.3)
  expect(share).toBeLessThan(0.7)
})
