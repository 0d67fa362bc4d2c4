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
  readonly scripts: ScriptBlock[]
  /** Each name that the markup may use, with the offset of its first mention. It errs towards too many. */
  readonly names: Map<string, number>
}

/** Stands for every name, where part of a component is in another file. */
export const ANY_NAME = '*'

const WORD = /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu
const TAG_NAME = /<(\/?)([\p{L}_$][^\s/>]*)/uy
const ATTRIBUTE_NAME = /[^\s=/>]+/y
const EQUALS = /\s*=\s*/y
const SCRIPT_TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|[(,=:[!&|?]\s*\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/|[{}`]/g
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g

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
  for (const { 0: word, index } of code.matchAll(WORD)) if (!names.has(word)) names.set(word, offset + index)
}

/** The offset just past the brace that closes the one at `start`. Braces in strings and comments do not count. */
export function pastBraces(source: string, start: number): number {
  const open = ['{']
  let offset = start + 1
  while (open.length) {
    const isInTemplate = open.at(-1) === '`'
    const match = matchAt(isInTemplate ? TEMPLATE_TOKEN : SCRIPT_TOKEN, source, offset)
    if (!match) return source.length
    const [token] = match
    offset = match.index + token.length
    if (token === (isInTemplate ? '`' : '}')) open.pop()
    else if (token === '{' || token === '${' || token === '`') open.push(token)
  }
  return offset
}

/** Reads the tag at `start`, if there is one. With `hasBraces`, attributes may hold `{expressions}`. */
export function readTag(source: string, start: number, hasBraces: boolean): Tag | undefined {
  const [opening, slash, name] = matchAt(TAG_NAME, source, start) ?? []
  if (!opening) return undefined
  const attributes: Attribute[] = []
  let offset = start + opening.length
  const readValue = (): string => {
    const quote = /["']/.test(source[offset] ?? '') ? source[offset++] : undefined
    const from = offset
    const isOver = (): boolean =>
      quote ? source[offset] === quote : /^(\s|>|\/>)/.test(source.slice(offset, offset + 2))
    while (offset < source.length && !isOver())
      offset = hasBraces && source[offset] === '{' ? pastBraces(source, offset) : offset + 1
    return source.slice(from, quote ? offset++ : offset)
  }
  while (offset < source.length && source[offset] !== '>') {
    const from = offset
    const key = hasBraces && source[offset] === '{' ? '' : matchAt(ATTRIBUTE_NAME, source, offset)?.[0]
    if (key === undefined) {
      offset++
      continue
    }
    const equals = key && (matchAt(EQUALS, source, offset + key.length)?.[0] ?? '')
    offset += key.length + equals.length
    const value = !key || equals ? readValue() : ''
    attributes.push({ name: key, value, start: from, end: offset })
  }
  return {
    name: name!,
    isClosing: !!slash,
    isSelfClosing: source[offset - 1] === '/',
    attributes,
    start,
    end: offset + 1,
  }
}

/** The content of an element that holds no markup, and the offset past its closing tag. */
export function readRawText(source: string, { name, end: start }: Tag): Span & { after: number } {
  const closing = matchAt(new RegExp(`</${name.replace(/[^\w-]/g, '.')}\\s*>`, 'g'), source, start)
  const end = closing?.index ?? source.length
  return { start, end, after: end + (closing?.[0].length ?? 0) }
}
