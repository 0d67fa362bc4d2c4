import { READ, type Reading } from '@gqlfold/runtime/tooling'
import type { Dynamic } from '../outcomes.ts'
import { isList } from '../values.ts'
import type { Condition } from './steps.ts'

/** One of two values, by a run-time test. */
export interface Choice {
  readonly kind: 'choice'
  readonly condition: Condition
  readonly yes: unknown
  readonly no: unknown
  /** As `items`, it stands in a list for the items of one of two lists. As an `entry`, its key may be absent from its object. */
  readonly form: 'value' | 'items' | 'entry'
}

/** What is known of a value that depends on the running app. */
export type Pending = { readonly cause: Dynamic } & (
  | Choice
  /** The value that folded code will have in a mark. */
  | { readonly kind: 'marked'; readonly mark: number; readonly isBoolean: boolean }
  /** What `&&` gives when its test fails. */
  | { readonly kind: 'falsy' }
  /** Nothing is known, as of an index into a list whose length is not. */
  | { readonly kind: 'opaque' }
)

const known = new WeakMap<object, Pending>()

/**
 * Makes the value that stands for it. As an entry of a selection it can `read` itself. Any other use, by the interpreter
 * or by the runtime, leaves the call to the app.
 */
export function pendingValue(pending: Pending, read?: (reading: Reading) => void): object {
  const refuse = (): never => {
    throw pending.cause
  }
  const get = (_: object, key: PropertyKey): unknown => (key === READ && read) || refuse()
  const value = new Proxy(
    {},
    { get, has: refuse, ownKeys: refuse, getPrototypeOf: refuse, getOwnPropertyDescriptor: refuse },
  )
  known.set(value, pending)
  return value
}

export const pendingOf = (value: unknown): Pending | undefined => known.get(value as object)

export function choiceOf(value: unknown): (Choice & Pending) | undefined {
  const pending = pendingOf(value)
  return pending?.kind === 'choice' ? pending : undefined
}

/** Gives a value back if it is known, and otherwise leaves the call to the runtime. */
export function certain<Value>(value: Value): Value {
  const pending = pendingOf(value)
  if (pending) throw pending.cause
  return value
}

/** Gives a list or an object back if its length, or its keys, are known. */
export function whole<Value extends object>(container: Value): Value {
  const isInList = Array.isArray(container)
  for (const part of isInList
    ? container
    : Object.values(Object.getOwnPropertyDescriptors(container)).map(({ value }) => value))
    if (choiceOf(part)?.form === (isInList ? 'items' : 'entry')) certain(part)
  return container
}

/** Each value that a value may come to. */
export function leavesOf(value: unknown): unknown[] {
  const reached = new Set([value])
  for (const each of reached) {
    const choice = choiceOf(each)
    if (choice) reached.add(choice.yes).add(choice.no)
  }
  return [...reached].filter((each) => !choiceOf(each))
}

/** Whether a value is a choice, and every value that it may come to passes a test. */
export const isChoiceOf = (value: unknown, accepts: (leaf: unknown) => boolean = isList): boolean =>
  !!choiceOf(value) && leavesOf(value).every((leaf) => accepts(leaf))
