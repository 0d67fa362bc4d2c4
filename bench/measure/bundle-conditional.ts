import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CallReport } from 'gqlfold/compiler'
import folding from 'gqlfold/esbuild'
import type { Contender } from '../contenders/contender.ts'
import { gqlfold } from '../contenders/gqlfold.ts'
import { addConditions, type Condition, type Reading } from '../corpus/add-conditions.ts'
import type { Corpus } from '../corpus/corpus.ts'
import { bundleContender, type Bundle } from './bundle-contender.ts'
import { findMismatches } from './find-mismatches.ts'

export interface ConditionalApp {
  readonly conditions: readonly Condition[]
  readonly calls: readonly CallReport[]
  readonly plain: Bundle
  readonly folded: Bundle
}

/** A bundle's code, with these flags on and the others off. */
export function withFlags({ code }: Bundle, on: readonly Condition[]): string {
  const flags = Object.fromEntries(on.map(({ flag }) => [flag, true]))
  // Shadowed, so that one run leaves nothing behind for the next.
  return `const globalThis = { FLAGS: ${JSON.stringify(flags)} };\n${code}`
}

/** Bundles the corpus with conditions, without the plugin and with it. Throws if either gives a wrong document. */
export async function bundleConditional(
  corpus: Corpus,
  notation: 'callback' | 'array',
  reading: Reading,
  directory: string,
): Promise<ConditionalApp> {
  const original = gqlfold(notation)
  const { files, conditions } = addConditions(await original.write(corpus, directory), reading)
  const contender: Contender = { ...original, write: () => files }
  const report = join(directory, 'calls.json')
  const plain = await bundleContender(contender, corpus, join(directory, 'plain'))
  // Not `strict`: a call that is left must count against the share, and not stop the run.
  const plugins = [folding({ report })]
  const folded = await bundleContender({ ...contender, plugins }, corpus, join(directory, 'folded'))

  for (const bundle of [plain, folded]) {
    const [wrong] = findMismatches(contender, corpus, { code: withFlags(bundle, conditions) })
    if (wrong) throw new Error(`With every flag on, ${wrong} differs from the original in ${notation} notation.`)
  }
  return { conditions, calls: JSON.parse(readFileSync(report, 'utf8')), plain, folded }
}
