import { join } from 'node:path'
import { build } from 'esbuild'
import gqlfold from 'gqlfold/esbuild'
import { describe, expect, test, vi } from 'vitest'
import { cliProject } from '../support/cli.ts'
import { esbuildConfig } from '../support/hosts.ts'
import { serveSchema, stored, storedApp, storedJson } from './stored.ts'

const SCHEMA = stored('app/schema.graphql')
const LATER_SCHEMA = `${SCHEMA}\nextend type Peak { surveyed: DateTime }`
const LATER_MAIN = `${stored('app/src/main.ts')}export const Later = b.query('Later', (b) => [b.peaks((b) => [b.code()])])`

/** The stored report, with any wording for its reasons and hints. */
const REPORT = storedJson('app/report.json').map((entry: object) => ({
  ...entry,
  ...('reason' in entry && { reason: expect.any(String) }),
  ...('hint' in entry && { hint: expect.any(String) }),
}))

describe.each([
  ['gqlfold.config.ts', 'gqlfold.config.json', 'flat.json'],
  ['gqlfold.config.json', 'gqlfold.config.ts', 'apollo.json'],
])('the stored %s', (config, otherConfig, manifest) => {
  function configuredApp() {
    const app = storedApp()
    app.remove(otherConfig)
    return app
  }

  test('has generate overwrite the stored modules', async () => {
    const { url, headers } = await serveSchema(LATER_SCHEMA)
    const app = configuredApp()
    app.write({ 'schema.graphql': LATER_SCHEMA, [config]: app.read(config).replace('http://127.0.0.1:0/graphql', url) })
    await app.run('generate')
    const generated = ['index.ts', 'scalar-map.ts', 'trail.ts', 'peak.ts'].map((name) => `src/generated/${name}`)
    for (const path of [...generated, 'src/remote/index.ts', 'src/remote/schema.json']) {
      expect(app.read(path), path).toContain('surveyed')
    }
    expect(app.read('src/generated/trail.ts')).toMatch(/Summit[^]*useTrailTable/)
    expect(app.read('src/remote/index.ts')).toContain('https://trails.example/graphql')
    expect(headers[0]).toMatchObject({ 'x-team': 'maps' })
  })

  test('has the plugin write the same manifest and report, and overwrite the stored ones', async () => {
    const app = configuredApp()
    const bundle = () => build({ ...esbuildConfig(app.root, join(app.root, 'out')), plugins: [gqlfold()] })

    app.write({ 'src/main.ts': LATER_MAIN })
    await bundle()
    expect(app.read(manifest)).toContain('query Later')
    expect(app.read('report.json')).toContain('"Later"')

    app.write({ 'src/main.ts': stored('app/src/main.ts') })
    await bundle()
    expect(JSON.parse(app.read(manifest))).toEqual(storedJson(`app/${manifest}`))
    expect(JSON.parse(app.read('report.json'))).toMatchObject(REPORT)
  })

  test('has check list the same calls', async () => {
    const result = JSON.parse(await configuredApp().run('check', '--json'))
    expect(result).toMatchObject({ validated: true, calls: REPORT, errors: [], warnings: [] })
  })
})

describe('the flags of', () => {
  test('init', async () => {
    const project = cliProject({ 'api.graphql': SCHEMA })
    expect(await project.run('init', '--schema', 'api.graphql', '--out', 'lib/api')).toMatchObject({ status: 0 })
    expect(project.read('gqlfold.config.ts')).toMatch(/api\.graphql[^]*lib\/api/)
  })

  test('generate, from files', async () => {
    const project = cliProject({ 'a.graphql': SCHEMA, 'b.graphql': 'extend type Trail { extra: Int }' })
    const flags = '--schema a.graphql --schema b.graphql --out api --types Trail,Peak --depth 0'
    expect(await project.run('generate', ...flags.split(' '))).toMatchObject({ status: 0 })
    expect(project.read('api/trail.ts')).toContain('extra')
    expect(project.read('api/trail.ts')).not.toContain('peakName')
    expect(project.read('api/peak.ts')).toContain('peakType')
  })

  test('generate, watching an endpoint', async () => {
    const { url, headers } = await serveSchema(SCHEMA)
    const project = cliProject()
    const flags = `--endpoint ${url} --timeout 20000 --watch --interval 20`.split(' ')
    const { output } = project.start(['generate', ...flags, '--header', 'A: 1', '--header', 'B: 2'])
    await vi.waitFor(() => expect(headers.length, output.stderr).toBeGreaterThan(1), { timeout: 30_000 })
    expect(headers[0]).toMatchObject({ a: '1', b: '2' })
    expect(project.read()).toContain('Trail')
  })

  test('convert, which overwrites its stored modules', async () => {
    const app = storedApp()
    const flags = '--out converted --notation array --schema schema.graphql --from ../api.js --import-extension ts'
    await app.run('convert', 'documents', ...flags.split(' '))
    for (const text of ['TrailQuery', 'gqfn', '../api.js', './named.ts']) {
      expect(app.read('converted/trail.ts')).toContain(text)
    }
  })

  test('check', async () => {
    const project = cliProject({
      'api.graphql': SCHEMA,
      'a.js': `import { gqfn } from 'gqlfold'\ngqfn(['missing'])\nexport const pick = (field) => gqfn([field])`,
    })
    const { status, stdout } = await project.run('check', '--json', '--strict', '--schema', 'api.graphql')
    const problem = { file: 'a.js', column: expect.any(Number), message: expect.any(String), frame: expect.any(String) }
    expect(JSON.parse(stdout).errors).toMatchObject([2, 3].map((line) => ({ ...problem, line })))
    expect(status).toBe(1)
  })

  test.each([
    ['flat', 'apollo'],
    ['apollo', 'flat'],
  ])('manifest, which writes the stored %s manifest over the %s one', async (format, other) => {
    const app = storedApp()
    await app.run('manifest', '--out', `${other}.json`, '--format', format)
    expect(JSON.parse(app.read(`${other}.json`))).toEqual(storedJson(`app/${format}.json`))
  })

  test('the command itself', async () => {
    const { run } = storedApp()
    const [help, shortHelp, version, shortVersion] = await Promise.all(
      ['--help', '-h', '--version', '-v'].map((flag) => run(flag)),
    )
    for (const command of ['init', 'generate', 'convert', 'check', 'manifest']) expect(help).toContain(command)
    expect(version).toMatch(/^\d+\.\d+\.\d+/)
    expect([shortHelp, shortVersion]).toEqual([help, version])
  })
})
