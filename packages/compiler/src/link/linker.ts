import { MAX_DEPTH, refuseCycle, refuseNesting } from '@gqlfold/runtime/tooling'
import type { Definition, Definitions } from '../evaluate/definitions.ts'
import type { Module } from '../modules/module.ts'
import type { Located } from '../recognise/origin.ts'
import type { Call } from '../syntax/nodes.ts'
import { Unit } from './unit.ts'

export interface Linked {
  readonly unit: Unit
  /** Whether collecting its fragments by identity, on first use, could give another document than the builder does. */
  readonly needsBuilderRules: boolean
}

const units = new WeakMap<Definition, Unit>()

/** Joins definitions to their fragments, across files, which finds the mistakes that span them. */
export class Linker {
  readonly #ownerOf: (module: Module) => Definitions

  constructor(ownerOf: (module: Module) => Definitions) {
    this.#ownerOf = ownerOf
  }

  link(call: Located<Call>, definition: Definition): Linked {
    const unit = this.unitOf(definition)
    const fragments = [...this.reachedFrom(call).values()].filter(({ shape }) => shape === 'fragment')
    const hasTwins = new Set(fragments.map((fragment) => this.unitOf(fragment))).size < fragments.length
    return { unit, needsBuilderRules: unit.check() || hasTwins || unit.isPartlyDynamic }
  }

  unitOf(definition: Definition, path: Definition[] = []): Unit {
    let unit = units.get(definition)
    if (unit) return unit
    if (path.includes(definition)) refuseCycle(path.slice(path.indexOf(definition)).map(({ node }) => node.name?.value))
    if (path.length > MAX_DEPTH) refuseNesting('a fragment')
    const uses = definition.references.map(({ definition: call }) => {
      if (!call) return Unit.dynamic
      // Through its own file's linker, so that what is remembered of that file rests on all that it reaches.
      const owner = this.#ownerOf(call.module)
      const outcome = owner.of(call)
      return 'packed' in outcome ? owner.linker.unitOf(outcome, [...path, definition]) : Unit.dynamic
    })
    units.set(definition, (unit = Unit.of(definition.packed, definition.node, uses)))
    return unit
  }

  /** A static call, and every static fragment that it uses at any depth. */
  reachedFrom(call: Located<Call>): Map<Located<Call>, Definition> {
    const reached = new Map<Located<Call>, Definition>()
    const pending = new Map([[call.node, call]])
    for (const next of pending.values()) {
      const outcome = this.#ownerOf(next.module).of(next)
      if (!('packed' in outcome)) continue
      reached.set(next, outcome)
      for (const { definition } of outcome.references) {
        if (definition && !pending.has(definition.node)) pending.set(definition.node, definition)
      }
    }
    return reached
  }
}
