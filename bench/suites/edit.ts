import { join } from 'node:path'
import { gqlfold } from '../contenders/gqlfold.ts'
import { timeCold } from '../measure/time-cold.ts'
import { writeFiles } from '../scratch.ts'
import type { Suite } from '../suite.ts'

const LIMIT = 15

/** What watch mode waits for after a file is saved. */
export const edit: Suite = async ({ corpus, runs, directory }) => {
  const sources = join(directory, 'src')
  const files = await gqlfold('callback').write(corpus, sources)
  writeFiles(sources, files)
  writeFiles(directory, { 'schema.graphql': corpus.schema })

  const editable = Object.keys(files).filter((name) => /b\.\w+\(\)[,\]]/.test(files[name]!))
  editable.sort((a, b) => files[a]!.length - files[b]!.length)
  const chosen = Object.entries({
    'The median file': editable[editable.length >> 1]!,
    'The largest file': editable.at(-1)!,
  })
  const times = timeCold(
    chosen.map(([, name]) => ['edit.js', sources, join(directory, 'schema.graphql'), name]),
    runs,
  )
  const rows = chosen.map(([label, name], index) => {
    const [folding, parsing] = times[index] as [number, number]
    return { label, values: [files[name]!.length, folding, parsing, folding / parsing] }
  })
  return [
    {
      title: 'Folding an edited file again, with validation',
      columns: [
        { label: 'Source', unit: 'bytes' },
        { label: 'Folding', unit: 'ms' },
        { label: '@babel/parser', unit: 'ms' },
        { label: '÷ parser', unit: 'ratio' },
      ],
      rows,
      targets: rows.slice(-1).map(({ label, values }) => ({ label, ratio: values[3]!, limit: LIMIT })),
    },
  ]
}
