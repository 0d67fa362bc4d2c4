import { positionsIn, Unreadable } from './unreadable.ts'

const MAX_CHARACTERS = 20_000_000

/** A tree takes up to 500 bytes a token while it is folded, and has to fit in a heap of 1 GB. */
export const MAX_TOKENS = 1_500_000

const SPACE = 32
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))))

/** Counts the words and punctuation marks of a file, or refuses it at the place where it passes a limit. */
export function countTokens(source: string): number | Unreadable {
  const refuse = (offset: number, limit: number, unit: string): Unreadable =>
    new Unreadable(
      positionsIn(source.slice(0, offset))(offset),
      `it is past the limit of ${limit.toLocaleString('en')} ${unit}`,
      'Split the file, or move its data to a .json file.',
    )
  let tokens = 0
  let wasInWord = false
  for (let offset = 0; offset < source.length; offset++) {
    if (offset === MAX_CHARACTERS) return refuse(offset, MAX_CHARACTERS, 'characters')
    const code = source.charCodeAt(offset)
    const isInWord = code >= IS_IN_WORD.length || IS_IN_WORD[code] === 1
    if (code > SPACE && !(isInWord && wasInWord) && ++tokens > MAX_TOKENS) return refuse(offset, MAX_TOKENS, 'tokens')
    wasInWord = isInWord
  }
  return tokens
}
