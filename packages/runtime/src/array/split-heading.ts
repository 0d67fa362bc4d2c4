/** Splits text such as `query Shelf` or `on Book` into its keyword and all that follows. */
export function splitHeading(heading: unknown): [keyword: string, rest: string | undefined] {
  const [, keyword, rest] = /(\S*)\s*(.+)?/s.exec(typeof heading === 'string' ? heading.trim() : '')!
  return [keyword!, rest]
}
