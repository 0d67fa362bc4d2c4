import type { ModuleGraph } from './module-graph.ts'
import type { Module } from './module.ts'

interface StarIndex {
  /** The `export *` that has each name. */
  readonly byName: Map<string, string>
  /** Those that lead to a module whose names are not known. */
  readonly open: Set<string>
}

const indexes = new WeakMap<Module, StarIndex>()

function indexStars(graph: ModuleGraph, barrel: Module): StarIndex {
  const index: StarIndex = { byName: new Map(), open: new Set() }
  const visited = new Set([barrel.filename])
  for (const star of barrel.starExports) {
    const pending: [specifier: string, importer: string][] = [[star, barrel.filename]]
    for (const [specifier, importer] of pending) {
      const module = graph.glance(specifier, importer)
      if (!module?.hasPlainExports) index.open.add(star)
      if (!module || visited.has(module.filename)) continue
      visited.add(module.filename)
      for (const name of module.exports.keys()) if (!index.byName.has(name)) index.byName.set(name, star)
      for (const inner of module.starExports) pending.push([inner, module.filename])
    }
  }
  indexes.set(barrel, index)
  return index
}

/**
 * The `export *` of a barrel to search for a name, in order. Without an index, each file that imports from a barrel
 * would read, and depend on, all its files. The others do not matter: two that export one name are the app's error.
 */
export function* starsFor(graph: ModuleGraph, barrel: Module, name: string): Generator<string> {
  if (barrel.starExports.length < 2) return yield* barrel.starExports
  const remembered = indexes.get(barrel)?.byName.get(name)
  if (remembered !== undefined) yield remembered
  // The barrel's files may have changed since they were indexed.
  const { byName, open } = indexStars(graph, barrel)
  if (!byName.has(name)) return yield* open
  yield byName.get(name)!
  // In a cycle of barrels, that one may lead back to where the search began.
  yield* barrel.starExports
}
