import type * as t from '@babel/types'
import type { Binding, Scopes } from './analyse-scopes.ts'
import { ancestors, runnerOf } from './positions.ts'

export const liesWithin = (node: t.Node, outer: t.Node, scopes: Scopes): boolean =>
  node === outer || ancestors(node, scopes).includes(outer)

/** The function in which a binding is declared. There is none at the top level. */
const ownerOf = ({ declaration, identifier, kind }: Binding, scopes: Scopes): t.Node | undefined =>
  runnerOf(kind === 'function' && declaration.type === 'FunctionDeclaration' ? declaration : identifier, scopes)

const indices = new WeakMap<Scopes, Map<string, Binding[]>>()

function bindingsCalled(name: string, scopes: Scopes): Binding[] {
  if (!indices.has(scopes)) {
    const index = new Map<string, Binding[]>()
    for (const binding of new Set(scopes.bindings.values())) {
      const namesakes = index.get(binding.identifier.name)
      if (namesakes) namesakes.push(binding)
      else index.set(binding.identifier.name, [binding])
    }
    indices.set(scopes, index)
  }
  return indices.get(scopes)!.get(name) ?? []
}

/**
 * Whether a name that is used somewhere in a file would mean the same in code that takes a call's place. `use` is
 * absent for a global that another file uses.
 */
export function meansSameAt(call: t.Node, name: string, use: t.Node | undefined, scopes: Scopes): boolean {
  const binding = use && scopes.bindings.get(use)
  if (binding && liesWithin(binding.identifier, call, scopes)) return false
  if (use && liesWithin(use, call, scopes)) return true
  // From the call outwards. Blocks are not told apart, so a namesake anywhere in a function counts as hiding.
  const owners = [...ancestors(call, scopes), undefined]
  const distanceOf = (each: Binding): number => owners.indexOf(ownerOf(each, scopes))
  const distance = binding ? distanceOf(binding) : Infinity
  const hides = (other: Binding): boolean =>
    other !== binding && distanceOf(other) >= 0 && distanceOf(other) <= distance
  return distance >= 0 && !bindingsCalled(name, scopes).some(hides)
}
