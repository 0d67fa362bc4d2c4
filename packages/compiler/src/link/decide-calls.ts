import type * as t from '@babel/types'
import { rootBinding } from '../evaluate/fragment-references.ts'
import { Dynamic, HINTS, isRefusal, type Refusal } from '../evaluate/outcomes.ts'
import { isInMock, mockingCalls } from '../modules/mocks.ts'
import type { Module } from '../modules/module.ts'
import { isMember, unwrap, type Call } from '../syntax/nodes.ts'
import { hasOwnScope } from '../syntax/positions.ts'
import { meansSameAt } from '../syntax/visibility.ts'
import { isOutOfReach } from '../syntax/vue-macros.ts'
import type { Linked, Linker } from './linker.ts'

export type Decision = Linked | Refusal

const rootOf = (node: t.Node): t.Node => (isMember(node) ? rootOf(unwrap(node.object)) : node)

/** Decides each call of a file once. A static call folds if its constant, at the top level, can reach its fragments. */
export function decideCalls(
  module: Module,
  calls: ReadonlyMap<Call, unknown>,
  linker: Linker,
): (call: Call) => Decision {
  const decided = new Map<Call, Decision>()
  const mocks = mockingCalls(module)

  const decide = (node: Call): Decision => {
    if (!decided.has(node)) {
      decided.set(node, new Dynamic({ node, module }, 'it is used inside itself', HINTS.fragment))
      decided.set(node, check(node))
    }
    return decided.get(node)!
  }

  const check = (node: Call): Decision => {
    const at = { node, module }
    if (isInMock(node, mocks, module)) {
      return new Dynamic(at, "it is in a mock, which runs before its file's imports", 'Nothing needs to change.', {
        isForTest: true,
      })
    }
    const linked = linker.link(at)
    if (isRefusal(linked)) return linked
    if (isOutOfReach(node, module)) {
      const reason = 'it is in a Vue macro, and a macro of this component uses a local constant'
      return new Dynamic(at, reason, 'Move that constant to a plain <script> block.')
    }
    for (const { use, definition: fragment } of linked.definition.references) {
      if (use.module !== module)
        return new Dynamic(use, 'an imported constant uses a fragment of its own module', HINTS.fragment)
      if (linked.variants) {
        // Its code stays where the call is, so it can name a local fragment, and a local name can hide another.
        const root = rootOf(use.node)
        if (root.type === 'Identifier' && meansSameAt(node, root.name, root, module)) continue
        return new Dynamic(use, 'it uses a fragment by a name that has another meaning at the call', HINTS.fragment)
      }
      if (rootBinding(use)?.topLevel) continue
      const isHoisted =
        fragment && calls.has(fragment.node) && hasOwnScope(fragment.node, module) && !isRefusal(decide(fragment.node))
      if (!isHoisted) return new Dynamic(use, 'it uses a fragment through a local variable', HINTS.fragment)
    }
    return linked
  }

  return decide
}
