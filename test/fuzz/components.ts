import fc from 'fast-check'
import { parse as parseSvelte } from 'svelte/compiler'
import { parse as parseVue } from 'vue/compiler-sfc'

export type Framework = 'vue' | 'svelte'

const words = (text: string) => text.trim().split(/\s+/)

const SHARED_TOKENS = [
  ...words(String.raw`
    < > </ /> / = " ' \ { } ( ) [ ] . - : ! , a é 😀 $ <!-- --> <! <a <a> </a> </b> <p> </p> <br>
    <script <script> </script </script> <style> </style> <textarea> </textarea> /* */`),
  ...[' ', '\n', ' a="', ' a=', ' lang="ts"'],
]

export const TOKENS = {
  vue: [
    ...SHARED_TOKENS,
    ...words(
      '{{ }} <template <template> </template> <title> </title> <svg> </svg> <![CDATA[ ]]> <docs> </docs> v-bind(',
    ),
    ...[' v-pre', '<a v-pre>', ' setup', ' :a="', ' v-a', ' lang="pug"'],
  ],
  svelte: [
    ...SHARED_TOKENS,
    ...words('` ${ // (/ => {a} {/if} {:else} <li> </li> <div> </div> url('),
    ...['{#if a}', ' module', ' a={', 'return '],
  ],
}

const scriptsOf = (blocks) => blocks.filter(Boolean).sort((a, b) => a.start - b.start)

/** The scripts that the framework's own parser finds, or nothing if it refuses the file. */
export const ORACLES = {
  vue(source: string) {
    const { descriptor, errors } = parseVue(source, { sourceMap: false })
    if (errors.length) return undefined
    const spanOf = (block, isInstance) =>
      block && { start: block.loc.start.offset, end: block.loc.end.offset, isInstance }
    return scriptsOf([spanOf(descriptor.script, false), spanOf(descriptor.scriptSetup, true)])
  },
  svelte(source: string) {
    try {
      const { module, instance } = parseSvelte(source, { modern: true })
      const spanOf = (block, isInstance) => block && { start: block.content.start, end: block.content.end, isInstance }
      return scriptsOf([spanOf(module, false), spanOf(instance, true)])
    } catch {
      return undefined
    }
  },
}

export const soup = (framework: Framework, maxLength: number) =>
  fc.array(fc.constantFrom(...TOKENS[framework]), { maxLength, size: 'max' }).map((tokens) => tokens.join(''))

/** A template literal whose holes are arbitraries. */
const text = (strings: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values))
const oneOf = (...choices: (string | fc.Arbitrary<string>)[]) =>
  fc.oneof(...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)))
const some = (item: fc.Arbitrary<string>) => fc.array(item, { maxLength: 3 }).map((items) => items.join(''))

/** Text that would mislead a scanner that took it for markup. */
const bait = some(oneOf('<script>a</script>', '</template>', '<template>', '<div>', '<!--', '{', '{{', '} ', '>', '`'))

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    oneOf(
      ...['a', 'a / 2', '(a) / 2', 'a[0] / 2', 'a++ / 2', 'a.in / 2', 'é / 2', '`a` / 2', 'a < b', "'\\'}'"],
      ...["(/'{/)", '(/[/}]/)', '(() => /`/)', 'typeof /{/', '!/{/', '[.../{/.exec(a)]'],
      ...['(() => { if (a) /{/.test(a); return /`/ })', 'a // }\n'],
      text`'${bait}'`,
      text`a /* ${bait} */`,
    ),
    text`f(${tie('expression')}, { a: ${tie('expression')} })`,
    text`\`<div>{\${ ${tie('expression')} }\``,
  ),
}))

const { vueNodes } = fc.letrec<{ vueNodes: string }>((tie) => {
  const attributes = oneOf('', ' a', ' a=b/', " a = '>'", text` a="${bait}"`, text` :a="${expression}"`)
  const leaf = oneOf(
    ...['text', "it's", '1 < 2', '<$5', '<br>', '<input v-pre>', '<Child />', '<!-->', '<p </p>', '<p></ p>'],
    ...['<div v-pre><div></div>{{</div>', '<p v-pre><template>{{</template></p>', '<textarea v-pre>{{</textarea>'],
    ...['<textarea><template><!--</textarea>', "<title>{{ '</title>' }}<a b='</title>", '<svg><title/></svg>'],
    text`{{ ${expression} }}`,
    text`<!-- ${bait} -->`,
    text`<style>${bait}</style>`,
    text`<svg><![CDATA[${bait}]]></svg>`,
  )
  const parent = oneOf(
    text`<div${attributes}>${tie('vueNodes')}</div>`,
    text`<template${attributes}>${tie('vueNodes')}</template\n>`,
  )
  return { vueNodes: some(fc.oneof({ maxDepth: 3 }, leaf, parent)) }
})

const { svelteNodes } = fc.letrec<{ svelteNodes: string }>((tie) => {
  const attributes = oneOf(
    ...['', ' a', ' a=/', " a = '>'", ' {a}b=">"', ' a={/{/}', " // it's > {\n", ' /* "> { */'],
    text` a={${expression}}`,
    text` a="> {${expression}}"`,
    text` {...${expression}}`,
  )
  const leaf = oneOf(
    ...['text', "it's", '<br>', '<Child a=b/>', '<p>a<div></div>', '<li>a<li>b</li>', '<ul><li>a</ul>', '<!--><a>-->'],
    ...["<textarea><div><!--{'</textarea>'}</TEXTAREA >", '<svelte:element this="p" />'],
    text`{${expression}}`,
    text`{@html ${expression}}`,
    text`<!-- ${bait} -->`,
    text`<div><script${attributes}>{ '</script ><!--</script></div>`,
  )
  const parent = oneOf(
    text`<div${attributes}>${tie('svelteNodes')}</div>`,
    text`{#if ${expression}}${tie('svelteNodes')}{:else if ${expression}}{/if}`,
    text`{#each ${expression} as { a }}${tie('svelteNodes')}{/each}`,
  )
  return { svelteNodes: some(fc.oneof({ maxDepth: 3 }, leaf, parent)) }
})

const code = oneOf('let a', 'let a = "<script></scripts><!--{"', '// </template>\nlet a')
const inAnyOrder = (...blocks: fc.Arbitrary<string>[]) =>
  fc
    .tuple(...blocks)
    .chain((drawn) => fc.shuffledSubarray(drawn, { minLength: drawn.length }))
    .map((drawn) => drawn.join(''))

/** Components that are nearly always valid, with two scripts among things that could hide them. */
export const COMPONENTS = {
  vue: inAnyOrder(
    text`<script>${code}</${oneOf('script', 'script\n', 'SCRIPT', 'script a')}>`,
    text`<script setup${oneOf('', ' generic="T extends A<B>"')}>${code}</script>`,
    oneOf(
      text`<template${oneOf('', ' lang=""', ' lang=html')}>${vueNodes}<br></template>`,
      '<template lang="pug">p {{ <!--</template>',
    ),
    oneOf('', "{{ '<docs>' }}", '<!a <docs>', '<!><docs>', text`<docs>${bait}</docs>`, text`<style>${bait}</style>`),
  ),
  svelte: inAnyOrder(
    text`<script ${oneOf('module', 'context="module"')}>${code}</script\n>`,
    text`<script${oneOf('', ' generics="T extends { a: A<B>"')}>${code}</script>`,
    svelteNodes,
    svelteNodes,
    oneOf('', text`<style>/* </style>${bait} */ p { content: "</style>${bait}"; background: url(/*) }</style>`),
  ),
}
