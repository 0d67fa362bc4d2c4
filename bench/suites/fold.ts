import { join } from 'node:path'
import { gqlfold } from '../contenders/gqlfold.ts'
import { graphqlTag } from '../contenders/templates.ts'
import { timeCold, type Probe } from '../measure/time-cold.ts'
import { transformProbe } from '../measure/transform-probe.ts'
import type { Suite } from '../suite.ts'

const LIMIT = 0.5

/** What folding adds to a cold build. */
export const fold: Suite = async ({ corpus, runs, directory }) => {
  const probes = Object.entries({
    'gqlfold, callback': await transformProbe('gqlfold', gqlfold('callback'), corpus, join(directory, 'callback')),
    'gqlfold, array': await transformProbe('gqlfold', gqlfold('array'), corpus, join(directory, 'array')),
    'babel-plugin-graphql-tag': await transformProbe('babel', graphqlTag, corpus, join(directory, 'babel')),
  })
  const variants = probes.flatMap(([, probe]): Probe[] => [probe, [...probe, '--maps']])
  const times = timeCold(variants, runs).map(([withLoading]) => withLoading!)
  const peer = times.slice(-2)
  const rows = probes.map(([label], index) => ({
    label,
    values: times.slice(index * 2, index * 2 + 2).flatMap((time, column) => [time, time / peer[column]!]),
  }))
  return [
    {
      title: 'Folding the corpus from cold',
      columns: [
        { label: 'No source maps', unit: 'ms' },
        { label: '÷ Babel plugin', unit: 'ratio' },
        { label: 'With source maps', unit: 'ms' },
        { label: '÷ Babel plugin', unit: 'ratio' },
      ],
      rows,
      targets: [
        { label: 'Callback, no source maps', ratio: rows[0]!.values[1]!, limit: LIMIT },
        { label: 'Callback, with source maps', ratio: rows[0]!.values[3]!, limit: LIMIT },
      ],
    },
  ]
}
