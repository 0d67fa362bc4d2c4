import { writePlainApp } from '../corpus/write-plain-app.ts'
import { timeCold } from '../measure/time-cold.ts'
import { writeFiles } from '../scratch.ts'
import type { Suite } from '../suite.ts'

const MODULES = 5000
const LIMIT = 1.3

/** What the plugin costs a build that has nothing to fold. */
export const overhead: Suite = async ({ runs, directory }) => {
  writeFiles(directory, writePlainApp(MODULES))
  const times = timeCold(
    [
      ['vite-build.js', directory],
      ['vite-build.js', directory, '--plugin'],
    ],
    runs,
  )
  const rows = ['Without the plugin', 'With the plugin'].map((label, index) => ({
    label,
    values: times[index]!.flatMap((time, column) => [time, time / times[0]![column]!]),
  }))
  return [
    {
      title: `A Vite build of ${MODULES.toLocaleString('en')} modules with no builder call`,
      columns: [
        { label: 'Elapsed', unit: 'ms' },
        { label: '÷ without', unit: 'ratio' },
        { label: 'CPU', unit: 'ms' },
        { label: '÷ without', unit: 'ratio' },
      ],
      rows,
      targets: [
        { label: 'Elapsed, with the plugin', ratio: rows[1]!.values[1]!, limit: LIMIT },
        { label: 'CPU, with the plugin', ratio: rows[1]!.values[3]!, limit: LIMIT },
      ],
    },
  ]
}
