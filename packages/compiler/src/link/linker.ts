import { loadGraphql } from '#libraries'
import {
  bindVariables,
  MAX_DEPTH,
  node as syntaxNode,
  pack,
  refuseCycle,
  refuseNesting,
} from '@gqlfold/runtime/tooling'
import type { OperationDefinitionNode } from 'graphql'
import type { Definition } from '../evaluate/definition.ts'
import type { Evaluator } from '../evaluate/evaluator.ts'
import { attempt, Dynamic, HINTS, isRefusal, type Refusal } from '../evaluate/outcomes.ts'
import type { Located, Module } from '../modules/module.ts'
import type { Call } from '../syntax/nodes.ts'
import { MAX_REPEATS, Unit } from './unit.ts'

/** A static call with its fragments. */
export interface Linked {
  readonly definition: Definition
  readonly unit: Unit
  /** Whether collecting its fragments by identity, on first use, could give another document than the builder does. */
  readonly needsBuilderRules: boolean
}

const units = new WeakMap<Definition, Unit>()

/** Joins one file's definitions to their fragments, across files, which finds the mistakes that span them. */
export class Linker {
  readonly #evaluator: Evaluator
  readonly #linkerOf: (module: Module) => Linker
  readonly #outcomes = new Map<Call, Definition | Refusal>()

  constructor(evaluator: Evaluator, linkerOf: (module: Module) => Linker) {
    this.#evaluator = evaluator
    this.#linkerOf = linkerOf
  }

  /** Puts a call, with its fragments, through the runtime's checks of a whole document. */
  link(call: Located<Call>): Linked | Refusal {
    const definition = this.#definitionOf(call)
    if (isRefusal(definition)) return definition
    return attempt(call, () => {
      const unit = this.#boundedUnitOf(call, definition)
      const hasEqualFragments = unit.check()
      const fragments = [...this.reachedFrom(call).values()].filter(({ shape }) => shape === 'fragment')
      const hasTwins = new Set(fragments.map((fragment) => this.#unitOf(fragment))).size < fragments.length
      return { definition, unit, needsBuilderRules: hasEqualFragments || hasTwins || unit.isPartlyDynamic }
    })
  }

  /** A static call, and every static fragment that it uses at any depth. */
  reachedFrom(call: Located<Call>): Map<Located<Call>, Definition> {
    const reached = new Map<Located<Call>, Definition>()
    const pending = new Map([[call.node, call]])
    for (const next of pending.values()) {
      const outcome = this.#linkerOf(next.module).#definitionOf(next)
      if (isRefusal(outcome)) continue
      reached.set(next, outcome)
      for (const { definition } of outcome.references) {
        if (definition && !pending.has(definition.node)) pending.set(definition.node, definition)
      }
    }
    return reached
  }

  #definitionOf(call: Located<Call>): Definition | Refusal {
    if (!this.#outcomes.has(call.node)) {
      this.#outcomes.set(
        call.node,
        attempt(call, () => this.#declareVariables(call, this.#evaluator.evaluate(call))),
      )
    }
    return this.#outcomes.get(call.node)!
  }

  /** A builder with a schema declares the variables of an operation and of all its fragments. */
  #declareVariables(call: Located<Call>, definition: Definition): Definition {
    const { schema } = definition
    if (!schema || definition.node.kind === 'FragmentDefinition') return definition
    const unit = this.#boundedUnitOf(call, definition)
    if (unit.isPartlyDynamic)
      throw new Dynamic(call, 'its variables depend on a fragment that is built at run time', HINTS.fragment)
    const variableDefinitions = bindVariables(unit.decode() as OperationDefinitionNode, schema, loadGraphql())
    const node = syntaxNode('OperationDefinition', { ...definition.node, variableDefinitions })
    const { packed, needsExtras } = pack(node, { typename: false, inPlace: false })
    return { ...definition, node, packed, needsExtras }
  }

  #boundedUnitOf(call: Located<Call>, definition: Definition): Unit {
    const unit = this.#unitOf(definition)
    if (!unit.isOversized) return unit
    const reason = `its parts repeat past the limit of ${MAX_REPEATS.toLocaleString('en')} fields`
    throw new Dynamic(call, reason, 'Make the parts named fragments, which are written once.')
  }

  #unitOf(definition: Definition, path: Definition[] = []): Unit {
    let unit = units.get(definition)
    if (unit) return unit
    if (path.includes(definition)) refuseCycle(path.slice(path.indexOf(definition)).map(({ node }) => node.name?.value))
    if (path.length > MAX_DEPTH) refuseNesting('a fragment')
    const uses = definition.references.map(({ definition: call }) => {
      if (!call) return Unit.dynamic
      // Through its own file's linker, so that what is remembered of that file rests on all that it reaches.
      const owner = this.#linkerOf(call.module)
      const outcome = owner.#definitionOf(call)
      return isRefusal(outcome) ? Unit.dynamic : owner.#unitOf(outcome, [...path, definition])
    })
    units.set(definition, (unit = Unit.of(definition, uses)))
    return unit
  }
}
