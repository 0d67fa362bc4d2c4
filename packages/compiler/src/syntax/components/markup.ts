import type { Expressions } from './expressions.ts'

/** A stretch of a file's text. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Attribute extends Span {
  readonly name: string
  /** Without its quotes. */
  readonly value: string
}

/** An opening or a closing tag. */
export interface Tag extends Span {
  readonly name: string
  readonly isClosing: boolean
  readonly isSelfClosing: boolean
  readonly attributes: Attribute[]
}

/** A `<script>` that belongs to a component. The span is that of its code. */
export interface ScriptBlock extends Span {
  /** Whether it runs for each instance, and not once for the module. */
  readonly isInstance: boolean
  readonly lang: string | undefined
  /** Where its closing tag ends. */
  readonly after: number
}

export interface Markup {
  readonly expressions: Expressions
  readonly scripts: ScriptBlock[]
  /** Each name that the markup may use, with the offset of its first mention. It errs towards too many. */
  readonly names: Map<string, number>
  /** Those that the framework may assign to, as it does for `bind:value` and `v-model`. */
  readonly bound: Map<string, number>
}

/** Stands for every name, where part of a component is in another file. */
export const ANY_NAME = '*'

// Nothing here may read the same text over and over, so what is never closed is consumed, and not tried again further
// on. No pattern repeats a group or a Unicode class: the engine's stack would grow with each character.
const WORD_START = /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_]/gu
const WORD_END = /[^\p{ID_Continue}$]/gu
const TAG_START = /<(\/?)(?=[\p{L}_$])/uy
const TAG_NAME = /[^\s/>]*/y
const ATTRIBUTE_NAME = /[^\s=/>]+/y
const EQUALS = /\s*=\s*/y
const SPACE = /\s/
const SCRIPT_TOKEN = /\/[/*]|\.\.\.|\+\+|--|[#@]?[\w$]+|\S/g
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g
const LINE_END = /[\n\r\u2028\u2029]/g
/** Words that a value follows: JavaScript's, and those of Svelte's tags. */
const BEFORE_VALUE = /^([#@]\w+|await|case|delete|do|else|if|in|instanceof|new|return|throw|typeof|void|yield)$/
const VALUE_END = /^\.$|[\w$\]`\x80-\uffff]$/
const BEFORE_CONDITION = /^(if|for|while)$/
/** Far more than a component has, and far less than a `Map` can hold. */
const MAX_NAMES = 100_000

export function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(source)
}

/** The offset just past the next `text`, or the end of the file. */
export function past(text: string, source: string, offset: number): number {
  const index = source.indexOf(text, offset)
  return index < 0 ? source.length : index + text.length
}

export const valueOf = ({ attributes }: Tag, name: string): string | undefined =>
  attributes.find((attribute) => attribute.name === name)?.value

/** Notes the words of some code, apart from the names of properties. */
export function noteWords(names: Markup['names'], code: string, offset: number): void {
  for (let first = matchAt(WORD_START, code, 0); first;) {
    const end = matchAt(WORD_END, code, first.index)?.index ?? code.length
    const word = names.size < MAX_NAMES ? code.slice(first.index, end) : ANY_NAME
    if (!names.has(word)) names.set(word, offset + first.index)
    first = matchAt(WORD_START, code, end)
  }
}

/** The offset just past the string or the regular expression at `start`. One that is not closed ends with its line. */
export function pastLiteral(source: string, start: number): number {
  const delimiter = source[start]
  let isInClass = false
  for (let offset = start + 1; offset < source.length; offset++) {
    const character = source[offset]
    if (character === '\n' || (character === delimiter && !isInClass)) return offset + 1
    if (character === '\\') offset += source.startsWith('\r\n', offset + 1) ? 2 : 1
    else if (delimiter === '/' && (character === '[' || character === ']')) isInClass = character === '['
  }
  return source.length
}

/** The offset just past the brace that closes the one at `start`. Braces in strings and comments do not count. */
export function pastBraces(source: string, start: number): number {
  const open = ['{']
  /** For each open parenthesis, whether a statement follows it. */
  const conditions: boolean[] = []
  /** Whether a slash would begin a regular expression, and not divide. */
  let expectsValue = true
  let previous = '{'
  let offset = start + 1
  while (open.length) {
    const isInTemplate = open.at(-1) === '`'
    const match = matchAt(isInTemplate ? TEMPLATE_TOKEN : SCRIPT_TOKEN, source, offset)
    if (!match) return source.length
    const { 0: token, index } = match
    offset = index + token.length
    if (token === '//' || token === '/*') {
      offset = token === '/*' ? past('*/', source, offset) : (matchAt(LINE_END, source, offset)?.index ?? source.length)
      continue
    }
    if (token === (isInTemplate ? '`' : '}')) open.pop()
    else if (token === '{' || token === '${' || token === '`') open.push(token)
    // Outside any function, `if` is that of Svelte's `{:else if}`.
    else if (token === '(') conditions.push(open.length > 1 && BEFORE_CONDITION.test(previous))

    if (token === '"' || token === "'" || (token === '/' && expectsValue)) {
      offset = pastLiteral(source, index)
      expectsValue = false
    } else if (token === ')') expectsValue = conditions.pop() ?? false
    else if (BEFORE_VALUE.test(token)) expectsValue = previous !== '.'
    // These three stand before a value or after one, and so change nothing.
    else if (token !== '!' && token !== '++' && token !== '--') expectsValue = !VALUE_END.test(token)
    previous = token
  }
  return offset
}

/** Reads the attribute value at `start`. The end is past its closing quote. */
function readValue(source: string, start: number, hasBraces: boolean): { value: string; end: number } {
  const first = source[start]
  // To Svelte, a script's quote that nothing closes is text. This search fails at most once for each kind of quote.
  const quote = (first === '"' || first === "'") && source.includes(first, start + 1) ? first : undefined
  const from = quote ? start + 1 : start
  let offset = from
  while (offset < source.length) {
    const character = source[offset]!
    if (quote ? character === quote : character === '>' || SPACE.test(character)) break
    // In HTML, and so in Vue, this slash is part of the value.
    if (!quote && hasBraces && offset > from && source.startsWith('/>', offset)) break
    offset = hasBraces && character === '{' ? pastBraces(source, offset) : offset + 1
  }
  return { value: source.slice(from, offset), end: quote ? offset + 1 : offset }
}

function readAttribute(source: string, start: number, hasBraces: boolean): Attribute | undefined {
  if (hasBraces && source[start] === '{') {
    const end = pastBraces(source, start)
    return { name: '', value: source.slice(start, end), start, end }
  }
  const name = matchAt(ATTRIBUTE_NAME, source, start)?.[0]
  if (!name) return undefined
  const nameEnd = start + name.length
  const equals = matchAt(EQUALS, source, nameEnd)?.[0]
  const { value, end } = equals ? readValue(source, nameEnd + equals.length, hasBraces) : { value: '', end: nameEnd }
  return { name, value, start, end }
}

/** Reads the tag at `start`, if there is one. With `hasBraces`, it may hold `{expressions}` and comments. */
export function readTag(source: string, start: number, hasBraces: boolean): Tag | undefined {
  const [opening, slash] = matchAt(TAG_START, source, start) ?? []
  if (!opening) return undefined
  const name = matchAt(TAG_NAME, source, start + opening.length)![0]
  const attributes: Attribute[] = []
  let offset = start + opening.length + name.length
  if (slash) return { name, isClosing: true, isSelfClosing: false, attributes, start, end: past('>', source, offset) }

  let isSelfClosing = false
  // Vue forgives `<p </p>`.
  while (offset < source.length && source[offset] !== '>' && !source.startsWith('</', offset)) {
    isSelfClosing = source.startsWith('/>', offset)
    if (hasBraces && source.startsWith('//', offset)) offset = past('\n', source, offset)
    else if (hasBraces && source.startsWith('/*', offset)) offset = past('*/', source, offset + 2)
    else {
      const attribute = readAttribute(source, offset, hasBraces)
      if (attribute) attributes.push(attribute)
      offset = attribute?.end ?? offset + 1
    }
  }
  const end = source[offset] === '>' ? offset + 1 : Math.min(offset, source.length)
  return { name, isClosing: false, isSelfClosing, attributes, start, end }
}

/** Whether the element of this name is closed at `offset`, by HTML's rules. */
export function isClosingTag(source: string, offset: number, name: string): boolean {
  if (!source.startsWith('</', offset)) return false
  const found = matchAt(TAG_NAME, source, offset + 2)![0]
  return (
    found.length === name.length &&
    found.toLowerCase() === name.toLowerCase() &&
    source[offset + 2 + found.length] !== '/'
  )
}

/** The content of an element that holds no markup, and the offset past its closing tag. */
export function readRawText(source: string, { name, end: start }: Tag): Span & { after: number } {
  for (let end = source.indexOf('</', start); end >= 0; end = source.indexOf('</', end + 2))
    if (isClosingTag(source, end, name)) return { start, end, after: past('>', source, end) }
  return { start, end: source.length, after: source.length }
}

/** The elements that a scanner is inside. They are counted by name, so a stray closing tag costs no search. */
export class OpenElements {
  readonly #names: string[] = []
  readonly #counts = new Map<string, number>()

  get depth(): number {
    return this.#names.length
  }

  get innermost(): string | undefined {
    return this.#names.at(-1)
  }

  has(name: string): boolean {
    return !!this.#counts.get(name)
  }

  add(name: string): void {
    this.#names.push(name)
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1)
  }

  /** Closes the innermost element of a name, and those that were left open inside it, as `<li>` may be. */
  close(name: string): void {
    if (!this.has(name)) return
    let closed: string
    do {
      closed = this.#names.pop()!
      this.#counts.set(closed, this.#counts.get(closed)! - 1)
    } while (closed !== name)
  }
}
