import type * as t from '@babel/types'
import { isGlobalMember } from '../syntax/globals.ts'
import type { Call } from '../syntax/nodes.ts'
import type { Interpreter } from './interpreter.ts'
import { isPrimitive } from './operators.ts'
import { unsupported } from './outcomes.ts'
import { isData, isList, type Frame } from './values.ts'
import { certain, whole } from './variants/pending.ts'

const FUNCTIONS = [
  'Object.freeze',
  'Object.keys',
  'Object.values',
  'Object.entries',
  'Object.fromEntries',
  'Array.isArray',
]

/** The built-in function that a callee is, if the interpreter runs it. */
export const builtInOf = (callee: t.Node, { module }: Frame): string | undefined =>
  FUNCTIONS.find((path) => isGlobalMember(callee, path, module))

export function callBuiltIn(interpreter: Interpreter, path: string, node: Call, frame: Frame): unknown {
  const keep = <Value extends object>(made: Value): Value => interpreter.keep(made, node, frame)
  const value = certain(interpreter.evaluateAll(node.arguments, node, frame)[0])
  if (path === 'Object.freeze') return isData(value) ? Object.freeze(value) : value
  if (path === 'Array.isArray') return Array.isArray(value)
  if (!isData(value)) return unsupported(node, frame, `"${path}" of this value`)

  const keys = Object.keys(whole(value))
  interpreter.budget.spend(keys.length, node, frame.module)
  if (path === 'Object.keys') return keep(keys)
  if (path === 'Object.values') return keep(Object.values(value))
  if (path === 'Object.entries') return keep(Object.entries(value).map(keep))
  const isEntry = (entry: unknown): boolean =>
    isList(certain(entry)) &&
    isPrimitive(certain(whole(entry as unknown[])[0])) &&
    (entry as unknown[])[0] !== '__proto__'
  if (!isList(value) || !value.every(isEntry)) return unsupported(node, frame, `"${path}" of this value`)
  return keep(Object.fromEntries(value as [string, unknown][]))
}

/** None of them depends on the locale. */
export const STRING_METHODS: ReadonlySet<string> = new Set(
  `at charAt charCodeAt concat endsWith includes indexOf lastIndexOf padEnd padStart repeat replace replaceAll slice
   split startsWith substring toLowerCase toUpperCase trim trimEnd trimStart`.split(/\s+/),
)

/** At least the length of what a method of a string gives. */
function longestResult(text: string, method: string, [first, second]: unknown[]): number {
  if (method === 'repeat') return text.length * Number(first)
  if (method.startsWith('pad')) return Number(first)
  if (!method.startsWith('replace')) return text.length
  const replacement = String(second)
  // "$`" and "$'" stand for the text around a match.
  const each = replacement.length * (replacement.includes('$') ? text.length : 1)
  return text.length + each * (method === 'replace' ? 1 : text.length + 1)
}

export function callStringMethod(
  interpreter: Interpreter,
  text: string,
  method: string,
  node: Call,
  frame: Frame,
): unknown {
  const { budget } = interpreter
  const args = interpreter.evaluateAll(node.arguments, node, frame).map(certain)
  if (!args.every(isPrimitive)) return unsupported(node, frame, `"${method}" with these values`)
  const size = args.reduce<number>(
    (sum, arg) => sum + budget.sizeOf(arg),
    Math.max(0, longestResult(text, method, args) || 0),
  )
  budget.spend(size, node, frame.module)
  const result: unknown = Reflect.apply(text[method as 'at'], text, args)
  return Array.isArray(result) ? interpreter.keep(result, node, frame) : result
}
