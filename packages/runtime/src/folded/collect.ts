import type { SelectionSetNode } from 'graphql'
import { sourceOf, type FragmentSource } from '../document/fragment.ts'

interface Owner {
  readonly selectionSet?: SelectionSetNode | undefined
}

// Documents share their fragments, so each is walked once.
const spreadsByFragment = /* @__PURE__ */ new WeakMap<FragmentSource, FragmentSource[]>()

/** The fragments that a definition reaches, by identity, in order of first use. The build has checked them. */
export function collect(root: Owner): FragmentSource[] {
  const found = new Set<FragmentSource>()

  function visit(source: FragmentSource): void {
    if (found.has(source)) return
    found.add(source)
    if (!spreadsByFragment.has(source)) spreadsByFragment.set(source, addSpreads(source.definition(), []))
    spreadsByFragment.get(source)!.forEach(visit)
  }

  addSpreads(root, []).forEach(visit)
  return [...found]
}

function addSpreads(owner: Owner, spreads: FragmentSource[]): FragmentSource[] {
  const { selections } = owner.selectionSet!
  // This runs for every field at start-up, before V8 has optimised an iterator away.
  for (let index = 0; index < selections.length; index++) {
    const selection = selections[index]!
    const source = selection.kind === 'FragmentSpread' && sourceOf(selection)
    if (source) spreads.push(source)
    else if ((selection as Owner).selectionSet) addSpreads(selection as Owner, spreads)
  }
  return spreads
}
