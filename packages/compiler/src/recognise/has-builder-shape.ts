import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { declared } from '../syntax/declared.ts'
import {
  isMember,
  isPlainFunction,
  literalKey,
  literalText,
  nameOf,
  unwrap,
  type Call,
  type PlainFunction,
} from '../syntax/nodes.ts'
import { callOf } from '../syntax/positions.ts'
import { resultOf } from './factories.ts'
import { BUILDER_METHODS } from './origin.ts'

const NAME = /^[_A-Za-z]\w*$/
const HEADING = /^\s*(query|mutation|subscription|fragment)(\s+\w+)?\s*$/

/** A name as its module exports it, or the last name of a member. */
function nameIn(expression: t.Node, module: Module): string | undefined {
  const node = unwrap(expression)
  if (isMember(node)) return literalKey(node)
  const declaration = module.bindings.get(node)?.declaration
  if (declaration?.type === 'ImportSpecifier') return nameOf(declaration.imported)
  return node.type === 'Identifier' ? node.name : undefined
}

/** `(b) => [b.…]`. */
function isSelection(argument: t.Node, module: Module): boolean {
  const node = declared(argument, module)
  const scope = node && isPlainFunction(node) && node.params[0] ? module.bindings.get(node.params[0]) : undefined
  const result = scope && resultOf(node as PlainFunction)
  if (!result || unwrap(result).type !== 'ArrayExpression') return false
  return scope.references.some((use) => !callOf(use, module) && /Member|Call/.test(module.parents.get(use)!.type))
}

/**
 * Whether a call is written as a builder's is. It proves nothing. It only tells which calls to report where the callee
 * comes from a module that cannot be read, so `database.query('select …')` must not fit.
 */
export function hasBuilderShape(call: Call, module: Module): boolean {
  const callee = unwrap(call.callee)
  const name = nameIn(callee, module)
  if (name === 'gqfn' || name === 'gqp') return true
  const args = call.arguments.map(unwrap)
  const first = literalText(args[0]) ?? ''
  const isNamed = args.length > 1 && NAME.test(first)
  const selects = (): boolean => args.some((argument) => isSelection(argument, module))

  if (BUILDER_METHODS.some((method) => method === name)) {
    const isOnB = isMember(callee) && nameIn(callee.object, module) === 'b'
    if (first && !isNamed) return false
    return isOnB || selects() || (isNamed && args.at(-1)!.type === 'Identifier')
  }
  if (HEADING.test(first))
    return (
      args.length > 1 && (name === 'partial' || name === 'raw' || args.some(({ type }) => type === 'ArrayExpression'))
    )
  return name === 'raw' ? args.length === 1 && args[0]!.type === 'ArrayExpression' : isNamed && selects()
}
