import { ANY_NAME, matchAt, noteWords, past, readRawText, readTag, valueOf, type Markup, type Tag } from './markup.ts'

const NEXT = /<|\{\{/g
const DIRECTIVE = /^(v-|[:@#.])/
/** Elements whose names are also likely names of variables. Vue never takes one for a component. */
const NATIVE = /^(a|b|i|p|q|s|u|data|details|form|header|input|label|link|main|option|select|summary|table|title)$/

/** `book-card` may stand for `bookCard` or for `BookCard`. */
function noteSpellings(names: Markup['names'], text: string, offset: number): void {
  const camel = text.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  for (const spelling of [text, camel, camel.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())])
    noteWords(names, spelling, offset)
}

function noteTag(names: Markup['names'], { name: element, start, attributes }: Tag): void {
  if (!NATIVE.test(element)) noteSpellings(names, element, start + 1)
  for (const { name, value, start: from, end } of attributes) {
    if (name === 'is') noteSpellings(names, value, from)
    if (name === 'ref' || DIRECTIVE.test(name)) noteWords(names, value, end - value.length - 1)
    // A directive of the user's, a dynamic argument, or `:title` for `:title="title"`.
    if (name.startsWith('v-')) noteSpellings(names, name.replace(/[:.].*/, ''), from)
    if (DIRECTIVE.test(name) && (!value || name.includes('['))) noteSpellings(names, name.replace(/^\./, ''), from)
  }
}

/** Notes the names in a `<template>`, and gives the offset past its end. */
function scanTemplate(source: string, start: number, names: Markup['names']): number {
  let offset = start
  for (let depth = 1; depth > 0;) {
    const index = matchAt(NEXT, source, offset)?.index
    if (index === undefined) return source.length
    const tag = readTag(source, index, false)
    if (tag) {
      offset = tag.end
      if (!tag.isClosing) noteTag(names, tag)
      if (tag.name === 'template' && !tag.isSelfClosing) depth += tag.isClosing ? -1 : 1
      // Under `v-pre`, braces are text and need not be closed.
      if (valueOf(tag, 'v-pre') !== undefined && !tag.isSelfClosing) {
        const { end } = readRawText(source, tag)
        if (end < source.length && !source.slice(offset, end).includes('<template')) offset = end
      }
    } else if (source.startsWith('<!--', index)) offset = past('-->', source, index)
    else if (source[index] === '{') {
      offset = past('}}', source, index)
      noteWords(names, source.slice(index, offset), index)
    } else offset = index + 1
  }
  return offset
}

/** Finds the script blocks of a `.vue` file, and the names that the rest of it uses. */
export function scanVue(source: string): Markup {
  const markup: Markup = { scripts: [], names: new Map() }
  const { scripts, names } = markup
  for (let offset = source.indexOf('<'); offset >= 0; offset = source.indexOf('<', offset)) {
    const tag = readTag(source, offset, false)
    if (!tag || tag.isClosing || tag.isSelfClosing) {
      offset = tag?.end ?? (source.startsWith('<!--', offset) ? past('-->', source, offset) : offset + 1)
      if (tag?.name === 'template' && valueOf(tag, 'src')) names.set(ANY_NAME, tag.start)
      continue
    }
    const lang = valueOf(tag, 'lang')
    const hasSrc = valueOf(tag, 'src') !== undefined
    if (tag.name === 'template' && hasSrc) names.set(ANY_NAME, tag.start)
    if (tag.name === 'template' && (lang ?? 'html') === 'html') {
      offset = scanTemplate(source, tag.end, names)
      continue
    }
    const block = readRawText(source, tag)
    const text = source.slice(block.start, block.end)
    offset = block.after
    if (tag.name === 'template') noteSpellings(names, text, block.start)
    else if (tag.name === 'style') {
      for (const { 0: bound, index } of text.matchAll(/v-bind\s*\([^;]*/g)) noteWords(names, bound, block.start + index)
    } else if (tag.name === 'script' && !hasSrc && text.trim()) {
      const isInstance = (valueOf(tag, 'setup') ?? valueOf(tag, 'vapor')) !== undefined
      scripts.push({ ...block, lang, isInstance })
    }
  }
  return markup
}
