/** The name of every error that a mistake in a builder call raises. */
export const BUILDER_ERROR = 'GqlfoldError'

/** Reports a mistake in a builder call. */
export function fail(message: string): never {
  throw Object.assign(new Error(message), { name: BUILDER_ERROR })
}

/** How deep selections, lists and values may nest, all counted together. */
export const MAX_DEPTH = 128

export const refuseNesting = (where: string): never =>
  fail(`Nesting in ${where} is circular or past the limit of ${MAX_DEPTH} levels. Flatten it.`)

/** Reports a fragment that is reached from itself. `path` begins with it. */
export const refuseCycle = (path: readonly (string | undefined)[]): never =>
  fail(`Fragment "${path[0]}" uses itself: ${[...path, path[0]].join(' -> ')}.`)

export const refuseEmpty = (parent: string): never => fail(`The selection of "${parent}" is empty. Add a field.`)
