import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ANY_NAME } from '../../packages/compiler/src/syntax/components/markup.ts'
import { scanSvelte } from '../../packages/compiler/src/syntax/components/scan-svelte.ts'
import { scanVue } from '../../packages/compiler/src/syntax/components/scan-vue.ts'
import { expectLinear, fuzzRuns, readPumped, STACK_FILLING_SIZE } from '../support/pump.ts'
import { COMPONENTS, ORACLES, soup, TOKENS } from './components.ts'

const SCANNERS = { vue: scanVue, svelte: scanSvelte }

describe.each(['vue', 'svelte'] as const)('the %s scanner', (framework) => {
  const scan = SCANNERS[framework]

  /** Compares the scanner with the framework on the sources that it accepts, and gives their share. */
  function compare(sources: fc.Arbitrary<string>, numRuns: number) {
    let accepted = 0
    const agrees = (source: string) => {
      const { scripts } = scan(source)
      const expected = ORACLES[framework](source)
      if (!expected) return
      accepted++
      expect(scripts).toMatchObject(expected)
    }
    fc.assert(fc.property(sources, agrees), { seed: 1, numRuns })
    return accepted / numRuns
  }

  test('finds the scripts that the framework finds', () => {
    expect(compare(COMPONENTS[framework], fuzzRuns(300))).toBeGreaterThan(0.8)
  })

  test('finds a script after a soup of tokens, if the framework does', () => {
    const [before, after] = framework === 'vue' ? ['<template>', '</template>'] : ['', '']
    const sources = soup(framework, 6).map((tokens) => `${before}${tokens}${after}<script>let a</script>`)
    expect(compare(sources, fuzzRuns(1000))).toBeGreaterThan(0.1)
  })

  test('reads any soup of tokens, and gives scripts in order', () => {
    const isInOrder = (source: string) => {
      const offsets = scan(source).scripts.flatMap(({ start, end, after }) => [start, end, after])
      return [...offsets, source.length].every((offset, index) => offset >= (offsets[index - 1] ?? 0))
    }
    fc.assert(fc.property(soup(framework, 60), isInOrder), { seed: 1, numRuns: fuzzRuns(1000) })
  })

  test('is linear on pumped tokens', () => {
    const opening = framework === 'vue' ? '<template>' : '{'
    expectLinear(TOKENS[framework], scan, { seed: 1, runs: 10 })
    expectLinear(TOKENS[framework], (text) => scan(opening + text), { seed: 2, runs: 10 })
  })
})

test.each([
  ['vue', '<template>', '<a v-pre>', ''],
  ['vue', '<template>', '<a v-pre>', '<template></a>'],
  ['vue', '<template>', '<a></b>', ''],
  ['vue', '<', 'a', '></a>'],
  ['vue', '<docs>', '</a', ''],
  ['svelte', '', '<a></b>', ''],
  ['svelte', '', '<a>{/if}', ''],
  ['svelte', '{', '\\"', ''],
  ['svelte', '', "{\\'}", ''],
  ['svelte', '{', '(/[', ''],
  ['svelte', '<a b', ' ', 'c'],
] as const)('%s is linear on %j, %j many times, %j', (framework, ...pump) => {
  readPumped(pump, SCANNERS[framework])
})

test.each([
  ['vue', '<template>{{', '字', '}}'],
  ['svelte', '<', '字', '>'],
  ['svelte', '{"', ' ', '"}'],
  ['svelte', '{(/', ' ', '/)}'],
] as const)('%s has stack enough for %j, %j many times, %j', (framework, ...pump) => {
  readPumped(pump, SCANNERS[framework], { size: STACK_FILLING_SIZE })
})

test('markup with too many names to keep may use any name', () => {
  const names = Array.from({ length: 100_001 }, (_, index) => `a${index}`)
  expect(scanSvelte(`{[${names}]}`).names.has(ANY_NAME)).toBe(true)
})

test("TypeScript's `!` before a slash begins no regular expression", () => {
  expect(scanSvelte('<p>{a! / 2}</p><script lang="ts">let a</script>').scripts).toHaveLength(1)
})
