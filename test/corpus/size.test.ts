import { expect, test } from 'vitest'
import { gqlfold } from '../../bench/contenders/gqlfold.ts'
import { gqlTada } from '../../bench/contenders/templates.ts'
import { readCorpus } from '../../bench/corpus/read-corpus.ts'
import { medianOperation } from '../../bench/corpus/resize-corpus.ts'
import { bundleContender } from '../../bench/measure/bundle-contender.ts'
import { findMismatches } from '../../bench/measure/find-mismatches.ts'
import { withScratch } from '../../bench/scratch.ts'
import { LIMITS } from '../../bench/suites/size.ts'
import { CORPUS } from '../support/project.ts'

const saleor = readCorpus(CORPUS)

const gzipSize = (contender, corpus) =>
  withScratch(async (directory) => {
    const bundle = await bundleContender(contender, corpus, directory)
    expect(findMismatches(contender, corpus, bundle)).toEqual([])
    return bundle.gzip
  })

test.each([
  ['the whole corpus', LIMITS.corpusGzip, saleor],
  // The decoder and the printer are most of this one. The budget keeps them from growing.
  ['the median operation with its decoder', 0.9, medianOperation(saleor)],
])('packed and gzipped, %s is at most %d of gql.tada', async (_, limit, corpus) => {
  const ours = await gzipSize(gqlfold('callback', 'packed'), corpus)
  expect(ours / (await gzipSize(gqlTada, corpus))).toBeLessThanOrEqual(limit)
})
