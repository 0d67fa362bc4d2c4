/** More than a schema has, so only names that come from input can fill a map. */
const MAX_KEPT = 10_000

/** Gives a function that runs `build` once for each name, and starts afresh when it knows too many. */
export function remember<Result>(build: (name: string) => Result): (name: string) => Result {
  const kept = new Map<string, Result>()
  return (name) => {
    if (!kept.has(name)) {
      if (kept.size === MAX_KEPT) kept.clear()
      kept.set(name, build(name))
    }
    return kept.get(name)!
  }
}
