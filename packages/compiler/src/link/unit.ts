import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import {
  collect,
  decode,
  linkAndCheck,
  MAX_DEPTH,
  SOURCE,
  toDocument,
  type FragmentValue,
} from '@gqlfold/runtime/tooling'
import { extrasV1, fullFragmentV1 } from '@gqlfold/runtime/folded'
import type { Definition } from '../evaluate/definition.ts'
import { isPlainlySound, outlineOf, type Outline } from './outline.ts'

/** How many units are kept. A large app has a few thousand, and each edit in watch mode adds some. */
const REMEMBERED = 20_000

/** How many selections a definition may gain from parts that are written more than once. Each level can double them. */
export const MAX_REPEATS = 10_000

type Packing = Pick<Definition, 'packed' | 'node' | 'shape'>

const units = new Map<string, Unit>()
let created = 0

const STAND_IN = 'F__{__typename'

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
  readonly #isPart: boolean
  /** How many selections it has once its parts are written in place. */
  readonly #size: number
  /** Whether it, or a fragment that it uses, is past {@link MAX_REPEATS}. Such a unit must not be decoded. */
  readonly isOversized: boolean
  /** Whether it uses, at any depth, a fragment that is built at run time. */
  readonly isPartlyDynamic: boolean
  #fragment?: FragmentValue
  #document?: DocumentNode
  #hasEqualFragments?: boolean

  private constructor({ packed, node, shape }: Packing, uses: readonly Unit[], isDynamic = false) {
    this.#packed = packed
    this.#uses = uses
    this.#outline = outlineOf(node)
    this.#depth = this.#outline.depth + uses.reduce((deepest, unit) => Math.max(deepest, unit.#depth), 0)
    this.isPartlyDynamic = isDynamic || uses.some((unit) => unit.isPartlyDynamic)
    this.#isPart = shape === 'part'
    this.#size = uses.reduce((size, unit) => size + (unit.#isPart ? unit.#size : 0), this.#outline.size)
    this.isOversized =
      uses.some((unit) => unit.isOversized) || (this.#size > MAX_REPEATS && this.#repeats() > MAX_REPEATS)
  }

  static of(packing: Packing, uses: readonly Unit[]): Unit {
    const key = `${uses.map((unit) => unit.#id)} ${packing.packed}`
    let unit = units.get(key)
    if (!unit) {
      if (units.size >= REMEMBERED) units.clear()
      units.set(key, (unit = new Unit(packing, uses)))
    }
    return unit
  }

  /** Stands for any fragment that is built at run time. */
  static readonly dynamic: Unit = new Unit({ packed: STAND_IN, node: decode(STAND_IN), shape: 'fragment' }, [], true)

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
    const root = isSound ? undefined : this.decode()
    return (this.#hasEqualFragments = !!root && linkAndCheck(root).length < collect(root).length)
  }

  #repeats(): number {
    const written = new Set<Unit>([this])
    for (const unit of written) for (const used of unit.#uses) if (used.#isPart) written.add(used)
    return [...written].reduce((repeats, unit) => repeats - unit.#outline.size, this.#size)
  }

  #asFragment(): FragmentValue {
    return (this.#fragment ??= fullFragmentV1(this.#packed, () => this.#uses.map((unit) => unit.#asFragment())))
  }
}
