import type * as t from '@babel/types'
import type { FragmentReference } from './fragment-references.ts'
import type { Module } from '../modules/module.ts'
import type { Located, Origin, Origins } from '../recognise/origin.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import type { Call } from '../syntax/nodes.ts'
import type { Definition } from './definitions.ts'

/** How many calls are kept. */
const REMEMBERED = 10_000

export type Packing = Pick<Definition, 'node' | 'packed' | 'needsExtras'>

interface EarlierCall {
  readonly packing: Packing
  /** Each name that it read from outside: where it stands in the call's text, and what it was. */
  readonly reads: readonly [offset: number, name: string, meaning: string][]
  /** For each spread, which of those names it is. */
  readonly spreads: readonly number[]
}

const earlier = new Map<string, EarlierCall>()
const byOffset = new WeakMap<Binding, Map<unknown, t.Node>>()

function referenceAt(binding: Binding, offset: number): t.Node | undefined {
  if (!byOffset.has(binding)) byOffset.set(binding, new Map(binding.references.map((node) => [node.start, node])))
  return byOffset.get(binding)!.get(offset)
}

/**
 * Spares evaluating the calls that an edit left alone. A call whose only outside names are fragments and our own
 * functions packs to the same text for as long as it reads the same, and those names are still such.
 */
export class EarlierCalls {
  readonly #origins: Origins

  constructor(origins: Origins) {
    this.#origins = origins
  }

  /** `variant` is all else that the packed text depends on. */
  recall({ node, module }: Located<Call>, variant: string): [Packing, FragmentReference[]] | undefined {
    const found = module.isParsedFromSource ? earlier.get(keyOf(node, module, variant)) : undefined
    if (!found) return undefined
    const uses = found.reads.map(([offset, name, meaning]) => {
      const binding = module.topLevel.get(name)
      const use = binding && referenceAt(binding, node.start! + offset)
      return use && this.#meaningOf(use, module) === meaning ? use : undefined
    })
    if (uses.includes(undefined)) return undefined
    const references = found.spreads.map((index) => {
      const use = { node: uses[index]!, module }
      return { use, definition: (this.#origins.of(use.node, module) as Extract<Origin, { kind: 'fragment' }>).call }
    })
    return [found.packing, references]
  }

  /** `outside` is every node that the evaluation asked about and that no running function declared. */
  remember(
    { node, module }: Located<Call>,
    variant: string,
    packing: Packing,
    outside: readonly t.Node[],
    references: readonly FragmentReference[],
  ): void {
    if (!module.isParsedFromSource) return
    const reads = outside.map((use) => [
      use.start! - node.start!,
      (use as t.Identifier).name,
      this.#meaningOf(use, module),
    ])
    const key = keyOf(node, module, variant)
    // The interpreter knows these two globals without asking, and a later edit could shadow them.
    if (reads.some(([, , meaning]) => !meaning) || /\bObject\b|\bfilter\s*[(<?!]/.test(key)) return
    if (earlier.size >= REMEMBERED) earlier.clear()
    const indices = new Map(outside.map((use, index) => [use, index]))
    earlier.set(key, {
      packing,
      reads: reads as EarlierCall['reads'][number][],
      spreads: references.map(({ use }) => indices.get(use.node)!),
    })
  }

  #meaningOf(use: t.Node, module: Module): string | undefined {
    const binding = module.bindings.get(use)
    const origin = binding?.topLevel ? this.#origins.ofBinding(binding, module) : undefined
    return origin?.kind === 'function' ? origin.name : origin?.kind === 'fragment' ? origin.kind : undefined
  }
}

const keyOf = (node: Call, { source }: Module, variant: string): string =>
  `${variant} ${source.slice(node.start!, node.end!)}`
