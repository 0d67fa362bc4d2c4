import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, expectSameError, HEADER, Project } from './project.ts'

const WATCHING = ['text packed', 'text ast']
const OUT = `\nexport const out = gqfn(f)`
const isFolded = (files) => new Project(files).fold().calls.map(({ folded }) => folded)

describe('a let', () => {
  test.each([
    `let f = ['id']${OUT}`,
    `let { f } = { f: ['id'] }${OUT}`,
    `export let name = 'id'; let list = (x) => [x]; let f = list(name)${OUT}`,
    `function make() { let f = ['id']; return gqfn(f) } export const out = make()`,
  ])('folds: %s', (source) => expectFolded(source))

  test.each([
    `let f = ['id']; const set = () => { f = ['a'] }; set()`,
    `let f = ['id']; [f] = [['a']]`,
    `let f; f = ['id']`,
    `namespace N { export let n = 'id'; export const get = () => gqfn([n]) } N.n = 'a'; log.push(N.get()); var f = ['id']`,
  ])('is left: %s', (source) => expectLeft(source + OUT, 'not a constant'))

  test('still throws if it is read before it is set', () =>
    expectSameError(`make(); let f = ['id']; function make() { return gqfn(f) }`, 'before initialization'))

  test.each([
    ['', true],
    [`export const set = () => { name = 'a' }`, false],
  ])('of another module: %s', (rest, folds) => {
    const main = `${HEADER}import { name } from './name'; gqfn([name])`
    expect(isFolded({ 'main.ts': main, 'name.ts': `export let name = 'id'; ${rest}` })).toEqual([folds])
  })

  test.each([
    ['svelte', `let n = 'id'`, '<p title={n}>{n}</p>', true],
    ['svelte', `export let n = 'id'`, '', false],
    ['svelte', `let n = 'id'; export { n as name }`, '', false],
    ['svelte', `let { n = 'id' } = $props()`, '', false],
    ['svelte', `let n = 'id'`, '<input bind:value={n}>', false],
    ['svelte', `let n = 'id'`, '<Field bind:n />', false],
    ['svelte', `let n = 'id'`, `<button onclick={() => (n = 'a')}></button>`, false],
    ['vue', `let n = 'id'`, '<p :title="n">{{ n }}</p>', true],
    ['vue', `let n = 'id'`, '<input v-model.trim="n">', false],
    ['vue', `let n = 'id'`, '<input ref="n">', false],
    ['vue', `let n = 'id'`, `<p @click="n += 'a'"></p>`, false],
    ['vue', `let n = 'id'`, `<p @click="go(); n = 'a'"></p>`, false],
    ['vue', `const all = ['id'] as const; const n = all[0]`, `<Table v-for="x of all" :columns="all" />`, true],
    ['vue', `const all = ['id'] as const; const n = all[0]`, `<p @click="all.pop()" />`, false],
    ['svelte', `const all = ['id'] as const; const n = all[0]`, `<Table {all} />`, true],
    ['svelte', `const all = ['id'] as const; const n = all[0]`, `<input bind:value={all[0]}>`, false],
  ])('in %s: %s %s', (kind, script, markup, folds) => {
    const body = `${HEADER}${script}; const make = () => gqfn([n])</script>`
    const source =
      kind === 'vue'
        ? `<script setup lang="ts">${body}<template>${markup}</template>`
        : `<script lang="ts">${body}${markup}`
    expect(isFolded({ [`App.${kind}`]: source })).toEqual([folds])
  })
})

