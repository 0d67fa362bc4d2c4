/** Gives a function that runs `build` until it has succeeded, and from then on gives that result. */
export function once<Result>(build: () => Result): () => Result {
  let result: Result | undefined
  return () => (result ??= build())
}
