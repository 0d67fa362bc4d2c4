import { Expressions } from './expressions.ts'
import {
  ANY_NAME,
  isClosingTag,
  matchAt,
  noteWords,
  OpenElements,
  past,
  readRawText,
  readTag,
  valueOf,
  type Markup,
  type Tag,
} from './markup.ts'

const NEXT = /<|\{\{/g
const TAG_START = /<\/?[a-z]/iy
const SPACED_CLOSING_TAG = /<\/\s+([^\s>]+)/y
/** Vue skips the character after `<!` unread, even a `>`. */
const IGNORED_TAG = /<!-?[^]|<[?/]/y
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/
const PRE = /^v-pre($|[:.])/
const DECLARING = /^(v-for|v-slot|#)/
/** `:b` stands for `:b="b"`. */
const SAME_NAME = /^(?::|v-bind:)([\w$]+)/
const DIRECTIVE = /^(v-|[:@#.])/
/** Elements whose names are also likely names of variables. Vue never takes one for a component. */
const NATIVE = /^(a|b|i|p|q|s|u|data|details|form|header|input|label|link|main|option|select|summary|table|title)$/

/** `book-card` may stand for `bookCard` or for `BookCard`. */
function noteSpellings(names: Markup['names'], text: string, offset: number): void {
  const camel = text.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  for (const spelling of [text, camel, camel.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())])
    noteWords(names, spelling, offset)
}

function noteTag(
  { names, bound, expressions }: Markup,
  { name: element, start, attributes }: Tag,
  depth: number,
): void {
  for (const { name, value } of attributes) if (DECLARING.test(name)) expressions.declare(value, depth + 1)
  if (!NATIVE.test(element)) noteSpellings(names, element, start + 1)
  for (const { name, value, start: from, end } of attributes) {
    if (name === 'ref' || name.startsWith('v-model')) noteWords(bound, value, from)
    if (name === 'is') noteSpellings(names, value, from)
    if (name === 'ref' || DIRECTIVE.test(name)) noteWords(names, value, end - value.length - 1)
    if (DIRECTIVE.test(name) && !DECLARING.test(name)) expressions.add(value || (SAME_NAME.exec(name)?.[1] ?? ''))
    // A directive of the user's, a dynamic argument, or `:title` for `:title="title"`.
    if (name.startsWith('v-')) noteSpellings(names, name.replace(/[:.].*/, ''), from)
    if (DIRECTIVE.test(name) && (!value || name.includes('['))) noteSpellings(names, name.replace(/^\./, ''), from)
  }
}

/** To Vue, `<$5` is text and `</ p>` is a tag. */
function readVueTag(source: string, start: number): Tag | undefined {
  if (matchAt(TAG_START, source, start)) return readTag(source, start, false)
  const name = matchAt(SPACED_CLOSING_TAG, source, start)?.[1]
  if (!name) return undefined
  return { name, isClosing: true, isSelfClosing: false, attributes: [], start, end: past('>', source, start) }
}

/** The offset past what begins with `<` and is not a tag: a comment or its like, or else that one character. */
function pastNonTag(source: string, start: number): number {
  if (source.startsWith('<!--', start)) return past('-->', source, start)
  if (source.startsWith('<![CDATA[', start)) return past(']]>', source, start)
  const opening = matchAt(IGNORED_TAG, source, start)?.[0]
  return opening ? past('>', source, start + opening.length) : start + 1
}

/** Notes the names in a `<template>`, and gives the offset past its end. */
function scanTemplate(source: string, template: Tag, markup: Markup): number {
  const open = new OpenElements()
  /** The depth of the element with `v-pre`, under which braces are text and need not be closed. */
  let preDepth = Infinity
  /** The `<textarea>` or `<title>` that is open: it has interpolations, but no tags. */
  let textElement: string | undefined
  const enter = ({ name, attributes }: Tag): void => {
    open.add(name.toLowerCase())
    if (attributes.some((attribute) => PRE.test(attribute.name))) preDepth = Math.min(preDepth, open.depth)
  }

  enter(template)
  let offset = template.end
  while (open.depth) {
    const index = matchAt(NEXT, source, offset)?.index
    if (index === undefined) return source.length
    markup.expressions.leave(open.depth)
    const isUnderPre = open.depth >= preDepth
    offset = index + 1
    if (source[index] === '{') {
      if (isUnderPre) continue
      offset = past('}}', source, index)
      noteWords(markup.names, source.slice(index, offset), index)
      markup.expressions.add(source.slice(index + 2, offset - 2))
      continue
    }
    if (textElement && !isClosingTag(source, index, textElement)) continue
    textElement = undefined

    const tag = readVueTag(source, index)
    offset = tag?.end ?? pastNonTag(source, index)
    if (!tag) continue
    if (tag.isClosing) {
      open.close(tag.name.toLowerCase())
      if (open.depth < preDepth) preDepth = Infinity
      continue
    }
    if (!isUnderPre) noteTag(markup, tag, open.depth)
    if (tag.isSelfClosing || VOID.test(tag.name)) continue
    const isHtml = !open.has('svg') && !open.has('math')
    if (isHtml && (tag.name === 'script' || tag.name === 'style')) offset = readRawText(source, tag).after
    else enter(tag)
    if (isHtml && (tag.name === 'textarea' || tag.name === 'title')) textElement = tag.name
  }
  return offset
}

/** Finds the script blocks of a `.vue` file, and the names that the rest of it uses. */
export function scanVue(source: string): Markup {
  const markup: Markup = { expressions: new Expressions(), scripts: [], names: new Map(), bound: new Map() }
  const { scripts, names } = markup
  for (let offset = 0; ;) {
    const index = matchAt(NEXT, source, offset)?.index
    if (index === undefined) return markup
    const tag = readVueTag(source, index)
    if (!tag || tag.isClosing || tag.isSelfClosing) {
      offset = tag?.end ?? (source[index] === '{' ? past('}}', source, index) : pastNonTag(source, index))
      if (tag?.name === 'template' && valueOf(tag, 'src')) names.set(ANY_NAME, tag.start)
      continue
    }
    const lang = valueOf(tag, 'lang')
    const hasSrc = valueOf(tag, 'src') !== undefined
    if (tag.name === 'template' && hasSrc) names.set(ANY_NAME, tag.start)
    if (tag.name === 'template' && (!lang || lang === 'html')) {
      offset = scanTemplate(source, tag, markup)
      continue
    }
    const block = readRawText(source, tag)
    const text = source.slice(block.start, block.end)
    offset = block.after
    if (tag.name === 'template') {
      noteSpellings(names, text, block.start)
      noteSpellings(markup.bound, text, block.start)
      markup.expressions.add(text)
    } else if (tag.name === 'style') {
      for (const { 0: bound, index } of text.matchAll(/v-bind\s*\([^;]*/g)) noteWords(names, bound, block.start + index)
    } else if (tag.name === 'script' && !hasSrc && text.trim()) {
      const isInstance = (valueOf(tag, 'setup') ?? valueOf(tag, 'vapor')) !== undefined
      scripts.push({ ...block, lang, isInstance })
    }
  }
}
