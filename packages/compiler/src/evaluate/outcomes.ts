import { BUILDER_ERROR } from '@gqlfold/runtime/tooling'
import type { Located } from '../modules/module.ts'
import { pinpoint } from './pinpoint.ts'

/** Thrown when a call cannot be evaluated while building. It is no `Error`: a stack would only cost time. */
export class Dynamic {
  readonly reason: string
  readonly hint: string
  readonly at: Located
  /** Whether the call is left only because it is run by a test, so that `strict` has no quarrel with it. */
  readonly isForTest: boolean
  /** Whether a limit stopped the compiler, so that trying another way would only cost time. */
  readonly isPastLimit: boolean

  constructor(at: Located, reason: string, hint: string, { isForTest = false, isPastLimit = false } = {}) {
    this.isPastLimit = isPastLimit
    this.at = at
    this.isForTest = isForTest
    this.reason = reason
    this.hint = hint
  }
}

/** Thrown when the runtime refuses a static call. */
export class Mistake {
  readonly message: string
  readonly at: Located
  /** Whether it lies under a run-time test, so that the app may never meet it. */
  readonly isInBranch: boolean

  constructor(at: Located, message: string, { isInBranch = false } = {}) {
    this.isInBranch = isInBranch
    this.at = at
    this.message = message
  }
}

export type Refusal = Dynamic | Mistake

export const isRefusal = (outcome: unknown): outcome is Refusal =>
  outcome instanceof Dynamic || outcome instanceof Mistake

/** Gives an error of the runtime's its place in the source. Other errors pass unchanged. */
export const placed = (error: unknown, at: Located, lastCallback?: Located): unknown =>
  error instanceof Error && error.name === BUILDER_ERROR
    ? new Mistake(pinpoint(error.message, at, lastCallback), error.message)
    : error

/** Whatever else goes wrong would go wrong in the app too, or is past the compiler's limits: the runtime has the last word. */
export function attempt<Result>(call: Located, run: () => Result): Result | Refusal {
  try {
    return run()
  } catch (thrown) {
    const error = placed(thrown, call)
    return isRefusal(error) ? error : new Dynamic(call, `evaluating it fails with "${String(error)}"`, HINTS.simplify)
  }
}

/** Leaves the call to the runtime, naming the syntax that stopped the interpreter. */
export function unsupported(node: Located['node'], { module }: Pick<Located, 'module'>, what?: string): never {
  const words = node.type.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()
  throw new Dynamic({ node, module }, `${what ?? `this ${words}`} is not evaluated while building`, HINTS.simplify)
}

export const HINTS = {
  variable: 'Pass the value as a GraphQL variable, or use it only to test whether to select something.',
  constant: 'Declare it with const, or pass the value as a GraphQL variable.',
  freeze: 'Wrap it in Object.freeze, or give the call a copy of its own.',
  export: 'Export it as a primitive, a function, frozen or "as const".',
  simplify: 'Write this part with literals, const, if, switch, for…of and return.',
  fragment: 'Define the fragment as a const at the top level of a module, and import it here.',
} as const
