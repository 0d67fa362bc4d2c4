import { timeCold } from '../measure/time-cold.ts'
import type { Suite } from '../suite.ts'

const INPUTS = {
  '10,000 rows, first call': ['10000'],
  '1,000 rows': ['1000', '--warm-up'],
  '10,000 rows': ['10000', '--warm-up'],
}

/** Flattening a reply of 50 columns, beside parsing it. */
export const tables: Suite = async ({ runs }) => {
  const times = timeCold(
    Object.values(INPUTS).map((args) => ['flatten.js', ...args]),
    runs,
  )
  const [cold, tenth, warm] = times.map(([parse, flatten]) => ({ parse: parse!, flatten: flatten! }))
  return [
    {
      title: 'Flattening 50 columns',
      columns: [
        { label: 'JSON.parse', unit: 'ms' },
        { label: 'flattenRows', unit: 'ms' },
      ],
      rows: Object.keys(INPUTS).map((label, index) => ({ label, values: times[index]! })),
      targets: [
        { label: 'Flattening ÷ JSON.parse, first call', ratio: cold!.flatten / cold!.parse, limit: 1 },
        { label: 'Flattening ÷ JSON.parse', ratio: warm!.flatten / warm!.parse, limit: 1 },
        { label: 'Ten times the rows, from 1,000', ratio: warm!.flatten / tenth!.flatten, limit: 12 },
      ],
    },
  ]
}
