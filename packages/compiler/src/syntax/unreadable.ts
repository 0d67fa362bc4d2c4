/** As the parser counts: lines from 1, and columns from 0. */
export interface Position {
  readonly line: number
  readonly column: number
}

/** Why a file has no tree, and where that shows. */
export class Unreadable {
  readonly position: Position
  readonly reason: string
  readonly hint: string
  /** Whether the runtime would refuse it too. */
  readonly isMistake: boolean

  constructor(position: Position, reason: string, hint: string, { isMistake = false } = {}) {
    this.isMistake = isMistake
    this.position = position
    this.reason = reason
    this.hint = hint
  }
}

/** Gives the function from an offset in a text to its position. */
export function positionsIn(source: string): (offset: number) => Position {
  const lineStarts = [0]
  for (let end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) lineStarts.push(end + 1)
  return (offset) => {
    let [low, high] = [0, lineStarts.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (lineStarts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - lineStarts[low]! }
  }
}
