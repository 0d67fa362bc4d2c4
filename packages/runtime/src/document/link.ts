import type { ExecutableDefinitionNode, FieldNode, SelectionSetNode } from 'graphql'
import { fail, MAX_DEPTH, refuseCycle, refuseNesting } from '../error.ts'
import { sourceOf, type FragmentSource } from './fragment.ts'

/** The fragments that a definition reaches, each once, in order of first use. */
export function link(root: ExecutableDefinitionNode): FragmentSource[] {
  const byName = new Map<string | undefined, FragmentSource>()
  const visited = new Set<FragmentSource>()
  const path: (string | undefined)[] = root.kind === 'FragmentDefinition' ? [root.name.value] : []

  function visitSelections({ selections }: SelectionSetNode, depth: number): void {
    if (depth > MAX_DEPTH) refuseNesting('a fragment')
    selections.forEach((selection) => {
      const source = sourceOf(selection)
      const { selectionSet } = selection as FieldNode
      if (source) visitFragment(source, depth + 1)
      else if (selectionSet) visitSelections(selectionSet, depth + 1)
    })
  }

  function visitFragment(source: FragmentSource, depth: number): void {
    const { name } = source
    const namesake = byName.get(name) ?? source
    if (namesake !== source && namesake.text() !== source.text()) {
      fail(`Two different fragments are named "${name}". Rename one.`)
    }
    if (path.includes(name)) refuseCycle(path.slice(path.indexOf(name)))
    byName.set(name, namesake)
    if (visited.has(source)) return
    visited.add(source)
    path.push(name)
    visitSelections(source.definition().selectionSet, depth)
    path.pop()
  }

  visitSelections(root.selectionSet, 1)
  return [...byName.values()]
}
