/** Splits text such as `query Shelf` or `on Book` into its keyword and all that follows. */
export function splitHeading(heading: unknown): [keyword: string, rest: string | undefined] {
  const text = typeof heading === 'string' ? heading.trim() : ''
  const space = text.search(/\s/)
  return space < 0 ? [text, undefined] : [text.slice(0, space), text.slice(space).trimStart()]
}
