import {
  ANY_NAME,
  matchAt,
  noteWords,
  past,
  pastBraces,
  readRawText,
  readTag,
  valueOf,
  type Markup,
  type Tag,
} from './markup.ts'

const NEXT = /[<{]/g
const VOID = /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const BLOCK = /\{\s*(#|\/(?![/*]))/y
/** What stands for `{#if}` and its like among the open elements. */
const OPEN_BLOCK = '#'

function noteTag(names: Markup['names'], { name: element, start, attributes }: Tag): void {
  if (!/^[a-z][\w:-]*$/.test(element)) noteWords(names, element, start + 1)
  for (const { name, value, start: from, end } of attributes) {
    // `use:tooltip`, or `bind:value` for `bind:value={value}`.
    if (name.includes(':')) noteWords(names, name, from)
    if (value.includes('{')) noteWords(names, value, end - value.length)
  }
}

/** Finds the script blocks of a `.svelte` file, and the names that the rest of it uses. */
export function scanSvelte(source: string): Markup {
  const markup: Markup = { scripts: [], names: new Map() }
  const { scripts, names } = markup
  const open: string[] = []
  // Elements such as `<li>` may be left open inside the one that closes.
  const close = (name: string): void => {
    const index = open.lastIndexOf(name)
    if (index >= 0) open.length = index
  }
  for (let offset = 0; ;) {
    const index = matchAt(NEXT, source, offset)?.index
    if (index === undefined) return markup
    if (source[index] === '{') {
      const sign = matchAt(BLOCK, source, index)?.[1]
      offset = pastBraces(source, index)
      if (sign === '/') close(OPEN_BLOCK)
      else noteWords(names, source.slice(index, offset), index)
      if (sign === '#') open.push(OPEN_BLOCK)
      continue
    }
    const tag = readTag(source, index, !/^<(script|style)\s/.test(source.slice(index, index + 8)))
    offset = tag?.end ?? (source.startsWith('<!--', index) ? past('-->', source, index) : index + 1)
    if (!tag) continue
    if (tag.isClosing) {
      close(tag.name)
      continue
    }
    noteTag(names, tag)
    if (tag.isSelfClosing || VOID.test(tag.name)) continue
    if (tag.name !== 'script' && tag.name !== 'style') {
      open.push(tag.name)
      continue
    }
    const block = readRawText(source, tag)
    offset = block.after
    if (tag.name === 'script' && !open.length) {
      const isInstance = valueOf(tag, 'module') === undefined && valueOf(tag, 'context') !== 'module'
      // A preprocessor may put another file's code there, which can use any name.
      if (valueOf(tag, 'src') !== undefined) names.set(ANY_NAME, tag.start)
      scripts.push({ ...block, lang: valueOf(tag, 'lang'), isInstance })
    }
  }
}
