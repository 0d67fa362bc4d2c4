import { MAX_DEPTH, refuseNesting } from '../error.ts'

let depth = 0

/**
 * Runs `build` one level further down, and refuses well before the stack would overflow.
 * `input` is handed on, which spares a closure where this runs for every field.
 */
export function nested<Result, Input = undefined>(
  where: string,
  build: (input: Input) => Result,
  input?: Input,
): Result {
  if (depth >= MAX_DEPTH) refuseNesting(where)
  depth++
  try {
    return build(input as Input)
  } finally {
    depth--
  }
}
