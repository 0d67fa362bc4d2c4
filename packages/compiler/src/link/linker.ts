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
import type { FragmentReference } from '../evaluate/fragment-references.ts'
import { attempt, Dynamic, HINTS, isRefusal, type Refusal } from '../evaluate/outcomes.ts'
import type { Located, Module } from '../modules/module.ts'
import type { Call } from '../syntax/nodes.ts'
import { MAX_REPEATS, Unit } from './unit.ts'
import { Variants } from './variants.ts'

/** A static call with its fragments. */
export interface Linked {
  readonly definition: Definition
  readonly unit: Unit
  /** Whether collecting its fragments by identity, on first use, could give another document than the builder does. */
  readonly needsBuilderRules: boolean
  /** Set if it, or a fragment that it uses, has run-time tests. `unit` is then all branches together. */
  readonly variants?: Variants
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
      const reached = [...this.reachedFrom(call).values()]
      if (reached.some(({ conditional }) => conditional))
        return { definition, unit, needsBuilderRules: true, variants: this.#variantsOf(call, unit, reached) }
      const hasEqualFragments = unit.check()
      const fragments = reached.filter(({ shape }) => shape === 'fragment')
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

  #variantsOf(call: Located<Call>, union: Unit, reached: readonly Definition[]): Variants {
    const definitionOf = ({ definition: used }: FragmentReference): Definition | undefined => {
      const outcome = used && this.#linkerOf(used.module).#definitionOf(used)
      return isRefusal(outcome) ? undefined : outcome
    }
    const { conditional, references, schema } = reached[0]!
    if (schema) {
      const hint = 'Use @include, or a builder from createBuilder.'
      throw new Dynamic(call, 'its builder has a schema, and one of its fragments has run-time tests', hint)
    }
    // A part is built where it is used, between two of this call's own tests.
    const runsCode = (reference: FragmentReference): boolean => {
      const used = definitionOf(reference)
      if (!used) return true
      return used.shape === 'part' && (!!used.conditional || used.references.some(runsCode))
    }
    const part = conditional?.lazy.length && references.find(runsCode)
    if (part) {
      const reason = 'it has run-time tests, and uses a part that has some too, or a fragment that is built at run time'
      throw new Dynamic(part.use, reason, 'Make that a named fragment which folds.')
    }
    const variants = new Variants(union, reached, definitionOf)
    variants.check()
    return variants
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
