import { availableParallelism, cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { fragmentsOf, operationsOf } from './corpus/corpus.ts'
import { generateCorpus } from './corpus/generate-corpus.ts'
import { readCorpus } from './corpus/read-corpus.ts'
import { formatTable } from './report/format-table.ts'
import { writeResults } from './report/write-results.ts'
import { withScratch } from './scratch.ts'
import type { Suite, Table } from './suite.ts'

// Loaded on demand, as each suite brings its own peers.
const SUITES: Record<string, () => Promise<Suite>> = {
  size: async () => (await import('./suites/size.ts')).size,
  conditions: async () => (await import('./suites/conditions.ts')).conditions,
  client: async () => (await import('./suites/client.ts')).client,
  fold: async () => (await import('./suites/fold.ts')).fold,
  edit: async () => (await import('./suites/edit.ts')).edit,
  overhead: async () => (await import('./suites/overhead.ts')).overhead,
  generate: async () => (await import('./suites/generate.ts')).generate,
  scaling: async () => (await import('./suites/scaling.ts')).scaling,
  shapes: async () => (await import('./suites/shapes.ts')).shapes,
  types: async () => (await import('./suites/types.ts')).types,
  tables: async () => (await import('./suites/tables.ts')).tables,
  completions: async () => (await import('./suites/completions.ts')).completions,
}

const USAGE = `Usage: npm run bench -- [--corpus DIR] [--only SUITE,…] [--runs N] [--docs]

  --corpus  a folder with schema.graphql and documents/ (default: operations generated on GitHub's schema)
  --only    some of: ${Object.keys(SUITES).join(', ')}
  --runs    how many fresh processes each time is the median of (default: 7)
  --docs    also puts the figures into docs/benchmarks.md; with size and types, into the chart and the README too`

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      corpus: { type: 'string' },
      only: { type: 'string' },
      runs: { type: 'string', default: '7' },
      docs: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return console.log(USAGE)

  const names = values.only?.split(',') ?? Object.keys(SUITES)
  const unknown = names.find((name) => !Object.hasOwn(SUITES, name))
  if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".\n\n${USAGE}`)
  const runs = Number(values.runs)
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1, not "${values.runs}".`)

  // npm runs scripts at the package's root, and keeps the caller's folder in INIT_CWD.
  const corpus = values.corpus ? readCorpus(resolve(process.env.INIT_CWD ?? '.', values.corpus)) : generateCorpus()
  const counts = `${operationsOf(corpus).length} operations, ${fragmentsOf(corpus).length} fragments`
  const machine = `Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0]?.model}`
  const conditions = `Corpus: ${corpus.name} (${counts}, ${corpus.modules.length} modules); ${machine}`
  console.log(conditions)
  console.log(`Each time is the median of ${runs} fresh ${runs === 1 ? 'process' : 'processes'}.`)

  const bySuite = new Map<string, Table[]>()
  for (const name of names) {
    const suite = await SUITES[name]!()
    const tables = await withScratch((directory) => suite({ corpus, runs, directory }))
    for (const table of tables) console.log(`\n${formatTable(table)}`)
    bySuite.set(name, tables)
  }
  console.log(`\nWrote ${writeResults({ conditions, runs, bySuite }, !!values.docs).join(', ')}.`)
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
})
