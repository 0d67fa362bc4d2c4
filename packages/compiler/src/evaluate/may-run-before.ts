import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Origins } from '../recognise/origins.ts'
import { isCall, isMember, isPlainFunction, unwrap } from '../syntax/nodes.ts'
import { ancestors, runnerOf } from '../syntax/positions.ts'

/** The function declaration, declarator or assignment of the top level that a node is in, or else its statement. */
function declarationAround(node: t.Node, module: Module): t.Node {
  const [, statement, ...inner] = [node, ...ancestors(node, module)].toReversed()
  const isWrapping = (each: t.Node): boolean => /^(Export.+|VariableDeclaration|ExpressionStatement)$/.test(each.type)
  return [statement!, ...inner].find((each) => !isWrapping(each)) ?? statement!
}

/** The name through which a declaration's functions are called, if evaluating it calls none of them. */
function sleeperOf(declaration: t.Node, module: Module, origins: Origins): t.Node | undefined {
  if (declaration.type === 'FunctionDeclaration') return declaration.id ?? declaration
  if (isPlainFunction(declaration)) return declaration
  const [target, value] =
    declaration.type === 'VariableDeclarator'
      ? [declaration.id, declaration.init]
      : declaration.type === 'AssignmentExpression' && isMember(declaration.left)
        ? [unwrap(declaration.left.object), declaration.right]
        : []
  if (target?.type !== 'Identifier' || !value || !module.bindings.has(target)) return undefined
  const made = unwrap(value)
  if (!isCall(made)) return isPlainFunction(made) || made.type.endsWith('Literal') ? target : undefined
  const callee = origins.of(made.callee, module)
  return callee?.kind === 'definer' && callee.name !== 'gqfn' && !callee.hasSchema ? target : undefined
}

/**
 * Whether a file's own code may evaluate a node before an assignment of its top level is done. A property is `undefined`
 * until then, which a selection drops without an error.
 */
export function mayRunBefore(node: t.Node, target: t.Node, module: Module, origins: Origins): boolean {
  const assignment = declarationAround(target, module)
  const reached = new Set([node])
  for (const use of reached) {
    const declaration = declarationAround(use, module)
    // A component's instance runs after its module.
    const isLater = declaration.type === 'StaticBlock' || declaration.start! > assignment.start!
    if (declaration.type !== 'FunctionDeclaration' && isLater) continue
    const isTarget = declaration.type === 'AssignmentExpression' && use.end! <= declaration.left.end!
    if (isTarget || module.parents.get(use)?.type.startsWith('Export')) continue
    const sleeper = runnerOf(use, module) && sleeperOf(declaration, module, origins)
    if (!sleeper) return true
    for (const reference of module.bindings.get(sleeper)?.references ?? []) reached.add(reference)
  }
  return false
}
