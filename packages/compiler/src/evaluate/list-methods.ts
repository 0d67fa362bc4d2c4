import { isGlobal } from '../syntax/globals.ts'
import type { Call } from '../syntax/nodes.ts'
import { outermost } from '../syntax/positions.ts'
import type { Interpreter } from './interpreter.ts'
import { isPrimitive } from './operators.ts'
import { Dynamic, HINTS, unsupported } from './outcomes.ts'
import { closures, isList, type Frame } from './values.ts'
import { certain, choiceOf, pendingOf, pendingValue, whole } from './variants/pending.ts'

/** These take only primitives. */
const READING = ['at', 'includes', 'indexOf', 'lastIndexOf', 'join', 'slice', 'flat', 'toReversed', 'reverse']
/** These take a function, whose results have to be known. */
const SEARCHING = ['every', 'some', 'find', 'findIndex', 'findLast', 'findLastIndex', 'toSorted', 'sort']
const FOLDING = ['reduce', 'reduceRight']
/** These go through the items one by one, so it need not be known which of them are there. */
const MAPPING = ['map', 'filter', 'flatMap', 'forEach']
const CHANGING = ['push', 'sort', 'reverse']

export const LIST_METHODS: ReadonlySet<string> = new Set([
  ...READING,
  ...SEARCHING,
  ...FOLDING,
  ...MAPPING,
  'concat',
  'entries',
  'push',
])

type Callback = (...args: unknown[]) => unknown

/** One call of a method on a known array. */
interface ListCall {
  readonly interpreter: Interpreter
  readonly list: unknown[]
  readonly method: string
  readonly node: Call
  readonly frame: Frame
}

/** Calls one of {@link LIST_METHODS} on a known array. */
export function callListMethod(call: ListCall): unknown {
  const { interpreter, list, method, node, frame } = call
  if (CHANGING.includes(method) && !interpreter.ownLists.has(list)) {
    const reason = `"${method}" changes a list that was not made inside the call`
    throw new Dynamic({ node, module: frame.module }, reason, 'Change a copy of it, as in [...list].')
  }
  if (method === 'push') return push(call)
  interpreter.budget.spend(list.length, node, frame.module)
  const [first] = node.arguments
  if (method === 'filter' && first && isGlobal(first, 'Boolean', frame.module)) return mapItems(call, (item) => item)

  const args = whole(interpreter.evaluateAll(node.arguments, node, frame))
  if (method === 'concat') {
    // Measured first: the joined array could be too large to make.
    interpreter.keep([list, ...args], node, frame)
    return interpreter.keep([...list, ...args.flatMap((arg) => flatten(call, arg))], node, frame)
  }
  if (MAPPING.includes(method)) return mapItems(call, callbackOf(call, args[0]))
  if (CHANGING.includes(method) && interpreter.ownLists.conditionsSince(list).length)
    unsupported(node, frame, `"${method}" under a test`)
  return applyMethod(call, args)
}

function callbackOf({ interpreter, method, node, frame }: ListCall, callback: unknown): Callback {
  const at = { node, module: frame.module }
  if (typeof certain(callback) !== 'function')
    throw new Dynamic(at, `"${method}" is not given a function`, HINTS.simplify)
  const closure = closures.get(callback as Callback)
  if (closure) return (...args) => closure.invoke(args)
  return (...args) => interpreter.callRuntime(() => (callback as Callback)(...args.map(certain)), args.slice(0, 1), at)
}

/** The items that `concat` and `flatMap` make of a value. */
const flatten = ({ interpreter, node, frame }: ListCall, value: unknown): unknown[] =>
  interpreter.itemsOf(value, node, frame, (leaf) => [pendingOf(leaf)?.kind === 'falsy' ? leaf : certain(leaf)])

