import type * as t from '@babel/types'
import { NO_FILE } from '../modules/host.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isRequire } from '../syntax/globals.ts'
import { BuilderFlow } from './builder-flow.ts'
import { Contents } from './contents.ts'
import { hasBuilderShape } from './has-builder-shape.ts'
import type { Origin, Slot } from './origin.ts'
import { Origins } from './origins.ts'
import { ownerOfSlot, protectionOf } from './slots.ts'
import type { Uses } from './uses.ts'

/** The one owner of the question "is this ours?", for one file. */
export class Recogniser {
  readonly origins: Origins
  readonly contents: Contents
  readonly #module: Module
  #uses: Uses | undefined

  constructor(graph: ModuleGraph) {
    this.#module = graph.entry
    this.origins = new Origins(graph)
    this.contents = new Contents(this.origins)
  }

  /** Finds the file's builder calls, and each place where a builder escapes. */
  findUses(): Uses {
    const module = this.#module
    const { origins } = this
    const uses: Uses = {
      calls: new Map(),
      escapes: [],
      suspects: new Map(),
      creations: [],
      keepers: [],
      slotReads: new Map(),
      leaked: new Map(),
      written: new Set(),
    }
    new BuilderFlow(module, origins, this.contents, uses).follow(...this.#sources())

    for (const call of module.calls) {
      // This also puts the callee's files on the record: a change to them may make it ours.
      const callee =
        !uses.calls.has(call) && hasBuilderShape(call, module) ? origins.of(call.callee, module) : undefined
      if (callee?.kind === 'unseen' && callee.cause !== NO_FILE.unrelated) uses.suspects.set(call, callee.cause)
    }
    return (this.#uses = uses)
  }

  /** The first slot on a value's way that may have been given another value since it was made. */
  unsureSlot({ slots }: Origin): Slot | undefined {
    if (!slots) return undefined
    const { leaked, written } = this.#uses ?? this.findUses()
    return slots.find((slot) => {
      const owner = ownerOfSlot(slot)
      if (written.has(slot.node) || written.has(owner)) return true
      const protection = protectionOf(slot)
      if (protection) return protection === 'types' && leaked.get(owner) === 'escaped'
      return slot.module !== this.#module || leaked.has(owner)
    })
  }

  /**
   * The imports that bring a builder into the file. All are looked at, but off the record: a file would otherwise be
   * folded again, and reloaded, after an edit to anything that it imports.
   */
  #sources(): [Binding[], t.Node[]] {
    const module = this.#module
    const survey = new Origins(this.origins.graph.offTheRecord())
    const contents = new Contents(survey)
    const imports = [...module.topLevel.values()].filter(
      (binding) =>
        (binding.kind === 'import' || binding.declaration.type === 'TSImportEqualsDeclaration') &&
        (binding.references.length > 0 || module.exportedInPlace.has(binding)),
    )
    const loads = [...module.dynamicImports, ...module.calls.filter((call) => isRequire(call, module))]
    return [
      imports.filter((binding) => contents.holdsBuilder(survey.ofDeclared(binding, module))),
      loads.filter((node) => contents.holdsBuilder(survey.of(node, module))),
    ]
  }
}
