import type * as t from '@babel/types'
import type { Located } from '../modules/module.ts'
import { isConstant } from '../syntax/is-constant.ts'
import { isMember, unwrap, type Call } from '../syntax/nodes.ts'
import { ancestors, runnerOf } from '../syntax/positions.ts'

/**
 * Of the names that evaluating a call has read, the top-level constants that it may read before they are set, and so
 * throw: a function that is declared, or written above them, can be called first.
 */
export function earlyReadsOf(
  { node: call, module }: Located<Call>,
  reads: readonly Located<t.Identifier>[],
  isEager: boolean,
): string[] {
  const runner = runnerOf(call, module)
  if (!runner || module.component) return privateReadOf(call)
  const isHoisted = ancestors(call, module).some(({ type }) => type === 'FunctionDeclaration')
  const names = reads.flatMap(({ node, module: owner }) => {
    const binding = owner === module ? module.bindings.get(node) : undefined
    if (!binding?.topLevel || !isConstant(binding, module) || node.start! < call.start! || node.end! > call.end!)
      return []
    const isReadAtOnce = isEager || runnerOf(node, module) === runner
    return isReadAtOnce && (isHoisted || call.start! < binding.declaration.start!) ? node.name : []
  })
  return [...privateReadOf(call), ...new Set(names)]
}

/** Reading `this.#b` throws on any other object, such as a proxy, and before the field is set. */
function privateReadOf({ callee }: Call): string[] {
  for (let node = unwrap(callee); isMember(node); node = unwrap(node.object)) {
    if (node.property.type === 'PrivateName') return [`this.#${node.property.id.name}`]
  }
  return []
}
