import type { Module } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'

/** The local variables of one call of a function, in the file that the function stands in. */
export interface Frame {
  readonly module: Module
  readonly locals?: Map<Binding, unknown>
  readonly parent?: Frame
}

/** What a frame has for a variable until its declaration has run. */
export const UNSET: object = Object.freeze({})

/** The variables of the running function that declares a name, if one does. */
export function ownerOf(binding: Binding | undefined, frame: Frame | undefined): Map<Binding, unknown> | undefined {
  for (; binding && frame; frame = frame.parent) if (frame.locals?.has(binding)) return frame.locals
  return undefined
}

/** A function of the user's. Only the interpreter runs its body. */
export interface Closure {
  readonly frame: Frame
  readonly invoke: (args: readonly unknown[]) => unknown
}

// Values are real JavaScript values, so that the real runtime can take them. These tell them apart:
// whatever is in none of them came from the runtime.

/** Arrays and objects that the interpreter made. */
export const data = new WeakSet<object>()

/** Those of them that `as const` has made read-only. */
export const readOnly = new WeakSet<object>()

export const closures = new WeakMap<object, Closure>()

/** `b`, `v`, `$` and `$.vars`, on which any name may be read. */
export const scopes = new WeakSet<object>()

/** For each scope, what calling a name on it with no arguments has given. */
export const leaves = new WeakMap<object, Map<string, unknown>>()

export const isData = (value: unknown): value is Record<string, unknown> => data.has(value as object)

export const isList = (value: unknown): value is unknown[] => isData(value) && Array.isArray(value)

/** A property's value, or nothing for one that is withheld: reading that leaves the call to the runtime. */
export const partOf = (value: object, key: string): unknown => Object.getOwnPropertyDescriptor(value, key)?.value

export const partsOf = (value: object): unknown[] => Object.keys(value).map((key) => partOf(value, key))

/** A value can hold another many times over, and nothing is ever unfrozen. */
const deeplyFrozen = new WeakSet<object>()

/** Whether code that gets hold of this value could change it, or something that it holds. */
export function isMutable(value: unknown): value is object {
  if (typeof value === 'function') return !!closures.get(value)?.frame.locals
  if (typeof value !== 'object' || !value || deeplyFrozen.has(value)) return false
  if (!Object.isFrozen(value) || partsOf(value).some(isMutable)) return true
  deeplyFrozen.add(value)
  return false
}

/** The frames that functions among these values, at any depth, have closed over. */
export function capturedFrames(values: readonly unknown[]): Set<Frame> {
  const frames = new Set<Frame>()
  const reached = new Set(values)
  for (const value of reached) {
    if (typeof value === 'object' && value) for (const part of partsOf(value)) reached.add(part)
    for (let frame = closures.get(value as object)?.frame; frame && !frames.has(frame); frame = frame.parent) {
      frames.add(frame)
      for (const local of frame.locals?.values() ?? []) reached.add(local)
    }
  }
  return frames
}
