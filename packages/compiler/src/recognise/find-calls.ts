import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Definer, Origins } from './origin.ts'
import { isCall, isMember, literalKey, nameOf, unwrap, type Call } from '../syntax/nodes.ts'

const DEFINER_NAMES = /^(query|mutation|subscription|fragment|gqfn|raw|partial|gqp)$/
const HEADING = /^\s*(query|mutation|subscription|fragment)\b/

/** The builder calls of a file, in the order in which they are written. */
export function findCalls(module: Module, origins: Origins): { node: Call; definer: Definer }[] {
  return module.calls.flatMap((node) => {
    const origin = isCandidate(node, module) ? origins.of(node.callee, module) : undefined
    return origin?.kind === 'definer' ? [{ node, definer: origin.name }] : []
  })
}

/** Following a callee means reading the file that it comes from, so calls that cannot be ours are ruled out first. */
function isCandidate(call: Call, module: Module): boolean {
  const callee = unwrap(call.callee)
  const name = isMember(callee) ? literalKey(callee) : importedName(callee, module)
  let root = callee
  for (let steps = 0; isMember(root) || isCall(root); steps++) {
    if (steps > 8) return false
    root = unwrap(isMember(root) ? root.object : root.callee)
  }
  const binding = module.bindings.get(root)
  if (binding?.kind === 'parameter') return false
  if (DEFINER_NAMES.test(name ?? '')) return true
  if (binding?.kind !== 'import') return callee === root
  const isNamespaced = binding.declaration.type === 'ImportNamespaceSpecifier'
  return (callee === root || isNamespaced) && call.arguments.some(looksLikeNotation)
}

function importedName(callee: t.Node, module: Module): string | undefined {
  const declaration = module.bindings.get(callee)?.declaration
  return declaration?.type === 'ImportSpecifier' ? nameOf(declaration.imported) : undefined
}

function looksLikeNotation(argument: t.Node, index: number): boolean {
  const node = unwrap(argument)
  if (node.type === 'StringLiteral') return index === 0 && HEADING.test(node.value)
  if (node.type === 'TemplateLiteral') return index === 0 && HEADING.test(node.quasis[0]!.value.raw)
  if (node.type === 'ArrowFunctionExpression') return unwrap(node.body).type === 'ArrayExpression'
  return node.type === 'ArrayExpression'
}
