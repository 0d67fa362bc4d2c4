import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { spawn, execFileSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openPage } from '../support/browser.ts'

const ROOT = join(import.meta.dirname, '../..')
const VITE = join(ROOT, 'node_modules/vite/bin/vite.js')
// Under Vitest's NODE_ENV, a build would hold React's development code.
const options = { cwd: join(ROOT, 'playground'), env: { ...process.env, NODE_ENV: undefined } }
const outDir = mkdtempSync(join(tmpdir(), 'gqlfold-playground-'))
afterAll(() => rmSync(outDir, { recursive: true, force: true }))

const COMMANDS = {
  'the dev server': () => ['--force'],
  'the production build': () => {
    execFileSync(process.execPath, [VITE, 'build', '--outDir', outDir, '--logLevel', 'error'], options)
    return ['preview', '--outDir', outDir]
  },
}

const eventually = (read) => expect.poll(read, { timeout: 20_000 })

describe.each(Object.keys(COMMANDS))('on %s', (name) => {
  let url
  beforeAll(async () => {
    const vite = spawn(process.execPath, [VITE, ...COMMANDS[name](), '--host', '127.0.0.1', '--port', '0'], options)
    url = await new Promise((resolve, reject) => {
      let log = ''
      vite.stderr.on('data', (chunk) => (log += chunk))
      vite.stdout.on('data', (chunk) => {
        const [found] = /http:\/\/[\d.:]+\//.exec(stripVTControlCharacters((log += chunk))) ?? []
        if (found) resolve(found)
      })
      vite.on('exit', () => reject(new Error(log)))
    })
    return () => void vite.kill()
  })

  async function visit(hash) {
    const page = await openPage()
    const errors = []
    const requests = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('request', (request) => requests.push(request.url()))
    await page.goto(url + hash)
    const panel = (name) => page.getByRole('region', { name, exact: true })
    return {
      page,
      panel,
      requests,
      shows: (name, text) => eventually(() => panel(name).textContent()).toContain(text),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      async finish() {
        await page.setViewportSize({ width: 360, height: 740 })
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
        expect(requests.filter((request) => !request.startsWith(url))).toEqual([])
        expect(errors).toEqual([])
      },
    }
  }

  test('the Fold page compiles, runs and converts', async () => {
    const { page, panel, shows, press, finish } = await visit('')
    const editor = page.getByRole('textbox', { name: 'Source code' })
    const pick = (name) => page.getByRole('radio', { name }).check()
    const flip = (name) => page.getByRole('switch', { name }).click()
    const fields = () =>
      eventually(async () => (await page.getByLabel('GraphQL text').textContent()).match(/title|stock|price|stars/g))
    async function type(text) {
      await editor.press('ControlOrMeta+a')
      await page.keyboard.insertText(text)
    }
    const paste = (text) =>
      editor.evaluate((element, text) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', text)
        element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
      }, text)

    await shows('Emitted code', 'operationV1("qShelf')
    await shows('GraphQL', 'query Shelf($id: ID!)')
    await press('Run')
    await shows('Response', 'Kidnapped')
    await page.getByLabel('Variables').fill('{ "id": "none" }')
    await press('Run')
    await shows('Response', '"shelf": null')
    await page.getByLabel('Variables').fill('{ id')
    await press('Run')
    await shows('Response', 'The variables are not JSON')
    await pick('ast')
    await shows('Emitted code', 'OperationDefinition')
    await pick('packed')

    for (const notation of ['array', 'callback']) {
      await pick(notation)
      await pick('Static')
      await shows('Calls', '1 of 1 folded')
      await pick('Fragments')
      await shows('Calls', '3 of 3 folded')
      await shows('GraphQL', 'fragment Card on Book')
      await pick('Conditional')
      await shows('Calls', 'Catalogue operation, 4 variants')
      await fields().toEqual(['title', 'stock', 'stars'])
      await flip('isStaff')
      await fields().toEqual(['title', 'price', 'stars'])
      await flip("tabs.has('reviews')")
      await fields().toEqual(['title', 'price'])
      await press('Run')
      await shows('Response', '"price": 8.5')
      await flip('isStaff')
      await flip("tabs.has('reviews')")
      await pick('Dynamic')
      await shows('Calls', '"limit" is a parameter')
      await eventually(() => page.locator('.cm-line[data-label=dynamic]').textContent()).toContain('Stock')
      await press(/dynamic Stock/)
      await press('Run')
      await shows('Response', 'Moby-Dick')
      await shows('GraphQL', 'books(limit: 3)')
      await pick('Typo')
      await shows('Calls', 'Did you mean "title"?')
      await eventually(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual([
        expect.stringContaining('titel'),
      ])
    }

    await type("import { gqfn } from 'gqlfold' // é\ngqfn(['now'])")
    await shows('Emitted code', `Before${'o(["now"]);'.length} B`)
    await type("import { gqfn } from 'gqlfold'\nexport const f = (on) => gqfn([on && 'now'])")
    await shows('GraphQL', 'now')
    await flip('on')
    await shows('GraphQL', 'This variant is refused. The selection of "query" is empty.')
    await type('const a = )')
    await shows('Calls', 'Unexpected token1:11')
    await type("import { gqfn } from 'gqlfold'\nexport const f = (x) => { for (;;); return gqfn([x]) }")
    await shows('Calls', '0 of 1 folded')
    await press('Run')
    await shows('Response', 'stopped after 2 seconds')

    await paste('query Found($text: String!) { search(text: $text) { ... on Book { title } } }')
    await shows('Source', "b.query('Found'")
    await shows('GraphQL', 'query Found')
    await press('Run')
    await shows('Response', 'The Time Machine')
    await paste('query Broken { now')
    await shows('Source', 'Syntax Error')
    await pick('array')
    await paste('query Clock { now }')
    await shows('Source', "gqfn('query Clock', ['now'])")
    await shows('Calls', 'Clock')

    await editor.press('Tab')
    expect(await panel('Calls').locator(':focus').count()).toBe(1)
    await finish()
  })

  test('the App page pages, edits, rolls back and shows partial data', async () => {
    const { page, panel, shows, press, requests, finish } = await visit('#app')
    const stockOf = (title) => () => page.getByLabel(`Stock of ${title}`).textContent()
    const cell = (name) => page.getByLabel(name, { exact: true })

    await shows('Books', '5 of 12')
    await press('Load more')
    await shows('Books', '10 of 12')

    await press('One more of Dracula')
    await eventually(() => cell('Stock of book 6').inputValue()).toBe('4')

    // With the mutation held and reads unanswered, only the optimistic update and its rollback can change the list.
    const held = []
    await page.route('**/graphql', (route) => void held.push(route))
    await press('One fewer of Moby-Dick')
    await eventually(stockOf('Moby-Dick')).toBe('-1')
    const mutation = () => held.find((route) => route.request().postData().includes('SetStock'))
    await eventually(mutation).toBeDefined()
    await mutation().continue()
    await shows('Books', 'cannot be negative')
    await eventually(stockOf('Moby-Dick')).toBe('0')
    await page.unroute('**/graphql')

    await press(/^Moby-Dick/)
    await shows('Details', 'The cover is unavailable.')
    await shows('Details', 'A great deal about whales.')

    await panel('Inventory')
      .getByRole('checkbox', { name: /^Publisher.*City$/i })
      .check()
    await shows('Inventory', 'New York')
    await cell('Title of book 2').fill('The Modern Prometheus')
    await page.keyboard.press('Enter')
    await shows('Books', 'The Modern Prometheus')
    await cell('Price of book 2').fill('-1')
    await page.keyboard.press('Enter')
    await shows('Inventory', 'cannot be negative')
    await eventually(() => cell('Price of book 2').inputValue()).toBe('7.25')

    await shows('Inventory', 'Page 1 of 2, 12 in all')
    await press('Next page')
    await eventually(() => cell('Title of book 12').count()).toBe(1)
    await press('Title')
    await shows('Inventory', 'Page 1 of 2')
    await page.getByLabel('Filter by Title').fill('dracula')
    await shows('Inventory', 'Page 1 of 1, 1 in all')

    expect(requests.filter((request) => /worker|fold-page|codemirror/.test(request))).toEqual([])
    await finish()
  })
})
