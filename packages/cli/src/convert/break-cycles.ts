import { pathClaimer } from './module-paths.ts'
import { withFragments, type Definition, type Module, type Spreads } from './module.ts'

/**
 * Where modules would import each other, moves the fragments that they share to a module of their own.
 * Array notation builds a document as its module loads, and in a cycle some fragment is not there yet.
 */
export function breakCycles(modules: readonly Module[], spreads: Spreads): Module[] {
  const homes = new Map(modules.flatMap((module) => module.definitions.map((each) => [each, module] as const)))
  const importsOf = (module: Module): Definition[] =>
    module.definitions.flatMap((each) => [...spreads.get(each)!.values()]).filter((used) => homes.get(used) !== module)

  const claim = pathClaimer(modules.map(({ path }) => path))
  const shared = cyclesOf(modules, (module) => importsOf(module).map((used) => homes.get(used)!)).map((cycle) => {
    const isInside = (definition: Definition): boolean => cycle.has(homes.get(definition)!)
    const definitions = withFragments([...cycle].flatMap(importsOf).filter(isInside), spreads).filter(isInside)
    return { path: claim('shared-fragments'), definitions, moved: [] }
  })

  const moved = new Set(shared.flatMap(({ definitions }) => definitions))
  const remaining = modules.map(({ path, definitions }) => ({
    path,
    definitions: definitions.filter((definition) => !moved.has(definition)),
    moved: definitions.filter((definition) => moved.has(definition)),
  }))
  return [...remaining, ...shared]
}

/** The strongly connected components that have more than one member, by Tarjan's algorithm. */
function cyclesOf(modules: readonly Module[], next: (module: Module) => Module[]): Set<Module>[] {
  const cycles: Set<Module>[] = []
  const stack: Module[] = []
  const positions = new Map<Module, number>()
  // A list and not recursion, since a chain of imports can be longer than the call stack.
  const visits: { position: number; lowest: number; others: Iterator<Module> }[] = []
  const enter = (module: Module): void => {
    const position = stack.push(module) - 1
    positions.set(module, position)
    visits.push({ position, lowest: position, others: next(module).values() })
  }

  for (const root of modules) {
    if (!positions.has(root)) enter(root)
    for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
      const other = visit.others.next()
      if (!other.done) {
        if (positions.has(other.value)) visit.lowest = Math.min(visit.lowest, positions.get(other.value)!)
        else enter(other.value)
        continue
      }
      visits.pop()
      const importer = visits.at(-1)
      if (importer) importer.lowest = Math.min(importer.lowest, visit.lowest)
      if (visit.lowest < visit.position) continue
      const members = stack.splice(visit.position)
      for (const member of members) positions.set(member, Infinity)
      if (members.length > 1) cycles.push(new Set(members))
    }
  }
  return cycles
}
