import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import { collect, decode, MAX_DEPTH, SOURCE, toDocument, type FragmentValue } from '@gqlfold/runtime/tooling'
import { extrasV1, fullFragmentV1 } from '@gqlfold/runtime/folded'
import { isPlainlySound, outlineOf, type Outline } from './outline.ts'

/** How many units are kept. A large app has a few thousand, and each edit in watch mode adds some. */
const REMEMBERED = 20_000

const units = new Map<string, Unit>()
let created = 0

/**
 * A packed definition with the fragments that it uses. Equal ones are one object, and hold nothing of any source file,
 * so what is worked out about one outlasts edits to the file around it.
 */
export class Unit {
  readonly #id = created++
  readonly #packed: string
  readonly #uses: readonly Unit[]
  readonly #outline: Outline
  readonly #depth: number
  /** Whether it uses, at any depth, a fragment that is built at run time. */
  readonly isPartlyDynamic: boolean
  #fragment?: FragmentValue
  #document?: DocumentNode
  #hasEqualFragments?: boolean

  private constructor(packed: string, node: ExecutableDefinitionNode, uses: readonly Unit[], isDynamic = false) {
    this.#packed = packed
    this.#uses = uses
    this.#outline = outlineOf(node)
    this.#depth = this.#outline.depth + uses.reduce((deepest, unit) => Math.max(deepest, unit.#depth), 0)
    this.isPartlyDynamic = isDynamic || uses.some((unit) => unit.isPartlyDynamic)
  }

  static of(packed: string, node: ExecutableDefinitionNode, uses: readonly Unit[]): Unit {
    const key = `${uses.map((unit) => unit.#id)} ${packed}`
    let unit = units.get(key)
    if (!unit) {
      if (units.size >= REMEMBERED) units.clear()
      units.set(key, (unit = new Unit(packed, node, uses)))
    }
    return unit
  }

  /** Stands for any fragment that is built at run time. */
  static readonly dynamic: Unit = new Unit('F__{__typename', decode('F__{__typename'), [], true)

  /** The definition as the decoder will give it. */
  decode(): ExecutableDefinitionNode {
    if (!this.#outline.declared) return this.#asFragment()[SOURCE].definition()
    return decode(this.#packed, () => this.#uses.map((unit) => unit.#asFragment()), extrasV1)
  }

  /** The document that the folded call will give. */
  get document(): DocumentNode {
    return (this.#document ??= toDocument(this.decode()))
  }

  /**
   * Throws what the runtime would for the whole document, and tells whether two of its fragments print alike.
   * Most documents are not built for this: their outlines show that there is nothing to find.
   */
  check(): boolean {
    if (this.#hasEqualFragments !== undefined) return this.#hasEqualFragments
    const reached = new Set<Unit>([this])
    for (const unit of reached) for (const used of unit.#uses) reached.add(used)
    const isSound = this.#depth < MAX_DEPTH && isPlainlySound([...reached].map((unit) => unit.#outline))
    return (this.#hasEqualFragments = !isSound && this.document.definitions.length <= collect(this.decode()).length)
  }

  #asFragment(): FragmentValue {
    return (this.#fragment ??= fullFragmentV1(this.#packed, () => this.#uses.map((unit) => unit.#asFragment())))
  }
}
