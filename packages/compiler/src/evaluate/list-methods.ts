import { isGlobal } from '../syntax/globals.ts'
import type { Call } from '../syntax/nodes.ts'
import type { Interpreter } from './interpreter.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { closures, type Frame } from './values.ts'

export const LIST_METHODS: ReadonlySet<string> = new Set(['map', 'filter', 'flatMap', 'concat'])

/** Calls one of {@link LIST_METHODS} on a known array. */
export function callListMethod(
  interpreter: Interpreter,
  list: unknown[],
  method: string,
  node: Call,
  frame: Frame,
): unknown {
  const at = { node, module: frame.module }
  const keep = (result: unknown[]): unknown[] => interpreter.keep(result, node, frame)
  interpreter.budget.spend(list.length, node, frame.module)
  const [first] = node.arguments
  if (method === 'filter' && first && isGlobal(first, 'Boolean', frame.module)) return keep(list.filter(Boolean))
  const args = interpreter.evaluateAll(node.arguments, node, frame)
  if (method === 'concat') {
    // Measured first: the joined array could be too large to make.
    keep(args)
    return keep(list.concat(...args))
  }

  const [callback] = args
  if (typeof callback !== 'function') throw new Dynamic(at, `"${method}" is not given a function`, HINTS.simplify)
  const closure = closures.get(callback)
  const results = list.map((item, index) =>
    closure
      ? closure.invoke([item, index, list])
      : interpreter.callRuntime(() => callback(item, index, list), [item], at),
  )
  if (method === 'filter') return keep(list.filter((_, index) => results[index]))
  keep(results)
  return method === 'map' ? results : keep(results.flat())
}
