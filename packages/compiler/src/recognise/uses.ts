import type * as t from '@babel/types'
import type { NoFile } from '../modules/host.ts'
import type { Call } from '../syntax/nodes.ts'
import type { DefinerOrigin } from './origin.ts'

/** A place where a builder goes out of the compiler's sight, so that calls of it may be made unseen. */
export interface Escape {
  readonly node: t.Node
  /** Whether what escapes is an object, a class, a function or a module that holds the builder. */
  readonly isHeld: boolean
  /** Ends the sentence "A builder…". */
  readonly how: string
}

/** A declarator, a parameter or a slot that keeps a builder. Once nothing reads it, it can go. */
export type Keeper =
  | { readonly kind: 'pattern'; readonly pattern: t.Node }
  | { readonly kind: 'slot'; readonly slot: t.ObjectProperty | t.ClassProperty | t.ClassPrivateProperty }

/** All that one file does with builders. */
export interface Uses {
  readonly calls: Map<Call, DefinerOrigin>
  readonly escapes: Escape[]
  /** Calls that have the shape of a builder's, of something from a module that cannot be read. */
  readonly suspects: Map<Call, NoFile>
  /** The calls that make a builder, directly or through a factory. */
  readonly creations: Call[]
  /** Each stands after those that it gets its builder from. */
  readonly keepers: Keeper[]
  /** For each slot, the members and the names in patterns that read it. */
  readonly slotReads: Map<t.Node, t.Node[]>
  /** The object literals and classes that other code may get hold of: by an import, or out of the compiler's sight. */
  readonly leaked: Map<t.Node, 'exported' | 'escaped'>
  /** The slots that the file assigns to, and the holders that it assigns to under a key that is not known. */
  readonly written: Set<t.Node>
}
