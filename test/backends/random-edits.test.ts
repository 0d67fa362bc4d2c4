// Edits random tables through PostGraphile, and compares every cell of the database before and after each call.
// SEED and RUNS choose other and more databases.
import { createRequire } from 'node:module'
import { createDrift, parseInput, rowId, toInput } from '@gqlfold/drift'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { printTable, ROWS, tables, TYPES } from './random-tables.ts'
import { startPostgres } from './start-postgres.ts'

const { NodePlugin } = createRequire(createRequire(import.meta.url).resolve('postgraphile'))('graphile-build')

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 15)

/** SQL for each part of a value that a table shows as several columns. */
const PARTS = {
  address: Object.fromEntries(['city', 'zip', 'id'].map((part) => [part, (cell) => `(${cell}).${part}`])),
  point: { x: (cell) => `${cell}[0]`, y: (cell) => `${cell}[1]` },
  interval: Object.fromEntries(
    ['years', 'months', 'days', 'hours', 'minutes', 'seconds'].map((part) => [
      part,
      (cell) => `nullif(extract(${part} from ${cell}), 0)::float8`,
    ]),
  ),
}

/** Renames mutations as a schema that is written by hand would have them: `deletePerson(personId)`, with no `nodeId`. */
function plainNames(builder) {
  builder.hook('inflection', (inflection) => ({
    ...inflection,
    updateByKeys: (_keys, table) => `update${inflection.tableType(table)}`,
    deleteByKeys: (_keys, table) => `delete${inflection.tableType(table)}`,
    patchField: () => 'patch',
  }))
}

const edit = fc.record({
  table: fc.nat(2),
  throughView: fc.nat(7).map((number) => number === 7),
  action: fc.constantFrom('copy', 'copy', 'copy', 'copy', 'resave', 'form', 'delete'),
  row: fc.nat(ROWS - 1),
  source: fc.nat(ROWS - 1),
  columns: fc.array(fc.nat(99), { minLength: 1, maxLength: 2 }),
})
const database = fc.record({
  tables,
  isPlain: fc.boolean(),
  dynamicJson: fc.boolean(),
  edits: fc.array(edit, { minLength: 25, maxLength: 25 }),
})

let postgres
beforeAll(async () => {
  postgres = await startPostgres()
  await postgres.sql(TYPES)
})
afterAll(() => postgres.stop())

const camel = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())

/** Every cell as text, by table, marker and the path that GraphQL has for it. */
async function snapshot(schema, all) {
  const result = {}
  for (const { name, columns } of all) {
    const cells = columns.flatMap((column) => {
      const parts = PARTS[column.kind] ?? { '': (cell) => cell }
      return Object.entries(parts).map(
        ([part, sql]) => `(${sql(`"${column.name}"`)})::text as "${camel(column.name)}${part && `.${part}`}"`,
      )
    })
    const rows = await postgres.sql(`select marker, ${cells} from ${schema}.${name}`)
    result[name] = Object.fromEntries(rows.map((row) => [row.marker, row]))
  }
  return result
}

const counts = { databases: 0, written: 0, changedCells: 0, deleted: 0, refused: 0, refusedWithKey: 0 }

/** Does one edit as a table would, and gives the database that it should lead to. */
async function perform(drift, type, table, { action, row, source, columns }, before) {
  const { rows } = await drift.fetch(type)
  const stored = before[table.name]
  expect(rows.map(({ marker }) => marker).toSorted()).toEqual(Object.keys(stored).map(Number))
  const [target, from] = [row, source].map((index) => rows[index % rows.length])
  const expected = structuredClone(before)
  // Code that is written for any table takes the id from the registry.
  const id = type.idField || type.keyFields ? rowId(type, target) : target.marker

  if (action === 'delete' && rows.length > 2) {
    delete expected[table.name][target.marker]
    return { expected, call: () => drift.delete(type, { id }), counted: 'deleted' }
  }
  const editable = type.fields.filter(
    ({ key }) => key !== 'marker' && type.editableFields.some((field) => field.key === key),
  )
  const picked =
    action === 'form' || !editable[0] ? editable : columns.map((index) => editable[index % editable.length])
  const values = {}
  for (const field of picked) {
    const origin = action === 'copy' ? from : target
    values[field.key] = parseInput(field, toInput(field, origin[field.key]), { original: origin[field.key] })
    expected[table.name][target.marker][field.graphqlPath] = stored[origin.marker][field.graphqlPath]
  }
  return { expected, call: () => drift.update(type, { id, values }), counted: 'written' }
}

const cellsOf = (all) => Object.values(all).flatMap((rows) => Object.values(rows).flatMap(Object.values))

async function editDatabase({ tables: all, isPlain, dynamicJson, edits }) {
  const schema = `run${counts.databases++}`
  await postgres.sql(`create schema ${schema}; ${all.map((table, index) => printTable(schema, table, index)).join('')}`)
  const naming = isPlain ? { appendPlugins: [plainNames], skipPlugins: [NodePlugin] } : {}
  const drift = createDrift({ endpoint: await postgres.serve(schema, { dynamicJson, ...naming }) })

  for (const each of edits) {
    const table = all[each.table]
    const isView = each.throughView && table.hasView
    const type = await drift.type(isView ? `View${each.table}Row` : table.typeName)
    const hasKey = !isView && table.key.length > 0
    // Refusing everything would be safe too, so a table with a primary key must be writable.
    expect([!!type.mutations.update, !!type.mutations.delete]).toEqual([hasKey, hasKey])

    const before = await snapshot(schema, all)
    const { expected, call, counted } = await perform(drift, type, table, each, before)
    const error = await call().then(
      () => undefined,
      (thrown) => thrown,
    )
    const after = await snapshot(schema, all)
    expect(after, `${JSON.stringify(each)}: ${error?.message}`).toEqual(error ? before : expected)
    counts[error ? 'refused' : counted]++
    if (error && hasKey) counts.refusedWithKey++
    if (error && hasKey && process.env.SHOW) console.log(error.message)
    if (!error && counted === 'written') {
      const old = cellsOf(before)
      counts.changedCells += cellsOf(after).filter((cell, index) => cell !== old[index]).length
    }
  }
  await postgres.sql(`drop schema ${schema} cascade`)
}

test(
  'exactly the intended cells change, or the call is refused and none does',
  { timeout: RUNS * 20_000 },
  async () => {
    await fc.assert(fc.asyncProperty(database, editDatabase), { seed: SEED, numRuns: RUNS, endOnFailure: true })
    if (process.env.RUNS) console.log(counts)
    expect(counts.changedCells).toBeGreaterThan(RUNS * 3)
    expect(counts.deleted).toBeGreaterThan(RUNS)
    expect(counts.refusedWithKey).toBeLessThan(counts.written / 4)
  },
)
