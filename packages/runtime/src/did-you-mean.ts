/** A sentence, with a space before it, that offers the known name nearest to a misspelt one. Empty if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest: string | undefined
  let limit = Math.floor(name.length * 0.4) + 1
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > limit) continue
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits > limit) continue
    nearest = candidate
    limit = edits - 1
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`
}

function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)))
    }
    row = next
  }
  return row.at(-1)!
}
