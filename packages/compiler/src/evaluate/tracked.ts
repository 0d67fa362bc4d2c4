import type * as t from '@babel/types'
import { isData, isMutable, partOf, partsOf } from './values.ts'

/** What `Changes` follows through a file. Equal ones are one object, so that a search is known again. */
export type Tracked =
  /** A mutable value that is known. */
  | { readonly kind: 'value'; readonly value: object }
  /** Any array, object or function through which that value can be reached. */
  | { readonly kind: 'holder' }
  /** Some part of it, or what holds such parts, with nothing to change below this many levels. */
  | { readonly kind: 'nested'; readonly depth: number }
  | Callback
  | Way

/** A function, followed to prove that one of its parameters is always `b` or `$`. */
interface Callback {
  readonly kind: 'callback'
  readonly parameter: number
  /** Whether what is followed is not the function itself, but another that returns it. */
  readonly isReturned: boolean
  /** Whether that parameter is used as only `b` and `$` are, so that other modules are taken to pass nothing else. */
  readonly isEvident: boolean
}

/** What has a fragment, or the way to one, under a key; or the props that have a value. Other properties do not matter. */
export interface Way {
  readonly kind: 'way'
  readonly key: string
  readonly rest: Tracked | undefined
  /** The target of the one assignment that puts it there, if one does. */
  readonly setAt?: t.Node
}

const HOLDER: Tracked = { kind: 'holder' }
const NESTED = [1, 2, 3, 4, 5, 6].map((depth): Tracked => ({ kind: 'nested', depth }))
const nested = (depth: number): Tracked => NESTED[depth - 1] ?? HOLDER
const values = new WeakMap<object, Tracked>()
const callbacks = new Map<string, Callback>()

/** Gives nothing for a value that cannot change. */
export function track(value: unknown): Tracked | undefined {
  if (!isMutable(value)) return undefined
  if (!values.has(value)) values.set(value, { kind: 'value', value })
  return values.get(value)
}

export function callbackOn(parameter: number, isEvident: boolean, isReturned = false): Callback {
  const key = `${parameter} ${isEvident} ${isReturned}`
  if (!callbacks.has(key)) callbacks.set(key, { kind: 'callback', parameter, isEvident, isReturned })
  return callbacks.get(key)!
}

/** An array or an object that it is put in. */
export const holderOf = (tracked: Tracked): Tracked =>
  tracked.kind === 'callback' ? tracked : tracked.kind === 'nested' ? nested(tracked.depth + 1) : HOLDER

/** A function that returns it. */
export const returning = (tracked: Tracked): Tracked =>
  tracked.kind === 'callback' ? callbackOn(tracked.parameter, tracked.isEvident, true) : HOLDER

/** What calling it gives. */
export const resultOf = (tracked: Tracked): Tracked =>
  tracked.kind === 'callback' ? callbackOn(tracked.parameter, tracked.isEvident) : HOLDER

const dataOf = (tracked: Tracked): object | undefined =>
  tracked.kind === 'value' && isData(tracked.value) ? tracked.value : undefined

const depths = new WeakMap<object, number>()

/** How many levels of a value can be changed. A function may lead anywhere. */
function depthOf(value: unknown): number {
  if (!isMutable(value)) return 0
  if (!isData(value)) return Infinity
  if (!depths.has(value))
    depths.set(value, 1 + partsOf(value).reduce<number>((most, part) => Math.max(most, depthOf(part)), 0))
  return depths.get(value)!
}

/** Any one of its elements: nothing, if they are all immutable. */
export function elementOf(tracked: Tracked): Tracked | undefined {
  if (tracked.kind === 'way') return tracked.rest && HOLDER
  if (tracked.kind === 'holder' || tracked.kind === 'callback') return tracked
  const depth = tracked.kind === 'value' ? depthOf(tracked.value) : tracked.depth
  return depth > 1 ? nested(depth - 1) : undefined
}

/** A copy of it, or a list of some of its elements. */
export function elementsOf(tracked: Tracked): Tracked | undefined {
  const element = elementOf(tracked)
  return element && holderOf(element)
}

export const hasOwn = (tracked: Tracked, key: string | undefined): key is string =>
  key !== undefined && Object.hasOwn(dataOf(tracked) ?? {}, key)

export function memberOf(tracked: Tracked, key: string | undefined): Tracked | undefined {
  if (tracked.kind === 'way' && key !== undefined) return key === tracked.key ? tracked.rest : undefined
  return hasOwn(tracked, key) ? track(partOf(dataOf(tracked)!, key)) : elementOf(tracked)
}

/** What a list's method gives of it. */
export function resultOfMethod(method: string, list: Tracked): Tracked | undefined {
  if (/^(every|some|forEach|findIndex|findLastIndex)$/.test(method)) return undefined
  if (/^(at|find|findLast)$/.test(method)) return elementOf(list)
  const elements = elementsOf(list)
  if (!elements) return undefined
  // A callback may wrap an element any number of times.
  if (/^(map|flatMap|reduce|reduceRight)$/.test(method)) return elements.kind === 'callback' ? elements : HOLDER
  return method === 'entries' ? holderOf(elements) : elements
}
