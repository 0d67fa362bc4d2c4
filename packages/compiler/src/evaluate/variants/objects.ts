import { READ, type Reading } from '@gqlfold/runtime/tooling'
import { Dynamic } from '../outcomes.ts'
import { closures, isData } from '../values.ts'
import type { Forks } from './forks.ts'
import { certain, choiceOf, pendingOf, whole } from './pending.ts'
import type { Condition } from './steps.ts'

const KEY_HINT = 'Write a test of it, as in "!!x" or "x && true", or pass it as a GraphQL variable.'

/** Lets an object whose values depend on tests be read as an entry of a selection in array notation. */
export function readableByKey(object: Record<string, unknown>, forks: Forks): void {
  function readKey(key: string, value: unknown, reading: Reading): void {
    const pending = pendingOf(value)
    if (pending?.kind === 'falsy') return
    if (pending?.kind === 'marked') {
      // Any other value could be a selection of its own.
      if (!pending.isBoolean) throw new Dynamic(pending.cause.at, pending.cause.reason, KEY_HINT)
      return readKey(key, forks.choice(forks.truthOf(value) as Condition, true, false), reading)
    }
    if (pending?.kind === 'choice') return forks.readChoice(value, reading, (leaf) => readKey(key, leaf, reading))
    if (!closures.has(value as object)) return reading.add({ [key]: certain(value) })

    // Only the runtime has the scope to call it with, and the runtime cannot read a choice under a key.
    let result: unknown
    const call = (scope: unknown): unknown => {
      result = (value as (scope: unknown) => unknown)(scope)
      return pendingOf(result) ? undefined : result
    }
    reading.add({ [key]: call })
    if (!pendingOf(result)) return
    forks.readChoice(result, reading, (leaf) => {
      if (pendingOf(leaf)?.kind !== 'falsy') reading.add({ [key]: () => certain(leaf) })
    })
  }

  const read = (reading: Reading): void => {
    for (const key in object) readKey(key, object[key], reading)
  }
  Object.defineProperty(object, READ, { value: read })
}

/** The entries that spreading a value gives. Those of a choice may be absent. */
export function entriesOfSpread(value: unknown, forks: Forks): [key: string, value: unknown][] {
  const choice = choiceOf(value)
  if (!choice) {
    if (pendingOf(value)?.kind === 'falsy') return []
    return Object.entries(Array.isArray(value) && isData(value) ? whole(value) : (certain(value) ?? {}))
  }
  const { condition } = choice
  if ([choice.yes, choice.no].some((side) => typeof side === 'function')) certain(value)
  return [
    ...entriesOfSpread(choice.yes, forks).map(([key, each]) => [
      key,
      forks.choice(condition, each, undefined, 'entry'),
    ]),
    ...entriesOfSpread(choice.no, forks).map(([key, each]) => [key, forks.choice(condition, undefined, each, 'entry')]),
  ] as [string, unknown][]
}

/** Sets a property. Which of two values a key has, and where it stands, is not known if one of them may be absent. */
export function setEntry(object: Record<string, unknown>, key: string, value: unknown): void {
  if (Object.hasOwn(object, key))
    for (const each of [object[key], value]) if (choiceOf(each)?.form === 'entry') certain(each)
  object[key] = value
}
