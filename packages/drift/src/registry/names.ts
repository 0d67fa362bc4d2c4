export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** Makes `update_book` and `updateBook` equal. */
export const squash = (name: string): string => name.replaceAll('_', '').toLowerCase()

/** `publisher.homeURL` is `Publisher Home URL`. */
export const labelOf = (path: string): string =>
  path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z]{2})/g, '$1 $2')
    .split(/[ ._]+/)
    .filter(Boolean)
    .map(capitalize)
    .join(' ') || path

/** The usual name of the root field that lists a type: `categories` for `Category`. */
export const pluralOf = (typeName: string): string =>
  typeName
    .replace(/^./, (first) => first.toLowerCase())
    .replace(/([^aeiou])y$/, '$1ie')
    .replace(/(s|x|z|ch|sh)$/, '$1e') + 's'

const IRREGULAR: readonly [ending: RegExp, plural: string][] = [
  [/person$/, 'people'],
  [/child$/, 'children'],
  [/man$/, 'men'],
  [/ouse$/, 'ice'],
  [/oo(se|th|t)$/, 'ee$1'],
  [/ox$/, 'oxen'],
  [/fe?$/, 'ves'],
  [/us$/, 'i'],
  [/is$/, 'es'],
  [/(um|on)$/, 'a'],
  [/[ei]x$/, 'ices'],
  [/a$/, 'ae'],
  [/o$/, 'oes'],
  [/z$/, 'zzes'],
]

/** Every plural that a type's name may have, squashed: `people` and `persons`. */
export function pluralsOf(typeName: string): string[] {
  const noun = squash(typeName)
  const irregular = IRREGULAR.filter(([ending]) => ending.test(noun)).map(([ending, plural]) =>
    noun.replace(ending, plural),
  )
  return [squash(pluralOf(typeName)), `${noun}s`, ...irregular]
}

/**
 * Gives each path a key, beside those that are `settled` or `reserved`. Where two would share one, the shorter path keeps it and the
 * other is joined by `$`, which no GraphQL name holds. So neither depth nor the schema's order moves a key.
 */
export function assignKeys(
  paths: readonly string[],
  settled?: ReadonlyMap<string, string>,
  reserved: readonly string[] = [],
): Map<string, string> {
  const keys = new Map(settled)
  const taken = new Set([...keys.values(), ...reserved])
  const ranked = paths
    .filter((path) => !keys.has(path))
    .map((path) => ({ path, parts: path.split('.') }))
    .sort((a, b) => a.parts.length - b.parts.length || (a.path < b.path ? -1 : 1))
  for (const { path, parts } of ranked) {
    const usual = parts[0] + parts.slice(1).map(capitalize).join('')
    const key = taken.has(usual) ? (parts.length > 1 ? parts.join('$') : `${path}$`) : usual
    keys.set(path, key)
    taken.add(key)
  }
  return keys
}
