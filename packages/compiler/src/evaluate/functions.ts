import type * as t from '@babel/types'
import type { Located } from '../modules/module.ts'
import type { PlainFunction } from '../syntax/nodes.ts'
import { MAX_CALL_DEPTH, MAX_STEPS, RUNTIME_STEPS } from './budget.ts'
import type { Interpreter } from './interpreter.ts'
import { placed, unsupported } from './outcomes.ts'
import { bindPattern } from './patterns.ts'
import { runBody } from './statements.ts'
import { closures, leaves, scopes, type Closure, type Frame } from './values.ts'

/** Turns the user's functions into real ones, which the runtime can call and whose bodies the interpreter runs. */
export class Functions {
  readonly #interpreter: Interpreter
  #depth = 0
  /** What callbacks have given to the runtime function that is running: its size, which was the last, and what that gave. */
  #given: { size: number; last?: Located; result?: unknown } = { size: 0 }

  constructor(interpreter: Interpreter) {
    this.#interpreter = interpreter
  }

  /** Runs a function of the runtime's. Gives its result, and the size of what callbacks returned to it. */
  lend(call: () => unknown, at: Located): [result: unknown, returned: number] {
    this.#interpreter.budget.spend(RUNTIME_STEPS, at.node, at.module)
    const outer = this.#given
    this.#given = { size: 0 }
    try {
      return [call(), this.#given.size]
    } catch (error) {
      // The runtime may have refused a choice where it wants a value, which is no mistake of the user's.
      if (error instanceof Error) this.#interpreter.forks?.requireRead(this.#given.result)
      throw placed(error, at, this.#given.last)
    } finally {
      this.#given = outer
    }
  }

  create(node: PlainFunction | t.ObjectMethod, frame: Frame): unknown {
    const interpreter = this.#interpreter
    const { budget } = interpreter
    const { module } = frame
    const at = { node, module }
    if (node.async || node.generator || module.reflective.has(node)) {
      return unsupported(node, frame, 'a function that is async, a generator, or reads "this" or "arguments"')
    }
    const params = node.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')
    let running: readonly unknown[] | undefined

    const invoke: Closure['invoke'] = (args) => {
      const outer = running
      // A call inside another with the same arguments is taken never to end.
      const isEndless = outer?.length === args.length && args.every((value, index) => Object.is(value, outer[index]))
      try {
        if (++this.#depth > MAX_CALL_DEPTH || isEndless) budget.refuse(at)
        running = args
        const inner: Frame = { module, locals: new Map(), parent: frame }
        params.forEach((param, index) => {
          const value = param.type === 'RestElement' ? interpreter.keep(args.slice(index), param, inner) : args[index]
          bindPattern(interpreter, param, value, inner)
        })
        return runBody(interpreter, node.body, inner)
      } finally {
        running = outer
        this.#depth--
      }
    }
    // Only the runtime calls this, and only with its scopes.
    const callback = (...args: object[]): unknown => {
      budget.spend(RUNTIME_STEPS, node, module)
      for (const scope of args) {
        if (!leaves.has(scope)) leaves.set(scope, new Map())
        scopes.add(scope)
      }
      const result = invoke(args)
      this.#given.last = at
      this.#given.result = result
      if ((this.#given.size += budget.sizeOf(result)) > MAX_STEPS) budget.refuse(at)
      return result
    }
    closures.set(callback, { frame, invoke })
    return callback
  }
}
