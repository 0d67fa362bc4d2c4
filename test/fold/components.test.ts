import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { compile } from 'svelte/compiler'
import { describe, expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { Project } from './project.ts'

const BUILDER = `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`
const IMPORTS = `import { gqfn } from 'gqlfold'; import { b } from './builder.js';`
const DECOY = `<script>import { gqfn } from 'gqlfold'; gqfn(['decoy'])</script>`
type Kind = 'vue' | 'svelte'

/** Folds a component, and has its own compiler accept the output, whose lines must not have moved. */
function foldComponent(kind: Kind, source: string, files = {}) {
  const result = new Project({ [`App.${kind}`]: source, 'builder.js': BUILDER, ...files }).fold()
  if (kind === 'svelte') compile(result.code, {})
  else {
    const { descriptor, errors } = parse(result.code, { filename: 'App.vue' })
    expect(errors.filter(({ message }) => !message.includes('side effect'))).toEqual([])
    if (descriptor.scriptSetup) compileScript(descriptor, { id: 'app', inlineTemplate: !source.includes(DECOY) })
  }
  expect(result.code.split('\n')).toHaveLength(source.split('\n').length)
  return result
}

const component = (kind: Kind, script: string, markup = '<p></p>') =>
  kind === 'vue'
    ? `<script setup>${IMPORTS}${script}</script>\n<template>${markup}</template>`
    : `<script>${IMPORTS}${script}</script>\n${markup}`

describe('script blocks', () => {
  test.each([
    ['vue', '<script lang="ts">', `<script setup lang='ts' generic="T extends Array<string>">`],
    ['vue', '<script lang=tsx>', '<script\tlang="tsx" setup>'],
    ['svelte', '<script module lang="ts">', '<script lang="ts" generics="T extends { a: Array<string> }">'],
    ['svelte', '<script context="module" lang="ts">', '<script lang="ts">'],
  ] as const)('share their bindings: %s %s %s', (kind, shared, instance) => {
    const blocks = [
      `${shared}\nconst FIRST: number = 3\nexport const Card = b.fragment('Card', 'Book', (b) => [b.title()])\n</script>\n`,
      `${instance}\nimport { b } from './builder.js'\nconst é = b.query('Books', (b) => [\nb.books({ first: FIRST }, (b) => [Card])])\n</script>\n`,
    ]
    for (const source of [blocks.join(''), blocks.toReversed().join(''), blocks.join('').replaceAll('\n', '\r\n')]) {
      const { calls, code, map } = foldComponent(kind, source)
      const placeOf = (text: string, word: string) => {
        const lines = text.slice(0, text.indexOf(word)).split('\n')
        return { line: lines.length, column: lines.at(-1).length }
      }
      const { line, column } = placeOf(source, 'b.query')
      expect(calls.map(({ folded }) => folded)).toEqual([true, true])
      expect(calls).toContainEqual(expect.objectContaining({ name: 'Books', line, column: column + 1 }))
      expect(code).not.toContain('builder.js')
      expect(originalPositionFor(new TraceMap(map), placeOf(code, 'é'))).toMatchObject(placeOf(source, 'é'))
    }
  })

  test.each([
    ['vue', `<!-- ${DECOY} -->`],
    ['vue', `<template><template v-if="a > 1"><p /></template>${DECOY}</template>`],
    ['vue', `<template><p title="</template>${DECOY}">{{ '</template>${DECOY.replaceAll("'", '"')}' }}</p></template>`],
    ['vue', `<template><p v-pre>{{</p></template>`],
    ['vue', `<docs>${DECOY}</docs><style>/* ${DECOY} */</style>`],
    ['svelte', `<!-- ${DECOY} -->`],
    ['svelte', `<svelte:head>${DECOY}</svelte:head>`],
    ['svelte', `<ul><li>${DECOY}<li><br></ul>{#if 1 < 2}${DECOY}{/if}`],
    ['svelte', `{@html \`\${'}'}${DECOY}\`}<p title={"it's>".replace(/'{/, '')}>it's</p>`],
    ['svelte', `<style>p { content: "${DECOY}" }</style>`],
  ] as const)('are not found inside other things: %s %s', (kind, markup) => {
    const script = `<script${kind === 'vue' ? ' setup' : ''}>${IMPORTS} const a = gqfn('query Real', ['now'])</script>`
    for (const source of [markup + script, script + markup]) {
      const { calls, code } = foldComponent(kind, source)
      expect(calls).toMatchObject([{ name: 'Real', folded: true }])
      expect(code).toContain(markup)
    }
  })

  test('in another language, or with a syntax error, are reported, and left to the host', () => {
    for (const source of [`<script lang="coffee">${IMPORTS} gqfn(['a'])</script>`, `<script>${IMPORTS} gqfn(['a']`])
      expect(new Project({ 'App.vue': source }).fold()).toMatchObject({ code: source, calls: [{ unseen: 'file' }] })
  })

  test("may repeat an import in Vue, and the instance's names hide the module's", () => {
    const { calls, code } = foldComponent(
      'vue',
      `<script>${IMPORTS} const name = 'outer'; export const A = gqfn([name])</script>
       <script setup>${IMPORTS} const name = 'inner'; const B = gqfn([name])</script>`,
    )
    expect(calls.map(({ folded }) => folded)).toEqual([true, true])
    expect(code).toMatch(/_gql1 = [^;]*inner[^]*A = [^;]*outer[^]*B = _gql1/)
  })

  test('a mistake is shown in the whole file', () => {
    expect(() =>
      foldComponent('vue', `<template>\n<p/></template>\n<script setup>${IMPORTS}\n  gqfn(['a b'])</script>`),
    ).toThrow(/App\.vue:4:9: [^]*<\/template>[^]*> 4 \|/)
  })
})

describe('names in the markup', () => {
  const script = `const myFields = ['id']; const q = gqfn(myFields)`
  test.each([
    ['vue', `<p @click="myFields.push('a')" />`],
    ['vue', `{{ use(...myFields) }}`],
    ['vue', `<Child :my-fields />`],
    ['vue', `<input v-model="myFields[0]">`],
    ['svelte', `<button onclick={() => myFields.push('a')}>a</button>`],
    ['svelte', `<Child {myFields} />`],
    ['svelte', `<Child a="x {use(myFields)}" />`],
    ['svelte', `{#each use(myFields) as field}{field}{/each}`],
  ] as const)('may change an array: %s %s', (kind, markup) => {
    expect(foldComponent(kind, component(kind, script, markup)).calls[0].reason).toMatch(
      /"myFields" may be changed \(at 2:/,
    )
  })

  test.each(['vue', 'svelte'] as const)('are not its text, tags or plain attributes (%s)', (kind) => {
    const markup = `<b class="myFields">myFields gqfn</b><!-- {{ b }} -->`
    const { calls, code } = foldComponent(kind, component(kind, `${script}; b.query((b) => [b.now()])`, markup))
    expect(calls.map(({ folded }) => folded)).toEqual([true, true])
    expect(code).not.toMatch(/builder\.js|from 'gqlfold'/)
  })

  test.each([
    ['vue', '', '{{ b.query(pick) }}'],
    ['svelte', '', '{b.query(pick)}'],
    ['svelte', '', '{$b}'],
    ['svelte', '; const value = $b', ''],
  ] as const)('keep an import: %s %s %s', (kind, more, markup) => {
    const { calls, code } = foldComponent(kind, component(kind, `b.query((b) => [b.now()])${more}`, markup))
    expect(calls[0].folded).toBe(true)
    expect(code).toContain(`import { b } from './builder.js'`)
  })

  test('may replace a builder in a variable', () => {
    const source = component('svelte', `let c = b; const q = () => c.query((b) => [b.now()])`, '<Child bind:c />')
    expect(foldComponent('svelte', source).code).toBe(source)
  })

  test('are all names, where the template is in another file or in Pug', () => {
    for (const template of ['<template src="./a.html" />', '<template lang="pug">child(:my-fields)</template>']) {
      const source = `${template}<script setup>${IMPORTS}${script}</script>`
      expect(new Project({ 'App.vue': source }).fold().calls[0].folded).toBe(false)
    }
  })
})

test.each([
  `let name = $state('id'); const q = $derived(gqfn([name]))`,
  `const names = $state(['id']); const q = gqfn(names)`,
  `const { name = 'id' } = $props(); const q = gqfn([name])`,
  `export let name = 'id'; $: q = gqfn([name])`,
  `const name = store(); const q = gqfn([$name])`,
])("Svelte's state is not constant: %s", (script) => {
  expect(foldComponent('svelte', component('svelte', script)).calls).toMatchObject([{ folded: false }])
})

test.each([
  ['4.2.0', '<script context="module">'],
  ['5.1.0', '<script module>'],
])('a module script is added as Svelte %s spells it', (version, tag) => {
  const files = { 'node_modules/svelte/package.json': `{ "version": "${version}" }` }
  expect(foldComponent('svelte', component('svelte', `const q = gqfn(['id'])`), files).code).toContain(tag)
})

test("Vue's macros can still use a local constant", () => {
  const props = `defineProps({ size: { default: SIZE }, q: { default: () => gqfn(['a']) } })`
  const { calls } = foldComponent('vue', component('vue', `const SIZE = 3; ${props}; const q = gqfn(['b'])`))
  expect(calls).toMatchObject([{ reason: expect.stringContaining('Vue macro') }, { folded: true }])
  expect(foldComponent('vue', component('vue', props.replace('SIZE', '3'))).calls).toMatchObject([{ folded: true }])
})

test.each([
  ['vue', '<script>'],
  ['svelte', '<script module>'],
])("a fragment and a constant can be imported from a %s file's module script", (kind, tag) => {
  const { calls, code } = new Project({
    'main.js': `import { gqfn } from 'gqlfold'; import { Card } from './Card.${kind}'; import { FIELD } from './Card.${kind}'
      export const q = gqfn([FIELD, { books: ($) => $([Card($)]) }])`,
    [`Card.${kind}`]: `${tag}import { partial } from 'gqlfold'
      export const FIELD = 'now'; export const Card = partial('fragment Card', 'on Book', ['title'])</script>`,
  }).fold()
  expect(calls).toMatchObject([{ folded: true }])
  expect(code).toContain(`import './Card.${kind}'`)
})
