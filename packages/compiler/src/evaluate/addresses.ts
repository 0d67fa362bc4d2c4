import type * as t from '@babel/types'
import { findExport, findImport } from '../modules/find-export.ts'
import { exportableOf, type Exportable } from '../modules/imported-as.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located, Module } from '../modules/module.ts'
import { keyOf } from '../recognise/origins.ts'
import { membersOf } from '../recognise/slots.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isCall, isMember, literalKey, unwrap } from '../syntax/nodes.ts'
import { outermost } from '../syntax/positions.ts'

/** Where a value is kept: under these keys of a name, or of an exported expression. */
export interface Address {
  readonly module: Module
  readonly root: Exportable
  readonly keys: readonly string[]
}

/** The list or object that has a value as it is written, and its key there. */
function holderAround(node: t.Node, module: Module): [holder: t.Node, key: string] | undefined {
  const parent = module.parents.get(node)!
  if (parent.type === 'ArrayExpression') {
    const index = parent.elements.findIndex((element) => element === node || element?.type === 'SpreadElement')
    return parent.elements[index] === node ? [parent, String(index)] : undefined
  }
  const object = module.parents.get(parent)
  if (parent.type !== 'ObjectProperty' || object?.type !== 'ObjectExpression') return undefined
  const key = literalKey(parent)!
  return membersOf({ kind: 'object', node: object, module }).get(key) === parent ? [object, key] : undefined
}

/** Where the value of an expression is put by the declaration that it is written in. */
export function addressOfWritten({ node: written, module }: Located): Address | undefined {
  const keys: string[] = []
  for (let node = outermost(written, module); ;) {
    const parent = module.parents.get(node)!
    if (parent.type === 'VariableDeclarator') {
      const root = module.bindings.get(parent.id)
      return root && { module, root, keys }
    }
    if (parent.type === 'ExportDefaultDeclaration') return { module, root: node, keys }
    const isFrozen = isCall(parent) && isGlobalMember(parent.callee, 'Object.freeze', module)
    const [holder, key] = isFrozen && parent.arguments[0] === node ? [parent] : (holderAround(node, module) ?? [])
    if (!holder) return undefined
    if (key !== undefined) keys.unshift(key)
    node = outermost(holder, module)
  }
}

/** Whether an expression is written in a list or an object that a constant holds, or is spread into one. */
export function isInHolder({ node, module }: Located): boolean {
  const isPart = (each: t.Node): boolean =>
    /^(ArrayExpression|ObjectExpression|ObjectProperty|SpreadElement)$/.test(each.type) ||
    (isCall(each) && isGlobalMember(each.callee, 'Object.freeze', module))
  let holder = node
  while (isPart(module.parents.get(outermost(holder, module))!)) holder = module.parents.get(outermost(holder, module))!
  return holder !== node && !!addressOfWritten({ node: holder, module })
}

/** Where a name, or a member of one, is kept. An import is followed to the module that it comes from. */
export function addressOfName({ node: written, module }: Located, graph: ModuleGraph): Address | undefined {
  const keys: string[] = []
  let node = written
  for (; isMember(node); node = unwrap(node.object)) keys.unshift(keyOf(node, module)!)
  const root = module.bindings.get(node)
  if (root?.kind !== 'import') return root && { module, root, keys }
  let exported = findImport(graph, root, module)
  while (exported?.kind === 'namespace' && keys.length) exported = findExport(graph, exported, keys.shift()!)
  return exported?.kind === 'expression' ? { module: exported.module, root: exportableOf(exported), keys } : undefined
}