describe('JSON', () => {
  const app = (main, more = {}) => ({
    'main.ts': HEADER + main + OUT,
    'data.json': '{ "fields": ["id", "title"], "page": { "name": "books" } }',
    ...more,
  })

  test.each([
    `import data from './data.json'; const f = [data.fields, data.page.name]; log.push(data.page.name)`,
    `import data from './data.json' with { type: 'json' }; const { fields: f } = data`,
    `import { fields as f } from './data.json'`,
    `import * as data from './data.json'; const f = [data.page.name, data.default.fields]`,
    `const f = require('./data.json').fields`,
    `const { fields: f } = require('./data.json')`,
    `import { f } from './barrel'`,
  ])('folds: %s', (main) =>
    expectFolded(app(main, { 'barrel.ts': `export { fields as f } from './data.json'` }), WATCHING),
  )

  test.each([
    `f.pop()`,
    `log.push(f); log[0].pop()`,
    `import data from './data.json'; data.fields.pop()`,
    `require('./data.json').fields.pop()`,
    `export * from './change'`,
    `require('./change')`,
    `await import('./change')`,
    `import './change'`,
  ])('is left after %s', (change) =>
    expectLeft(
      app(`import { fields as f } from './data.json'; ${change}`, {
        'change.ts': `import data from './data.json'; data.fields.pop()`,
      }),
      'may be changed',
      WATCHING,
    ),
  )

  test.each([
    [`import f from './odd.json'`, '["id",]', 'not plain JSON'],
    [`import f from './odd.json'`, '{ "__proto__": 1 }', '"__proto__"'],
    [`import { f } from './odd.json'`, '{}', 'has no "f"'],
    [`import f from './odd.json' with { type: 'text' }`, '["id"]', 'cannot read'],
  ])('is left: %s of %s', (main, json, reason) =>
    expect(new Project(app(main, { 'odd.json': json })).fold().calls[0].reason).toContain(reason),
  )

  test('is left where the host cannot watch it', () =>
    expectLeft(app(`import { fields as f } from './data.json'`), 'cannot watch', ['babel packed']))
})

describe('an "as const" list', () => {
  const app = (use, list = `['id', 'title'] as const`) => ({ 'main.tsx': `${HEADER}const f = ${list}; ${use}${OUT}` })

  test.each([
    `log.push(<table columns={f} {...{ f }}>{f}</table>)`,
    `structuredClone(f); new Map([['f', f]]); f.forEach(String)`,
    `export const Table = () => <table columns={f} />`,
    `const Table = ({ columns, onSort }) => columns.map((name) => <th onClick={() => onSort(columns)}>{name}</th>)
    export const Page = () => <Table columns={f} />`,
  ])('folds beside %s', (use) => expectFolded(app(use)))

  test.each([
    `(f as any).pop()`,
    `Object.assign(f, ['a'])`,
    `Array.prototype.pop.call(f)`,
    `const drop = (list) => list.pop(); drop(f)`,
    `const tools = { drop(list) { list.pop() } }; tools.drop(f)`,
    `const run = (act) => act(f); run((list) => list.pop())`,
    `const Table = ({ columns }) => columns.pop(); const table = <Table columns={f} />; table[0](table[1])`,
    `structuredClone(f as unknown as string[])`,
  ])('is left after %s', (use) => expectLeft(app(use), 'may be changed'))

  test('does not vouch for a part that is writable', () =>
    expectLeft(app('structuredClone(f)', `['id', ['a'] as string[]] as const`), 'may be changed'))
})

describe('the methods that change nothing', () => {
  const app = (use) =>
    `const all = [{ name: 'id' }, { name: 'a' }]; ${use}; const f = all.map(({ name }) => name)${OUT}`

  test.each([
    `for (const each of all) log.push(each.name.length > 1 ? 1 : 2)`,
    `for (const [index, { name }] of all.entries()) log.push(index + name)`,
    `log.push(all.reduce((total, each) => total + each.name, ''))`,
    `for (const { name } of all) log.push(name)`,
    `log.push(all.findLast((each) => each.name === 'a').name, all.toReversed()[0].name, all.with(0, {})[1].name)`,
    `log.push(all.toSorted((x, y) => x.name.localeCompare(y.name)).map(({ name }) => name))`,
  ])('are harmless: %s', (use) => expectFolded(app(use)))

  test.each([
    `for (const each of all) each.name += 'x'`,
    `for (const [, each] of all.entries()) each.name += 'x'`,
    `all.reduce((first) => { first.name = 'x'; return first })`,
    `all.reduce((_, each, index, list) => list.pop(), 0)`,
    `all.reduce((list, each) => [...list, each], [])[0].name = 'x'`,
    `all.toSorted((x, y) => { y.name += 'x'; return 0 })`,
    `all.findLast(() => true).name = 'x'`,
  ])('do not hide a change: %s', (use) => expectLeft(app(use), 'may be changed'))
})
