/**
 * A hash of text or of a tree. It ignores what differs between equal trees: locations, key order, empty lists.
 * It ends the keys that apps persist, so it may not change.
 */
export function fingerprint(source: unknown): string {
  const text = JSON.stringify(source, (_key, value) => (value?.kind ? significantEntries(value) : value))
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (hash * 131 + text.charCodeAt(index)) % 9_999_999_999_999
  return hash.toString(36)
}

const significantEntries = (node: Record<string, { length?: number } | undefined>): unknown[] =>
  Object.entries(node)
    .filter(([key, value]) => key !== 'loc' && value && value.length !== 0)
    .sort()
