/** A cursor over the tokens of GraphQL text. At the end of the text, the token is `''`. */
export interface Tokens {
  peek(): string
  next(): string
  /** Steps over the next token, if it is this one. */
  take(token: string): boolean
}

// A comment, a string's opening quotes, a spread, a number, a name, or any other mark. `\s` covers a byte-order mark.
const TOKEN = /#[^\n\r]*|"""|\.\.\.|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?\w*|\w+|[^\s,]/g

/**
 * Splits GraphQL text into tokens, in one pass, and drops comments and commas. It refuses nothing: a character that
 * GraphQL does not have is a token of its own, and so are the quotes of a string that never ends, which end the text.
 * A string may be in single quotes, as a variable's default may.
 */
export function tokenize(text: string): Tokens {
  let position = 0

  function scan(): string {
    TOKEN.lastIndex = position
    let match = TOKEN.exec(text)
    while (match?.[0].startsWith('#')) match = TOKEN.exec(text)
    if (!match) return ''

    const [token] = match
    position = TOKEN.lastIndex
    if (!isQuoted(token)) return token
    const end = endOfString(text, position, token)
    position = end ?? text.length
    return end ? text.slice(match.index, end) : token
  }

  let current = scan()

  function next(): string {
    const token = current
    current = scan()
    return token
  }

  function take(token: string): boolean {
    if (current !== token) return false
    next()
    return true
  }

  return { peek: () => current, next, take }
}

export const isQuoted = (token: string): boolean => /^["']/.test(token)

// A loop, since a pattern would keep a place to go back to for each character, and run out of room on a long string.
function endOfString(text: string, start: number, quotes: string): number | undefined {
  // A block string has one escape, and takes any other backslash as it stands.
  const escape = quotes === '"""' ? '\\"""' : '\\'
  let position = start
  while (position < text.length) {
    if (text.startsWith(quotes, position)) return position + quotes.length
    position += text.startsWith(escape, position) ? quotes.length + 1 : 1
  }
  return undefined
}
