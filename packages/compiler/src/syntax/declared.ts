import type * as t from '@babel/types'
import type { Scopes } from './analyse-scopes.ts'
import { isGlobalMember } from './globals.ts'
import { isCall, isMember, isPlainFunction, literalKey, unwrap, type PlainFunction } from './nodes.ts'
import { isEverReplaced } from './positions.ts'

const GIVES_ARRAY = new Set([
  'concat',
  'filter',
  'flat',
  'flatMap',
  'map',
  'slice',
  'toReversed',
  'toSorted',
  'toSpliced',
  'with',
])

/** What a name that never changes is declared as, or the expression itself. */
export function declared(expression: t.Node, scopes: Scopes): t.Node | undefined {
  const node = unwrap(expression)
  const binding = scopes.bindings.get(node)
  if (!binding) return node
  const { declaration, kind, identifier } = binding
  if (isEverReplaced(binding, scopes)) return undefined
  if (kind === 'function') return declaration
  const statement = scopes.parents.get(declaration)
  const isLet = statement?.type === 'VariableDeclaration' && statement.kind === 'let' && binding.topLevel
  if ((kind !== 'const' && !isLet) || declaration.type !== 'VariableDeclarator' || declaration.id !== identifier)
    return undefined
  return declaration.init ? unwrap(declaration.init) : undefined
}

/** The function that an expression stands for, if it gets values only through its parameters. */
export function declaredFunction(expression: t.Node, scopes: Scopes): PlainFunction | undefined {
  const node = declared(expression, scopes)
  return node && isPlainFunction(node) && !scopes.reflective.has(node) ? node : undefined
}

/** Whether an expression is certainly an array, so that its `map` and `concat` are the built-in ones. */
export function isDeclaredArray(expression: t.Node, scopes: Scopes): boolean {
  const seen = new Set<t.Node>()
  let node = declared(expression, scopes)
  while (node && isCall(node) && !seen.has(node)) {
    seen.add(node)
    const callee = unwrap(node.callee)
    const source = isGlobalMember(callee, 'Object.freeze', scopes)
      ? node.arguments[0]
      : isMember(callee) && GIVES_ARRAY.has(literalKey(callee)!) && callee.object
    node = source ? declared(source, scopes) : undefined
  }
  return node?.type === 'ArrayExpression'
}

/** Whether an object literal has a method, getter or function that can reach its other properties as `this`. */
export const readsItself = (object: t.Node, scopes: Scopes): boolean =>
  object.type === 'ObjectExpression' &&
  object.properties.some((part) =>
    scopes.reflective.has((part.type === 'ObjectProperty' && declared(part.value, scopes)) || part),
  )
