import { MAX_DEPTH, refuseNesting } from '../error.ts'

let depth = 0

/** Runs `build` one level further down, and refuses well before the stack would overflow. */
export function nested<Result>(where: string, build: () => Result): Result {
  if (depth >= MAX_DEPTH) refuseNesting(where)
  depth++
  try {
    return build()
  } finally {
    depth--
  }
}
