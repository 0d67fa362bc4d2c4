import { join } from 'node:path'
import type { Reading } from '../corpus/add-conditions.ts'
import { bundleConditional } from '../measure/bundle-conditional.ts'
import type { Suite, SuiteContext, Table, Target } from '../suite.ts'

/** The most that an app with a condition in every tenth selection set may cost, as a share of its plugin-off bundle. */
export const GZIP_LIMIT = 0.85

const TITLES: Record<Reading, string> = {
  'selection set': 'A condition in every tenth selection set (the plain reading)',
  entry: 'A condition on every tenth entry (the harsher reading)',
}

async function measure({ corpus, directory }: SuiteContext, reading: Reading): Promise<Table> {
  const rows: Table['rows'][number][] = []
  const targets: Target[] = []
  for (const notation of ['callback', 'array'] as const) {
    const app = await bundleConditional(corpus, notation, reading, join(directory, reading, notation))
    const { conditions, calls, plain, folded } = app
    const share = calls.filter((call) => call.folded).length / calls.length
    const varying = calls.filter((call) => call.variants).length
    const ratio = folded.gzip / plain.gzip
    rows.push({
      label: notation,
      values: [conditions.length, calls.length, varying, share, plain.gzip, folded.gzip, ratio],
    })
    targets.push(
      { label: `Calls left to the runtime ÷ all calls, ${notation}`, ratio: 1 - share, limit: 0 },
      { label: `Gzip, plugin on ÷ off, ${notation}`, ratio, limit: GZIP_LIMIT },
    )
  }
  return {
    title: TITLES[reading],
    columns: [
      { label: 'Conditions', unit: 'count' },
      { label: 'Calls', unit: 'count' },
      { label: 'With variants', unit: 'count' },
      { label: 'Folded', unit: 'share' },
      { label: 'Gzip, plugin off', unit: 'bytes' },
      { label: 'Gzip, plugin on', unit: 'bytes' },
      { label: 'On ÷ off', unit: 'ratio' },
    ],
    rows,
    targets: reading === 'selection set' ? targets : [],
  }
}

/** How much of an app with run-time conditions folds, and what that saves. */
export const conditions: Suite = async (context) => [
  await measure(context, 'selection set'),
  await measure(context, 'entry'),
]
