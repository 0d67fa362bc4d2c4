import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { fold } from 'gqlfold/compiler'
import { expect, test } from 'vitest'
import { serveSchema, stored, storedApp } from './stored.ts'

const SCHEMA = stored('app/schema.graphql')
const OPENED = '2020-05-01T00:00:00.000Z'

/** The stored modules with their types stripped, and the entries that they are used with. */
async function loadGenerated() {
  const { root } = storedApp()
  // Vitest leaves a file under `dist` to Node.
  const outfile = join(root, 'dist/generated.js')
  const contents = `
    export * from './src/generated/trail.js'
    export * from './src/generated/peak.js'
    export * from './src/generated/scalar-map.js'
    export * from './src/main.js'
    export { createClient } from 'gqlfold/client'
    export { createDriftFromRegistry } from 'gqlfold/drift'`
  await build({ stdin: { contents, resolveDir: root }, outfile, bundle: true, format: 'esm', packages: 'external' })
  return import(/* @vite-ignore */ pathToFileURL(outfile).href)
}

async function serveTrails() {
  const peak = { code: 'p', name: 'Horn', height: 900 }
  const trails = [{ id: '1', name: 'Ridge', grade: 'HARD', opened: OPENED, tags: ['steep'], peak }]
  const filters: unknown[] = []
  const indexOf = (id: string) => trails.findIndex((trail) => trail.id === id)
  const { url } = await serveSchema(SCHEMA, {
    peaks: [peak],
    trails: ({ filter }) => (filters.push(filter), trails),
    trailConnection: () => ({
      edges: trails.map((node) => ({ node, cursor: node.id })),
      pageInfo: { hasNextPage: false, endCursor: '1' },
      totalCount: trails.length,
    }),
    createTrail: ({ input }) =>
      input.name
        ? { trail: trails[trails.push({ id: '2', tags: [], ...input }) - 1], errors: [] }
        : { errors: [{ field: 'name', message: 'It needs a name.' }] },
    updateTrail: ({ id, input }) => Object.assign(trails[indexOf(id)], input),
    retire: ({ id }) => trails.splice(indexOf(id), 1).length > 0,
  })
  return { url, trails, filters }
}

test('a stored registry reads, updates, creates and deletes', async () => {
  const { createDriftFromRegistry, trailType, peakType } = await loadGenerated()
  const { url, trails, filters } = await serveTrails()
  const drift = createDriftFromRegistry({ endpoint: url }, trailType, peakType)
  const trail = await drift.type('Trail')
  expect(trail.fields).toContainEqual(expect.objectContaining({ key: 'peakName', label: 'Summit' }))

  const { rows } = await drift.fetch('trails', trail, { filter: { grade: 'HARD' } })
  const peak = { peakCode: 'p', peakName: 'Horn', peakHeight: 900 }
  expect(rows).toMatchObject([{ id: '1', name: 'Ridge', grade: 'HARD', opened: OPENED, tags: ['steep'], ...peak }])
  expect(filters).toEqual([{ grade: 'HARD' }])
  expect((await drift.fetch(peakType, { fields: ['height'] })).rows).toEqual([{ code: 'p', height: 900 }])

  expect((await drift.update(trail, { id: '1', values: { name: 'Crest' } })).row).toMatchObject({ name: 'Crest' })
  expect((await drift.create(trail, { values: { name: 'Gully' } })).row).toMatchObject({ id: '2', grade: 'EASY' })
  await expect(drift.create(trail, { values: { name: '' } })).rejects.toThrow('It needs a name.')
  await drift.delete(trail, { id: '1' })
  expect(trails).toMatchObject([{ name: 'Gully' }])
})

test("a stored table module's options run", async () => {
  const table = await loadGenerated()
  const { url, trails } = await serveTrails()
  const config = { endpoint: url }
  const params = { config, queryName: 'trails', fields: ['name'] }
  expect(table.trailQueryOptions(params).queryKey).toEqual(table.trailQueryKey(params))
  expect(await table.trailQueryOptions(params).queryFn()).toEqual([{ id: '1', name: 'Ridge' }])
  expect(await table.trailPageOptions({ ...params, queryName: 'trailConnection' }).queryFn()).toMatchObject({
    rows: [{ id: '1', name: 'Ridge' }],
    pageInfo: { hasNextPage: false, endCursor: '1' },
    totalCount: 1,
  })
  await table.createTrailMutation({ config }).mutationFn({ values: { name: 'Gully' } })
  await table.updateTrailMutation({ config }).mutationFn({ id: '2', values: { grade: 'HARD' } })
  await table.deleteTrailMutation({ config }).mutationFn({ id: '1' })
  expect(trails).toMatchObject([{ name: 'Gully', grade: 'HARD' }])
})

test('a stored scalar map converts variables and results', async () => {
  const { createClient, scalarMap, Trails } = await loadGenerated()
  const { url, filters } = await serveTrails()
  const scalars = {
    DateTime: { parse: (text: string) => new Date(text), serialize: (date: Date) => `year ${date.getUTCFullYear()}` },
    Metres: { parse: (metres: number) => metres / 1000 },
  }
  const data = await createClient({ url, scalarMap, scalars }).request(Trails, { since: new Date(OPENED) })
  expect(data.trails).toMatchObject([{ opened: new Date(OPENED), peak: { height: 0.9 } }])
  expect(filters).toEqual([{ grade: 'HARD', since: 'year 2020' }])
})

test.each(['generated', 'remote'])("the compiler knows the stored %s module's builders, and their schema", (folder) => {
  // With no `fold.schema`, an endpoint's calls are checked against its stored snapshot.
  const app = storedApp({
    'gqlfold.config.json': JSON.stringify({ generate: JSON.parse(stored('app/gqlfold.config.json')).generate }),
  })
  app.remove('gqlfold.config.ts')
  const foldWith = (field: string) =>
    fold(
      `import { b, schema } from './${folder}/index.js'
      export const A = b.query('A', (b) => [b.peaks((b) => [b.${field}()])])
      export const B = schema.gqfn('query B', [{ peaks: ($) => $(['name']) }])`,
      { filename: join(app.root, 'src/peaks.ts') },
    )
  expect(foldWith('name').calls).toMatchObject([
    { name: 'A', folded: true },
    { name: 'B', folded: true },
  ])
  expect(() => foldWith('depth')).toThrow('Cannot query field "depth" on type "Peak"')
})
