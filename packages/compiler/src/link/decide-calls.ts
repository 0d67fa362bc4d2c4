import { rootBinding } from '../emit/output.ts'
import { isOutOfReach } from '../emit/place-prelude.ts'
import { Dynamic, HINTS, Mistake } from '../evaluate/outcomes.ts'
import type { Linked } from './linker.ts'
import type { Module } from '../modules/module.ts'
import type { Call } from '../syntax/nodes.ts'
import type { Definition, Definitions } from '../evaluate/definitions.ts'

/** A call that folds. */
export interface Folded extends Linked {
  readonly definition: Definition
  /** Set for an operation that is in the manifest. */
  readonly documentId?: string
}

export type Decision = Folded | Dynamic | Mistake

/** Decides each call of a file once. A static call folds if its constant, at the top level, can reach its fragments. */
export function decideCalls(module: Module, definitions: Definitions): (call: Call) => Decision {
  const decided = new Map<Call, Decision>()

  const decide = (node: Call): Decision => {
    if (!decided.has(node)) {
      decided.set(node, new Dynamic({ node, module }, 'it is used inside itself', HINTS.fragment))
      decided.set(node, check(node))
    }
    return decided.get(node)!
  }

  const check = (node: Call): Decision => {
    const definition = definitions.of({ node, module })
    if (definition instanceof Dynamic || definition instanceof Mistake) return definition
    if (isOutOfReach(node, module)) {
      const reason = 'it is in a Vue macro, and a macro of this component uses a local constant'
      return new Dynamic({ node, module }, reason, 'Move that constant to a plain <script> block.')
    }
    const linked = definitions.link({ node, module }, definition)
    if (linked instanceof Dynamic || linked instanceof Mistake) return linked
    for (const reference of definition.references) {
      const { use, definition: fragment } = reference
      if (use.module !== module)
        return new Dynamic(use, 'an imported constant uses a fragment of its own module', HINTS.fragment)
      if (rootBinding(reference)?.topLevel) continue
      const isHoisted = fragment?.module === module && 'definition' in decide(fragment.node)
      if (!isHoisted) return new Dynamic(use, 'it uses a fragment through a local variable', HINTS.fragment)
    }
    return { ...linked, definition }
  }

  return decide
}