function mapItems(call: ListCall, callback: Callback): unknown {
  const { interpreter, list, method, node, frame } = call
  const keep = (items: unknown[]): unknown[] => interpreter.keep(items, node, frame)
  // After items that may be absent, the index is not known.
  let unknownIndex: object | undefined

  function resultsOf(item: unknown, index: number): unknown[] {
    const choice = choiceOf(item)
    if (choice) {
      const isRun = choice.form === 'items'
      if (isRun) unknownIndex = pendingValue({ kind: 'opaque', cause: choice.cause })
      const resultsOfSide = (side: unknown): unknown[] =>
        keep((isRun ? (side as unknown[]) : [side]).flatMap((each) => resultsOf(each, index)))
      return [interpreter.forks!.distribute(item, resultsOfSide, 'items')]
    }
    const result = callback(item, unknownIndex ?? index, list)
    if (method === 'map') return [result]
    if (method === 'flatMap') return flatten(call, result)
    if (method === 'forEach') return []
    return flatten(
      call,
      interpreter.choose(
        result,
        () => keep([item]),
        () => keep([]),
      ),
    )
  }

  const results = list.map(resultsOf)
  // Measured first: the joined array could be too large to make.
  keep(results.map(keep))
  return method === 'forEach' ? undefined : keep(results.flat())
}

function checkChangeable({ interpreter, list, node, frame }: ListCall): void {
  if (interpreter.ownLists.isCopied(list)) unsupported(node, frame, 'a change to a list that a test chooses')
  if (Object.isFrozen(list)) unsupported(node, frame, 'a change to a frozen list')
}

function push(call: ListCall): number | object {
  const { interpreter, list, node, frame } = call
  let items = interpreter.evaluateAll(node.arguments, node, frame)
  checkChangeable(call)
  const keep = (each: unknown[]): unknown[] => interpreter.keep(each, node, frame)
  for (const condition of interpreter.ownLists.conditionsSince(list).toReversed())
    items = [interpreter.forks!.choice(condition, keep(items), keep([]), 'items')]
  for (const item of items) list.push(item)
  interpreter.budget.grow(list, items, { node, module: frame.module })
  if (!interpreter.forks) return list.length
  interpreter.budget.spend(list.length, node, frame.module)
  const run = list.map(choiceOf).find((choice) => choice?.form === 'items')
  return run ? pendingValue({ kind: 'opaque', cause: run.cause }) : list.length
}

/** Runs JavaScript's own method, once it is sure to convert no object and to make nothing too large. */
function applyMethod(call: ListCall, args: unknown[]): unknown {
  const { interpreter, list, method, node, frame } = call
  const { budget } = interpreter
  const keep = (items: unknown[]): unknown[] => interpreter.keep(items, node, frame)
  const known = (items: unknown[]): void =>
    items.forEach((item) => (isList(item) && method === 'flat' ? known(item) : certain(item)))
  budget.spend(method === 'flat' ? budget.sizeOf(list) : 0, node, frame.module)
  known(list)

  if (method === 'entries') {
    // It gives an iterator, which only these two take for a list.
    const use = frame.module.parents.get(outermost(node, frame.module))!
    const isSpread = use.type === 'SpreadElement' && frame.module.parents.get(use)!.type === 'ArrayExpression'
    if (use.type !== 'ForOfStatement' && !isSpread) unsupported(node, frame, 'an iterator')
    return keep(list.map((item, index) => keep([index, item])))
  }
  const sortsAsText = /sort/i.test(method) && args[0] === undefined
  const takesFunction = !sortsAsText && !READING.includes(method)
  const converted = takesFunction ? [] : method === 'join' || sortsAsText ? [...list, ...args] : args
  if (!converted.map(certain).every(isPrimitive)) unsupported(node, frame, `"${method}" with these values`)
  if (method === 'join') budget.spend(budget.sizeOf(list) + list.length * budget.sizeOf(args[0]), node, frame.module)
  if (CHANGING.includes(method)) checkChangeable(call)

  const callback = takesFunction ? callbackOf(call, args[0]) : undefined
  const checked: Callback = (...params) => {
    const result = callback!(...params)
    if (/sort/i.test(method) && typeof certain(result) !== 'number')
      unsupported(node, frame, 'a comparison that gives no number')
    return FOLDING.includes(method) ? result : certain(result)
  }
  const result: unknown = Reflect.apply(list[method as 'at'], list, callback ? [checked, ...args.slice(1)] : args)
  return Array.isArray(result) && ['slice', 'flat', 'toReversed', 'toSorted'].includes(method) ? keep(result) : result
}
