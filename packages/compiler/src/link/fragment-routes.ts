import { addressOfName, addressOfWritten, type Address } from '../evaluate/addresses.ts'
import type { Definition } from '../evaluate/definition.ts'
import type { FragmentReference } from '../evaluate/fragment-references.ts'
import { findImportFor, type NewImport } from '../modules/find-import-for.ts'
import { importOf } from '../modules/imported-as.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isCall } from '../syntax/nodes.ts'
import type { Linker } from './linker.ts'

/** How the top level of the folded file gets a fragment that the call does not name itself. */
export type Route =
  | { readonly kind: 'name'; readonly binding: Binding; readonly keys: readonly string[] }
  | ({ readonly kind: 'import'; readonly keys: readonly string[] } & NewImport)
  | { readonly kind: 'copy'; readonly definition: Definition }

/** Finds a way to each fragment that comes through another file's helper or constant, or out of a list or an object. */
export class FragmentRoutes {
  readonly #graph: ModuleGraph
  readonly #linker: Linker
  readonly #known = new Map<FragmentReference, Route | undefined>()

  constructor(graph: ModuleGraph, linker: Linker) {
    this.#graph = graph
    this.#linker = linker
  }

  to(reference: FragmentReference): Route | undefined {
    if (!this.#known.has(reference)) this.#known.set(reference, this.#reference(reference) ?? this.#copy(reference))
    return this.#known.get(reference)
  }

  #reference({ use, definition }: FragmentReference): Route | undefined {
    const graph = this.#graph
    const declared = definition && !isCall(use.node) ? addressOfWritten(definition) : undefined
    // A list or an object is sure to hold the fragment only if the call has read it from there.
    const addresses = [addressOfName(use, graph), declared?.keys.length ? undefined : declared, addressOfWritten(use)]
      .filter((address) => address !== undefined)
      .filter(({ root }) => 'type' in root || root.topLevel)
    for (const address of addresses) {
      const binding = this.#nameFor(address)
      if (binding) return { kind: 'name', binding, keys: address.keys }
    }
    for (const { module, root, keys } of addresses) {
      const found = module === graph.entry ? undefined : findImportFor(graph, module, root)
      if (found) return { kind: 'import', ...found, keys }
    }
    return undefined
  }

  #nameFor({ module, root }: Address): Binding | undefined {
    if (module !== this.#graph.entry) return importOf(this.#graph, this.#graph.entry, root)
    return 'type' in root ? undefined : root
  }

  #copy({ definition: call }: FragmentReference): Route | undefined {
    if (!call) return undefined
    const reached = this.#linker.reachedFrom(call)
    const nodes = new Set([...reached.keys()].map(({ node }) => node))
    const isWhollyStatic = [...reached].every(
      ([{ module }, { conditional, references }]) =>
        !conditional &&
        (module === this.#graph.entry || !this.#graph.replacerOf(module)) &&
        references.every(({ definition }) => definition && nodes.has(definition.node)),
    )
    const definition = reached.get(call)
    return definition && isWhollyStatic ? { kind: 'copy', definition } : undefined
  }
}
