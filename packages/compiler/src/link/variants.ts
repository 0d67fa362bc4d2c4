import { BUILDER_ERROR, checkVariables, collect, node as syntaxNode, pack } from '@gqlfold/runtime/tooling'
import type { DocumentNode } from 'graphql'
import type { Definition } from '../evaluate/definition.ts'
import type { FragmentReference } from '../evaluate/fragment-references.ts'
import { isBranch, listSelections, resolveBranches, type Branch } from '../evaluate/variants/steps.ts'
import { assignmentsOf, type Assignment } from './assignments.ts'
import { Unit } from './unit.ts'

/** The most variants of one operation that are listed, and so get ids. */
export const MAX_VARIANTS = 256

/** The branches that are on in each definition. One that is not listed has none on. */
type Chosen = ReadonlyMap<Definition, Assignment>

const isBuilderError = (error: unknown): boolean => error instanceof Error && error.name === BUILDER_ERROR

const spreadsOf = new WeakMap<Definition, (readonly Branch[])[]>()

/** For each of a definition's references, the branches that it lies in. */
export function branchesOfReferences(definition: Definition): (readonly Branch[])[] {
  if (!spreadsOf.has(definition)) {
    const selections = listSelections(definition.conditional?.tree ?? definition.node)
    spreadsOf.set(
      definition,
      selections.flatMap(([{ kind }, branches]) => (kind === 'FragmentSpread' ? [branches] : [])),
    )
  }
  return spreadsOf.get(definition)!
}

const referencesOn = (definition: Definition, on: Assignment | undefined): FragmentReference[] =>
  definition.references.filter((_, index) =>
    branchesOfReferences(definition)[index]!.every((branch) => on?.has(branch)),
  )

/** A unit's document, whether or not the builder would let it through. */
function uncheckedDocument(unit: Unit): DocumentNode {
  const root = unit.decode()
  const byName = new Map(collect(root).map((source) => [source.name, source.definition()]))
  return syntaxNode('Document', { definitions: [root, ...byName.values()] })
}

/** The documents that a call can give, where it or one of its fragments has run-time tests. */
export class Variants {
  readonly #root: Definition
  /** All branches together. */
  readonly #union: Unit
  readonly #reached: readonly Definition[]
  readonly #definitionOf: (reference: FragmentReference) => Definition | undefined
  #listed?: { readonly all: Chosen[] | undefined }

  constructor(
    union: Unit,
    reached: readonly Definition[],
    definitionOf: (reference: FragmentReference) => Definition | undefined,
  ) {
    this.#root = reached[0]!
    this.#union = union
    this.#reached = reached
    this.#definitionOf = definitionOf
  }

  /** Throws for a mistake that every variant has. One that only some have waits until they are chosen. */
  check(): void {
    try {
      this.#union.check()
    } catch (error) {
      if (!isBuilderError(error)) throw error
      this.#unitOf(new Map()).check()
    }
  }

  /** The builder's message for a variable that only a branch uses, and that is not declared. */
  get undeclared(): string | undefined {
    const root = this.#union.decode()
    try {
      if (root.kind === 'OperationDefinition') checkVariables(root, collect(root))
      return undefined
    } catch (error) {
      if (isBuilderError(error)) return (error as Error).message
      throw error
    }
  }

  /** How many there are or, past {@link MAX_VARIANTS}, at most. */
  get count(): number {
    const product = (): number =>
      this.#reached.reduce((count, { conditional }) => count * (conditional ? assignmentsOf(conditional).count : 1), 1)
    return this.#list()?.length ?? Math.min(product(), Number.MAX_SAFE_INTEGER)
  }

  /** Each document that the builder would let through, unless there are too many. */
  documents(): DocumentNode[] | undefined {
    const documents = this.#list()?.flatMap((chosen) => {
      try {
        return this.#unitOf(chosen).document
      } catch (error) {
        if (isBuilderError(error)) return []
        throw error
      }
    })
    return documents && [...new Set(documents)]
  }

  /** A document with every branch, those that exclude each other too. */
  get union(): DocumentNode {
    return uncheckedDocument(this.#union)
  }

  /** A document with no branch. */
  get core(): DocumentNode {
    return uncheckedDocument(this.#unitOf(new Map()))
  }

  /** For each of the call's own branches, a document with what is certain to be selected beside it. */
  slices(): DocumentNode[] {
    const { conditional } = this.#root
    const selections = conditional ? listSelections(conditional.tree) : []
    return selections
      .filter(([selection]) => isBranch(selection))
      .map(([, around]) => uncheckedDocument(this.#unitOf(new Map([[this.#root, new Set(around)]]))))
  }

  #list(): Chosen[] | undefined {
    return (this.#listed ??= { all: this.#expand() }).all
  }

  /** Chooses for one definition after another. A fragment has one variant, however often it is used. */
  #expand(): Chosen[] | undefined {
    const done: Chosen[] = []
    const open: Chosen[] = [new Map()]
    while (open.length) {
      const chosen = open.pop()!
      const next = this.#firstUndecided(chosen)
      const assignments = next && assignmentsOf(next.conditional!).all
      if (!next) done.push(chosen)
      else if (!assignments) return undefined
      else open.push(...assignments.map((on) => new Map([...chosen, [next, on]])).toReversed())
      if (done.length + open.length > MAX_VARIANTS) return undefined
    }
    return done
  }

  #firstUndecided(chosen: Chosen): Definition | undefined {
    const reached = new Set([this.#root])
    for (const definition of reached) {
      if (definition.conditional && !chosen.has(definition)) return definition
      for (const reference of referencesOn(definition, chosen.get(definition))) {
        const used = this.#definitionOf(reference)
        if (used) reached.add(used)
      }
    }
    return undefined
  }

  #unitOf(chosen: Chosen): Unit {
    const units = new Map<Definition, Unit>()
    const unitOf = (definition: Definition | undefined): Unit => {
      if (!definition) return Unit.dynamic
      if (units.has(definition)) return units.get(definition)!
      const { conditional, typename, shape } = definition
      const on = chosen.get(definition)
      const node = conditional && resolveBranches(conditional.tree, (branch) => !!on?.has(branch))
      const packing = node ? { node, shape, ...pack(node, { typename, inPlace: shape === 'part' }) } : definition
      const unit = Unit.of(
        packing,
        referencesOn(definition, on).map((reference) => unitOf(this.#definitionOf(reference))),
      )
      units.set(definition, unit)
      return unit
    }
    return unitOf(this.#root)
  }
}
