import { MAX_DEPTH } from '@gqlfold/runtime/tooling'
import { positionsIn, Unreadable } from './unreadable.ts'

/** The parser gives no place when nesting overwhelms it, so the brackets of the text are counted to find one. */
export function tooDeep(source: string, startLine: number, reason: string): Unreadable {
  const at = (offset: number): Unreadable['position'] => {
    const { line, column } = positionsIn(source)(offset)
    return { line: line + startLine - 1, column }
  }
  /** For each open bracket, how many lists that a function gives are open there: the levels of a selection. */
  const levels: number[] = []
  let isAfterArrow = false
  let deepest = { depth: 0, offset: 0 }
  for (let offset = 0; offset < source.length; offset++) {
    const character = source[offset]!
    isAfterArrow ||= source.startsWith('=>', offset)
    if (')]}'.includes(character)) levels.pop()
    if (!'([{'.includes(character)) continue
    const level = (levels.at(-1) ?? 0) + Number(character === '[' && isAfterArrow)
    if (character === '[') isAfterArrow = false
    if (level > MAX_DEPTH) {
      return new Unreadable(at(offset), `a selection is nested past the limit of ${MAX_DEPTH} levels`, 'Flatten it.', {
        isMistake: true,
      })
    }
    if (levels.push(level) > deepest.depth) deepest = { depth: levels.length, offset }
  }
  return new Unreadable(at(deepest.offset), reason, 'Move the inner levels to a constant or a fragment.')
}
