import type * as t from '@babel/types'
import type { Loaded } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import type { Call } from '../syntax/nodes.ts'

export const ARRAY_DEFINERS = ['gqfn', 'partial', 'gqp'] as const
export const BUILDER_METHODS = ['query', 'mutation', 'subscription', 'fragment'] as const

export type Definer = (typeof ARRAY_DEFINERS)[number] | (typeof BUILDER_METHODS)[number]

export const definesFragment = (name: Definer): boolean => name === 'fragment' || name === 'partial' || name === 'gqp'

/** A property of an object literal, or a field of a class. */
export interface Slot extends Located<t.ObjectProperty | t.ClassProperty | t.ClassPrivateProperty> {
  /** Whether it is read from `this`, which is another object where the method has been copied or inherited. */
  readonly isOfThis?: boolean
}

/** A function whose calls are folded. `creation` is the call that made its builder, or its `useSchema` call. */
export interface DefinerOrigin {
  readonly kind: 'definer'
  readonly name: Definer
  readonly creation?: Located<Call>
  /** Whether the builder is `createQueryBuilder`'s. */
  readonly hasSchema?: boolean
}

/** A value of the user's that a builder may be kept in: `node` is its literal, class or function. */
export interface Holder extends Located {
  readonly kind: 'object' | 'class' | 'instance' | 'factory'
  readonly isThis?: boolean
}

/** Where a value comes from, once imports, aliases, properties and factories have been followed. */
export type Origin = (
  | Loaded
  | Holder
  | DefinerOrigin
  | { readonly kind: 'promise'; readonly value: Origin }
  | { readonly kind: 'maker'; readonly name: 'createBuilder' | 'createQueryBuilder' | 'useSchema' }
  | { readonly kind: 'helper'; readonly name: 'enumValue' | '$$' }
  | { readonly kind: 'builder'; readonly creation: Located<Call>; readonly hasSchema: boolean }
  | { readonly kind: 'arrayNotation'; readonly creation: Located<Call> }
  | { readonly kind: 'fragment'; readonly call: Located<Call> }
) & {
  /** The slots that it was read from on the way. It is this value only if none of them has been replaced. */
  readonly slots?: readonly Slot[]
}

export const isHolder = (origin: Origin): origin is Origin & Holder => 'node' in origin

const BUILDING = new Set<Origin['kind']>(['library', 'maker', 'builder', 'arrayNotation', 'definer'])

/** Whether this is a value of gqlfold's with which documents can be built. */
export const isBuilding = (origin: Origin): boolean => BUILDING.has(origin.kind)
