import type { Definition } from '../evaluate/definition.ts'
import { rootBinding, rootOf, type FragmentReference } from '../evaluate/fragment-references.ts'
import { Dynamic, HINTS, isRefusal, type Refusal } from '../evaluate/outcomes.ts'
import { isInMock, mockingCalls } from '../modules/mocks.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import { isCall, type Call } from '../syntax/nodes.ts'
import { hasOwnScope } from '../syntax/positions.ts'
import { meansSameAt } from '../syntax/visibility.ts'
import { isOutOfReach } from '../syntax/vue-macros.ts'
import { FragmentRoutes, type Route } from './fragment-routes.ts'
import type { Linked, Linker } from './linker.ts'

/** A call that folds, with a route to each fragment that the new code cannot name as the call does. */
export interface Folding extends Linked {
  readonly routes: ReadonlyMap<FragmentReference, Route>
}

export type Decision = Folding | Refusal

/** Decides each call of a file once. A static call folds if its constant, at the top level, can reach its fragments. */
export function decideCalls(
  graph: ModuleGraph,
  calls: ReadonlyMap<Call, unknown>,
  linker: Linker,
): (call: Call) => Decision {
  const module = graph.entry
  const fragmentRoutes = new FragmentRoutes(graph, linker)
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
    // A hoisted constant would name it above its statement, where SWC does not resolve such a name.
    const required = linked.definition.references.find(
      ({ use }) => rootBinding(use)?.declaration.type === 'TSImportEqualsDeclaration',
    )
    if (required && !linked.variants && hasOwnScope(node, module))
      return new Dynamic(
        required.use,
        'it is in a function, and uses a fragment from "import ="',
        'Use a plain import.',
      )
    const routes = new Map<FragmentReference, Route>()
    const pending = new Set(linked.definition.references.filter((each) => !isInReach(each, node, linked)))
    for (const reference of pending) {
      const route = fragmentRoutes.to(reference)
      if (!route) return outOfReach(reference, linked)
      routes.set(reference, route)
      if (route.kind === 'copy') for (const inner of route.definition.references) pending.add(inner)
    }
    const needsBuilderRules = linked.needsBuilderRules || mayMeetCopy(linker.reachedFrom(at), node, routes)
    return { ...linked, routes, needsBuilderRules }
  }

  /** Whether the new code can name a fragment as the call does, or as the constant that a local one is folded into. */
  const isInReach = ({ use, definition: fragment }: FragmentReference, call: Call, { variants }: Linked): boolean => {
    if (use.module !== module) return false
    const root = rootOf(use.node)
    // Its code stays where the call is, so it can name a local fragment, and a local name can hide another.
    if (variants) return root.type === 'Identifier' && meansSameAt(call, root.name, root, module)
    if (rootBinding(use)?.topLevel) return true
    return (
      !!fragment && calls.has(fragment.node) && hasOwnScope(fragment.node, module) && !isRefusal(decide(fragment.node))
    )
  }

  const outOfReach = ({ use }: FragmentReference, { variants }: Linked): Dynamic => {
    if (use.module !== module) {
      const reason = 'it uses a fragment of another file that it cannot import, and that is not wholly static'
      return new Dynamic(use, reason, 'Export that fragment as a top-level const, and use it by name in this file.')
    }
    return variants && !isCall(use.node)
      ? new Dynamic(use, 'it uses a fragment by a name that has another meaning at the call', HINTS.fragment)
      : new Dynamic(use, 'it uses a fragment through a local variable', HINTS.fragment)
  }

  return decide
}

/** A copy and its original are two objects, of which only the builder's rules write one. */
function mayMeetCopy(reached: ReadonlyMap<Located<Call>, Definition>, call: Call, routes: Folding['routes']): boolean {
  const used = [...reached.values()].flatMap(({ references }) =>
    references.flatMap((each) => each.definition?.node ?? []),
  )
  if (new Set(used).size === used.length) return false
  // What another call does to reach its fragments is decided when its own file is folded.
  const mayCopy = ([{ node, module }, { references }]: [Located<Call>, Definition]): boolean =>
    node !== call && references.some(({ use }) => use.module !== module || isCall(use.node))
  return [...routes.values()].some(({ kind }) => kind === 'copy') || [...reached].some(mayCopy)
}
