import { refuseCycle } from '../error.ts'

const building: { readonly name: string }[] = []

/**
 * Wraps the function that builds a part, so that it refuses to run inside itself. A part is built where it is used,
 * so a cycle of parts shows here, before any document is linked.
 */
export function refuseReentry<Params extends unknown[], Result>(
  name: string,
  build: (...params: Params) => Result,
): (...params: Params) => Result {
  // Two parts may have one name.
  const part = { name }
  return (...params) => {
    if (building.includes(part)) refuseCycle(building.slice(building.indexOf(part)).map((each) => each.name))
    building.push(part)
    try {
      return build(...params)
    } finally {
      building.pop()
    }
  }
}
