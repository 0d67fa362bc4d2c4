import { isData, isMutable, partOf, partsOf } from './values.ts'

/** What `Changes` follows through a file. Equal ones are one object, so that a search is known again. */
export type Tracked =
  /** A mutable value that is known. */
  | { readonly kind: 'value'; readonly value: object }
  /** Any array, object or function through which that value can be reached. */
  | { readonly kind: 'holder' }
  | Callback

/** A function, followed to prove that one of its parameters is always `b` or `$`. */
interface Callback {
  readonly kind: 'callback'
  readonly parameter: number
  /** Whether what is followed is not the function itself, but another that returns it. */
  readonly isReturned: boolean
}

const HOLDER: Tracked = { kind: 'holder' }
const values = new WeakMap<object, Tracked>()
const callbacks = new Map<string, Callback>()

/** Gives nothing for a value that cannot change. */
export function track(value: unknown): Tracked | undefined {
  if (!isMutable(value)) return undefined
  if (!values.has(value)) values.set(value, { kind: 'value', value })
  return values.get(value)
}

export function callbackOn(parameter: number, isReturned = false): Callback {
  const key = `${parameter} ${isReturned}`
  if (!callbacks.has(key)) callbacks.set(key, { kind: 'callback', parameter, isReturned })
  return callbacks.get(key)!
}

/** An array or an object that it is put in. */
export const holderOf = (tracked: Tracked): Tracked => (tracked.kind === 'callback' ? tracked : HOLDER)

/** A function that returns it. */
export const returning = (tracked: Tracked): Tracked =>
  tracked.kind === 'callback' ? callbackOn(tracked.parameter, true) : HOLDER

/** What calling it gives. */
export const resultOf = (tracked: Tracked): Tracked =>
  tracked.kind === 'callback' ? callbackOn(tracked.parameter) : HOLDER

const dataOf = (tracked: Tracked): object | undefined =>
  tracked.kind === 'value' && isData(tracked.value) ? tracked.value : undefined

const isFlat = new WeakMap<object, boolean>()

/** What can be reached from any of its elements: nothing, if they are all immutable. */
export function elementsOf(tracked: Tracked): Tracked | undefined {
  const data = dataOf(tracked)
  if (data && !isFlat.has(data)) isFlat.set(data, !partsOf(data).some(isMutable))
  return data && isFlat.get(data) ? undefined : holderOf(tracked)
}

export const hasOwn = (tracked: Tracked, key: string | undefined): key is string =>
  key !== undefined && Object.hasOwn(dataOf(tracked) ?? {}, key)

export const memberOf = (tracked: Tracked, key: string | undefined): Tracked | undefined =>
  hasOwn(tracked, key) ? track(partOf(dataOf(tracked)!, key)) : elementsOf(tracked)
