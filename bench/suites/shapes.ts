import { join } from 'node:path'
import { SHAPES } from '../corpus/awkward-shapes.ts'
import { timeCold, type Probe } from '../measure/time-cold.ts'
import { writeFiles } from '../scratch.ts'
import type { Suite } from '../suite.ts'

const LIMIT = 12

/** Whether the time to fold grows in step with the input, where the input is awkward. */
export const shapes: Suite = async ({ runs, directory }) => {
  const probes = SHAPES.flatMap(({ size, write, folded }, index) => {
    const folderOf = (name: string, count: number): string => {
      const folder = join(directory, `${index}-${name}`)
      writeFiles(folder, write(count))
      return folder
    }
    // Loading and warming up cost the same at any size, and would hide faster growth.
    const warmUp = folderOf('warm-up', size + 1)
    return [size, size * 10].map((count): Probe => [
      'transform.js',
      '--tool',
      'gqlfold',
      '--lenient',
      '--calls',
      String(folded(count)),
      '--warm-up',
      warmUp,
      folderOf(String(count), count),
    ])
  })
  const times = timeCold(probes, runs).map(([, folding]) => folding!)
  const rows = SHAPES.map(({ label, size }, index) => {
    const [once, tenTimes] = times.slice(index * 2) as [number, number]
    return { label, values: [size, once, tenTimes, tenTimes / once] }
  })
  return [
    {
      title: 'Ten times an awkward input',
      columns: [
        { label: 'N', unit: 'count' },
        { label: 'N', unit: 'ms' },
        { label: '10 N', unit: 'ms' },
        { label: 'Growth', unit: 'ratio' },
      ],
      rows,
      targets: rows.map(({ label, values }) => ({ label, ratio: values[3]!, limit: LIMIT })),
    },
  ]
}
