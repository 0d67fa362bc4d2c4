/** The kind of a value, as in `Map`, `Array` or `Function`. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1)

/**
 * How a message shows a value that was given in place of text. A function, or what may hold one, goes by its kind:
 * while building, its source would be the compiler's own.
 */
export function describe(value: unknown): string {
  const isPrimitive = value === null || (typeof value !== 'object' && typeof value !== 'function')
  return isPrimitive ? `"${String(value)}"` : tagOf(value)
}
