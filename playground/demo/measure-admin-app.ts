import { join } from 'node:path'
import { gqlfold } from '../../bench/contenders/gqlfold.ts'
import { operationsOf } from '../../bench/corpus/corpus.ts'
import { generateCorpus } from '../../bench/corpus/generate-corpus.ts'
import { bundleContender } from '../../bench/measure/bundle-contender.ts'
import { withScratch } from '../../bench/scratch.ts'
import type { Size } from './build-app.ts'

export interface AdminApp {
  readonly operations: number
  readonly plain: Size
  readonly folded: Size
}

/** Builds the benchmark's generated app with and without the plugin. The sample is too small to show what an app saves. */
export function measureAdminApp(): Promise<AdminApp> {
  const corpus = generateCorpus()
  return withScratch(async (directory) => ({
    operations: operationsOf(corpus).length,
    plain: await bundleContender(gqlfold('callback'), corpus, join(directory, 'plain')),
    folded: await bundleContender(gqlfold('callback', 'packed'), corpus, join(directory, 'folded')),
  }))
}
