import { Kind } from 'graphql'
import type { Definition, Module } from './module.ts'

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

const suffixOf = (definition: Definition): string =>
  definition.kind === Kind.FRAGMENT_DEFINITION ? 'Fragment' : capitalise(definition.operation)

/**
 * The name that each definition is exported by, such as `ShelfQuery`. The suffix keeps it clear of reserved words and
 * of what a module imports from the builder. Fragments cross modules, so theirs are unique among all.
 */
export function exportNames(modules: readonly Module[]): Map<Definition, string> {
  // Each name that is taken, with the number that its next namesake tries first.
  const fragmentNames = new Map<string, number>()
  const claims = modules.flatMap(({ path, definitions }) => {
    const operationNames = new Map<string, number>()
    return definitions.map((definition) => ({
      definition,
      stem: definition.name ? capitalise(definition.name.value) : stemFromPath(path),
      taken: definition.kind === Kind.FRAGMENT_DEFINITION ? fragmentNames : operationNames,
    }))
  })

  const names = new Map<Definition, string>()
  for (const { definition, stem, taken } of claims.sort((a, b) => rank(a.definition) - rank(b.definition))) {
    const suffix = suffixOf(definition)
    let name = stem.endsWith(suffix) && !taken.has(stem) ? stem : stem + suffix
    const wanted = name
    for (let count = taken.get(wanted) ?? 2; taken.has(name); count++) {
      name = wanted + count
      taken.set(wanted, count + 1)
    }
    taken.set(name, 2)
    names.set(definition, name)
  }
  return names
}

/** Who chooses first: `Card`, then `card`, then `CardFragment`, then those with no name. */
function rank(definition: Definition): number {
  const name = definition.name?.value
  if (!name) return 3
  return name.endsWith(suffixOf(definition)) ? 2 : Number(name !== capitalise(name))
}

function stemFromPath(path: string): string {
  const words = path.slice(path.lastIndexOf('/') + 1, -'.ts'.length).match(/\p{ID_Continue}+/gu) ?? []
  const stem = words.flatMap((word) => word.split('_').map(capitalise)).join('')
  return stem.replace(/^(?=\P{ID_Start})/u, '_')
}
