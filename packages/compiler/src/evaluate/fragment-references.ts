import type { DefinitionNode } from 'graphql'
import type { FragmentValue } from '@gqlfold/runtime/tooling'
import { fragmentV1 } from '@gqlfold/runtime/folded'
import type { Located } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMember, unwrap, type Call } from '../syntax/nodes.ts'

/** A fragment that a call uses. The output points at it, and does not depend on what it holds. */
export interface FragmentReference {
  /** The name or the member by which the call reaches it, or its definition where that is written in a list or an object. */
  readonly use: Located
  /** The call that defines it, where that is known. */
  readonly definition: Located<Call> | undefined
}

/** The name that a reference begins with: `Card`, or `parts` of `parts.Card`. */
export const rootOf = (node: Located['node']): Located['node'] => (isMember(node) ? rootOf(unwrap(node.object)) : node)

export const rootBinding = ({ node, module }: Located): Binding | undefined => module.bindings.get(rootOf(node))

export const isStandIn = (node: DefinitionNode): boolean =>
  node.kind === 'FragmentDefinition' && node.name.value.startsWith('__')

const standIns: FragmentValue[] = []

/** Hands out empty fragments for the runtime to be given, and finds a reference again by the name of its stand-in. */
export class FragmentReferences {
  readonly #references: FragmentReference[] = []
  readonly #indices = new Map<Located['node'], number>()

  standInFor(use: Located, definition?: Located<Call>): FragmentValue {
    if (!this.#indices.has(use.node)) this.#indices.set(use.node, this.#references.push({ use, definition }) - 1)
    const index = this.#indices.get(use.node)!
    // No fragment of the user's is named so: GraphQL reserves the two underscores.
    return (standIns[index] ??= fragmentV1(`F__${index}{__typename`))
  }

  named(name: string): FragmentReference {
    return this.#references[Number(name.slice(2))]!
  }
}
