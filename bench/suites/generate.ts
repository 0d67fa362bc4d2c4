import { join } from 'node:path'
import { convertDocuments } from '@gqlfold/cli/convert'
import { definitionsOf, filesOf } from '../corpus/corpus.ts'
import { multiplySchema } from '../corpus/multiply-schema.ts'
import { timeCold, type Probe } from '../measure/time-cold.ts'
import { writeFiles } from '../scratch.ts'
import type { Suite } from '../suite.ts'

type Figures = [ms: number, megabytes: number]

/** The way from a schema and an app's operations to types and validated documents. */
export const generate: Suite = async ({ corpus, runs, directory }) => {
  const documents = filesOf(corpus)
  const modules = convertDocuments(documents, { notation: 'callback', from: './generated' })
  const calls = String(definitionsOf(corpus).length)

  const probes = [1, 10].flatMap((times): Probe[] => {
    const root = join(directory, `times-${times}`)
    writeFiles(root, { 'schema.graphql': multiplySchema(corpus.schema, times) })
    writeFiles(join(root, 'src'), Object.fromEntries(modules.map(({ path, code }) => [path, code])))
    writeFiles(join(root, 'documents'), Object.fromEntries(documents.map(({ path, text }) => [path, text])))
    const steps = times === 1 ? ['codegen', 'generate', 'fold'] : ['generate', 'fold']
    return steps.map((step) => ['generate.js', step, root, calls])
  })
  const [peer, ...steps] = timeCold(probes, runs) as [Figures, Figures, Figures, Figures, Figures]
  const together = (a: Figures, b: Figures): Figures => [a[0] + b[0], Math.max(a[1], b[1])]
  const usual = together(steps[0], steps[1])
  const large = together(steps[2], steps[3])

  return [
    {
      title: 'Generating types, and folding with validation',
      columns: [
        { label: 'Time', unit: 'ms' },
        { label: 'Peak memory, MB', unit: 'count' },
      ],
      rows: Object.entries({
        'gqlfold generate': steps[0],
        'gqlfold, validated fold': steps[1],
        'gqlfold, both': usual,
        'graphql-codegen, client preset': peer,
        'gqlfold, both, ten times the schema': large,
      }).map(([label, [time, memory]]) => ({ label, values: [time, Math.round(memory)] })),
      targets: [
        { label: 'Both ÷ graphql-codegen', ratio: usual[0] / peer[0], limit: 0.5 },
        { label: 'Ten times the schema, time', ratio: large[0] / usual[0], limit: 12 },
        { label: 'Ten times the schema, memory', ratio: large[1] / usual[1], limit: 12 },
      ],
    },
  ]
}
