import { join } from 'node:path'
import { codegen } from '../contenders/codegen.ts'
import { gqfn } from '../contenders/gqfn.ts'
import { gqlfold } from '../contenders/gqlfold.ts'
import { gqlTada, graphqlTag } from '../contenders/templates.ts'
import { fragmentsOf, operationsOf, type Corpus } from '../corpus/corpus.ts'
import { medianOperation } from '../corpus/resize-corpus.ts'
import { bundleContender, type Bundle } from '../measure/bundle-contender.ts'
import { findMismatches } from '../measure/find-mismatches.ts'
import { timeCold } from '../measure/time-cold.ts'
import type { Suite, Table } from '../suite.ts'

const OURS = [
  gqlfold('callback', 'packed'),
  gqlfold('array', 'packed'),
  gqlfold('callback', 'ast'),
  gqlfold('callback'),
  gqlfold('array'),
]
const CONTENDERS = [...OURS, gqlTada, graphqlTag, codegen, gqfn]
const BASELINE = CONTENDERS.indexOf(gqlTada)

/** The most that the packed callback notation may cost, as a share of gql.tada. */
export const LIMITS = { corpusGzip: 0.78, startUp: 0.25, useAll: 1 }

/** The most that building every document with no plugin may cost, as a share of @gqfn/core. */
const BUILD_LIMIT = 1

async function bundleAll(corpus: Corpus, directory: string): Promise<{ bundles: Bundle[]; notes: string[] }> {
  const bundles: Bundle[] = []
  const notes: string[] = []
  for (const [index, contender] of CONTENDERS.entries()) {
    const bundle = await bundleContender(contender, corpus, join(directory, String(index)))
    bundles.push(bundle)
    const wrong = findMismatches(contender, corpus, bundle)
    if (!wrong.length) continue
    const note = `${contender.name} differs from the original in ${wrong.length} of the documents, such as ${wrong[0]}.`
    if (OURS.includes(contender)) throw new Error(note)
    notes.push(note)
  }
  return { bundles, notes: notes.length ? notes : ["Every bundle's documents equal the originals."] }
}

function sizeTable(title: string, { bundles, notes }: Awaited<ReturnType<typeof bundleAll>>, limit?: number): Table {
  const ratios = bundles.map(({ gzip }) => gzip / bundles[BASELINE]!.gzip)
  return {
    title,
    columns: [
      { label: 'Minified', unit: 'bytes' },
      { label: 'Gzip', unit: 'bytes' },
      { label: 'Brotli', unit: 'bytes' },
      { label: 'Gzip ÷ gql.tada', unit: 'ratio' },
    ],
    rows: bundles.map(({ minified, gzip, brotli }, index) => ({
      label: CONTENDERS[index]!.name,
      values: [minified, gzip, brotli, ratios[index]!],
    })),
    targets: limit === undefined ? [] : [{ label: 'Gzip, callback, packed ÷ gql.tada', ratio: ratios[0]!, limit }],
    notes,
  }
}

function startUpTable(bundles: Bundle[], runs: number): Table {
  const times = timeCold(
    bundles.map(({ file }) => ['start-up.js', file]),
    runs,
  )
  const rows = times.map((own, index) => ({
    label: CONTENDERS[index]!.name,
    values: own.flatMap((time, column) => [time, time / times[BASELINE]![column]!]),
  }))
  return {
    title: 'Cold start-up, the whole corpus',
    columns: [
      { label: 'Load', unit: 'ms' },
      { label: '÷ gql.tada', unit: 'ratio' },
      { label: 'Load and use all', unit: 'ms' },
      { label: '÷ gql.tada', unit: 'ratio' },
    ],
    rows,
    targets: [
      { label: 'Load, callback, packed ÷ gql.tada', ratio: rows[0]!.values[1]!, limit: LIMITS.startUp },
      {
        label: "Load and use all, callback, packed ÷ gql.tada's load",
        ratio: times[0]![1]! / times[BASELINE]![0]!,
        limit: LIMITS.useAll,
      },
      ...OURS.flatMap(({ name, plugins }, index) =>
        plugins
          ? []
          : {
              label: `Load and use all, ${name} ÷ @gqfn/core`,
              ratio: times[index]![1]! / times[CONTENDERS.indexOf(gqfn)]![1]!,
              limit: BUILD_LIMIT,
            },
      ),
    ],
  }
}

/** What each tool makes a browser download and run. */
export const size: Suite = async ({ corpus, runs, directory }) => {
  const median = medianOperation(corpus)
  const whole = await bundleAll(corpus, join(directory, 'whole'))
  const one = await bundleAll(median, join(directory, 'one'))
  const described = `${operationsOf(median)[0]!.name.value}; fragments: ${fragmentsOf(median).length}`
  return [
    sizeTable('Size, the whole corpus', whole, LIMITS.corpusGzip),
    sizeTable(`Size, the median operation (${described})`, one),
    startUpTable(whole.bundles, runs),
  ]
}
