/** The names of arguments that say which rows are meant, and hold none of their values. */
export const SELECTOR = /^(where|filters?|by|pk_?columns)$/i

/** Whether a path among the arguments is, or lies below, another. */
export const liesIn = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((name, index) => path[index] === name)
