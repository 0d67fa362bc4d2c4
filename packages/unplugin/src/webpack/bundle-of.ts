import type { Bundle } from '@gqlfold/build'
import type { Block, BuiltModule, Compilation, Compiler, Dependency } from './context.ts'

const idOf = (module: BuiltModule): string => module.resource ?? module.userRequest ?? module.identifier()

const dependenciesOf = ({ dependencies = [], blocks = [] }: Block): Dependency[] => [
  ...dependencies,
  ...blocks.flatMap(dependenciesOf),
]

/** A compilation of webpack or Rspack. `modules` are those from before any were joined into one. */
export function bundleOf(
  compilation: Compilation,
  modules: readonly BuiltModule[],
  { optimization }: Compiler['options'],
): Bundle {
  const targetOf = (dependency: Dependency): string | undefined => {
    const target = compilation.moduleGraph.getResolvedModule(dependency)
    return target ? idOf(target) : undefined
  }

  // Read only for a bundle that has the builder in it, since each step crosses to Rust under Rspack.
  let graph: { importers: Map<string, Set<string>>; resolutions: Map<string, string> } | undefined
  function readGraph(): NonNullable<typeof graph> {
    if (graph) return graph
    graph = { importers: new Map(), resolutions: new Map() }
    for (const module of modules) {
      for (const dependency of dependenciesOf(module)) {
        const target = targetOf(dependency)
        if (!target || target === idOf(module)) continue
        graph.importers.set(target, (graph.importers.get(target) ?? new Set()).add(idOf(module)))
        graph.resolutions.set(`${idOf(module)}\0${dependency.request}`, target)
      }
    }
    return graph
  }

  const scripts = compilation.getAssets().filter(({ name }) => /\.[cm]?js(\?|$)/.test(name))
  return {
    chunks: scripts.map(({ source }) => source.source().toString()),
    dropsUnusedCode:
      !!optimization.usedExports && !!optimization.sideEffects && !!(optimization.minimize || optimization.innerGraph),
    modules: modules.map(idOf),
    entries: [...compilation.entries.values()].flatMap(({ dependencies }) =>
      dependencies.flatMap((each) => targetOf(each) ?? []),
    ),
    importersOf: (id) => readGraph().importers.get(id) ?? [],
    async resolve(specifier, importer) {
      const id = readGraph().resolutions.get(`${importer}\0${specifier}`)
      return id ? { id } : undefined
    },
  }
}
