import { Expressions } from './expressions.ts'
import {
  ANY_NAME,
  matchAt,
  noteWords,
  OpenElements,
  past,
  pastBraces,
  pastLiteral,
  readTag,
  valueOf,
  type Markup,
  type ScriptBlock,
  type Tag,
} from './markup.ts'

const NEXT = /[<{]/g
const VOID = /^(area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const BLOCK = /\{\s*(#|\/(?![/*]))/y
/** What stands for `{#if}` and its like among the open elements. */
const OPEN_BLOCK = '#'
const TOP_LEVEL_TAG = /<(script|style)[\s>]/y
const SCRIPT_END = /<\/script\s*>/g
const TEXTAREA_END = /<\/textarea[\s>]/iy
const STYLE_TOKEN = /<\/style\s*>|\/\*|<!--|url\((?!\s*["'])|\\[^]|["']/g
/** Elements that need no closing tag, and the opening tags that end them. */
const ENDED_BY = new Map([
  ['li', /^li$/],
  ['dt', /^(dt|dd)$/],
  ['dd', /^(dt|dd)$/],
  [
    'p',
    /^(address|article|aside|blockquote|div|dl|fieldset|footer|form|h[1-6]|header|hgroup|hr|main|menu|nav|ol|p|pre|section|table|ul)$/,
  ],
  ['rt', /^(rt|rp)$/],
  ['rp', /^(rt|rp)$/],
  ['optgroup', /^optgroup$/],
  ['option', /^(option|optgroup)$/],
  ['thead', /^(tbody|tfoot)$/],
  ['tbody', /^(tbody|tfoot)$/],
  ['tfoot', /^tbody$/],
  ['tr', /^(tr|tbody)$/],
  ['td', /^(td|th|tr)$/],
  ['th', /^(td|th|tr)$/],
])

const OPENING = /^\{\s*(?:\.\.\.|[#:@](\w+)(?: if\b)?)?/
const DECLARING = new Set<string | undefined>(['each', 'await', 'then', 'catch', 'snippet', 'const'])

/** Notes text such as `{book.title}` or `{#each books as book}`. */
function noteBraces({ names, expressions }: Markup, text: string, offset: number, depth: number): void {
  noteWords(names, text, offset)
  const [opening, keyword] = OPENING.exec(text) ?? []
  const code = opening ? text.slice(opening.length, -1) : text
  if (DECLARING.has(keyword)) expressions.declare(code, opening!.includes('#') ? depth + 1 : depth)
  else expressions.add(code)
}

function noteTag(markup: Markup, { name: element, start, attributes }: Tag, depth: number): void {
  const { names, expressions } = markup
  if (!/^[a-z][\w:-]*$/.test(element)) noteWords(names, element, start + 1)
  for (const { name, value, start: from, end } of attributes) {
    // `use:tooltip`, or `bind:value` for `bind:value={value}`.
    if (name.includes(':')) noteWords(names, name, from)
    if (name.startsWith('bind:')) noteWords(markup.bound, value || name, from)
    if (name.startsWith('let:')) expressions.declare(`${name} ${value}`, depth + 1)
    if (value.includes('{')) noteBraces(markup, value, end - value.length, depth)
  }
}

/** The offset past the component's `<style>`. Svelte parses the CSS, so a string or a comment may hold `</style>`. */
function pastStyle(source: string, tag: Tag): number {
  const isCss = (valueOf(tag, 'lang') ?? 'css') === 'css'
  for (let offset = tag.end; ;) {
    const match = matchAt(STYLE_TOKEN, source, offset)
    if (!match) return source.length
    const { 0: token, index } = match
    offset = index + token.length
    if (token.startsWith('</')) return offset
    if (!isCss) continue
    if (token === '/*') offset = past('*/', source, offset)
    else if (token === '<!--') offset = past('-->', source, offset)
    else if (token === 'url(') offset = past(')', source, offset)
    else if (token === '"' || token === "'") offset = pastLiteral(source, index)
  }
}

function readScript(source: string, tag: Tag): ScriptBlock {
  const closing = matchAt(SCRIPT_END, source, tag.end)
  const end = closing?.index ?? source.length
  const isInstance = valueOf(tag, 'module') === undefined && valueOf(tag, 'context') !== 'module'
  return { start: tag.end, end, after: end + (closing?.[0].length ?? 0), lang: valueOf(tag, 'lang'), isInstance }
}

/** Finds the script blocks of a `.svelte` file, and the names that the rest of it uses. */
export function scanSvelte(source: string): Markup {
  const markup: Markup = { expressions: new Expressions(), scripts: [], names: new Map(), bound: new Map() }
  const { scripts, names } = markup
  const open = new OpenElements()
  for (let offset = 0; ;) {
    const index = matchAt(NEXT, source, offset)?.index
    if (index === undefined) return markup
    markup.expressions.leave(open.depth)
    const parent = open.innermost
    if (source[index] === '{') {
      const sign = parent === 'textarea' ? undefined : matchAt(BLOCK, source, index)?.[1]
      offset = sign === '/' ? past('}', source, index) : pastBraces(source, index)
      if (sign === '/') open.close(OPEN_BLOCK)
      else noteBraces(markup, source.slice(index, offset), index, open.depth)
      if (sign === '#') open.add(OPEN_BLOCK)
      continue
    }
    // It has expressions, but no tags.
    if (parent === 'textarea') {
      offset = index + 1
      if (!matchAt(TEXTAREA_END, source, index)) continue
      offset = past('>', source, index)
      open.close(parent)
      continue
    }

    const tag = readTag(source, index, !!parent || !matchAt(TOP_LEVEL_TAG, source, index))
    offset = tag?.end ?? (source.startsWith('<!--', index) ? past('-->', source, index + 4) : index + 1)
    if (!tag) continue
    if (tag.isClosing) {
      open.close(tag.name)
      continue
    }
    noteTag(markup, tag, open.depth)
    if (parent && ENDED_BY.get(parent)?.test(tag.name)) open.close(parent)
    if (tag.isSelfClosing || VOID.test(tag.name)) continue
    if (tag.name !== 'script' && tag.name !== 'style') open.add(tag.name)
    else if (parent) offset = past(`</${tag.name}>`, source, offset)
    else if (tag.name === 'style') offset = pastStyle(source, tag)
    else {
      // A preprocessor may put another file's code there, which can use any name.
      if (valueOf(tag, 'src') !== undefined) names.set(ANY_NAME, tag.start)
      const script = readScript(source, tag)
      scripts.push(script)
      offset = script.after
    }
  }
}
