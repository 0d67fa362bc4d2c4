import type * as t from '@babel/types'
import { forEachChild } from '../syntax/for-each-child.ts'
import { isFunction, type PlainFunction } from '../syntax/nodes.ts'

const results = new WeakMap<t.Node, t.Node | undefined>()

function holdsReturn(statements: readonly t.Node[]): boolean {
  const pending = [...statements]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'ReturnStatement') return true
    if (!isFunction(node) && !node.type.endsWith('Expression')) forEachChild(node, (child) => pending.push(child))
  }
  return false
}

function findResult({ async, generator, body }: PlainFunction): t.Node | undefined {
  if (async || generator) return undefined
  if (body.type !== 'BlockStatement') return body
  const last = body.body.at(-1)
  return last?.type === 'ReturnStatement' && !holdsReturn(body.body.slice(0, -1))
    ? (last.argument ?? undefined)
    : undefined
}

/** The expression that a function always returns, if it has only one. */
export function resultOf(factory: PlainFunction): t.Node | undefined {
  if (!results.has(factory)) results.set(factory, findResult(factory))
  return results.get(factory)
}
