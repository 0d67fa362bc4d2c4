import { squash } from '../names.ts'
import type { Subject } from '../subject.ts'
import type { Place, Signature } from './signature.ts'

/** The names of the fields that together identify a row. */
export type Key = readonly string[]

export const isId = (name: string): boolean => name === 'id' || name === '_id'

export const isSameKey = (a: Key, b: Key): boolean => a.length === b.length && a.every((name) => b.includes(name))

/** `card` for `cardId`. */
export const ownerIn = (name: string): string | undefined => /^(.+?)(Id|ID|_id)$/.exec(name)?.[1]

/** The place that takes one field of a key: under the field's name, or as `bookId`, or as `cardId` for a `ProjectCard`. */
export function placeOf(subject: Subject, { places }: Signature, field: string): Place | undefined {
  const { noun } = subject
  // A place with a field's name means that field, and `taskId` beside the field `task` means the task.
  const free = places.filter(({ name }) => !subject.field(name) && !subject.field(ownerIn(name) ?? name))
  const exact = places.find(({ name }) => name === field) ?? free.find(({ name }) => isId(name) && isId(field))
  const full = free.find(({ name }) => squash(name) === noun + squash(field))
  const short = free.find(({ name, isAmongValues }) => {
    const ending = squash(ownerIn(name) ?? '')
    if (!isId(field) || !ending || !noun.endsWith(ending) || subject.namesAnotherType(ending)) return false
    if (!exact || (exact.isAmongValues && !isAmongValues)) return true
    // In `cartLineDelete(id, lineId)`, `id` is the cart's.
    return subject.namesAnotherType(noun.slice(0, -ending.length))
  })
  const alias = full ?? (short && (exact || short.isRequired) ? short : undefined)
  if (!exact || !alias) return exact ?? alias
  if (exact.isAmongValues !== alias.isAmongValues) return exact.isAmongValues ? alias : exact
  return alias.path.length === exact.path.length && (alias.isRequired || !exact.isRequired) ? alias : exact
}

/** The fields that a signature requires outside the values. */
export const requiredFields = (subject: Subject, { places }: Signature): Key =>
  places
    .filter((place) => place.isRequired && !place.isAmongValues && subject.isScalar(place.name) && !isChoice(place))
    .map(({ name }) => name)

/** A part of one of the keys that a `WhereUniqueInput` offers, as in `where: { row_number: { row, number } }`. */
const isChoice = ({ selector, path }: Place): boolean => !!selector && /unique/i.test(selector) && path.length > 2

/** The keys that a `WhereUniqueInput` offers, of which a caller gives one. */
export function uniqueChoices(subject: Subject, { places }: Signature): Key[] {
  const choices = new Map<string, string[]>()
  for (const { name, path, selector, isRequired } of places) {
    if (!/unique/i.test(selector ?? '')) continue
    const group = (isRequired ? path.slice(0, -1) : path).join()
    choices.set(group, [...(choices.get(group) ?? []), name])
  }
  return [...choices.values()].filter((key) => key.every((name) => subject.isScalar(name)))
}

/** The places of all of a key's fields. The parts of a compound key are looked for together first. */
export function placesOf(subject: Subject, signature: Signature, key: Key): Place[] | undefined {
  const { places } = signature
  const holderOf = ({ path }: Place): string => path.slice(0, -1).join()
  const partsBeside = (place: Place): Place[] => places.filter((other) => holderOf(other) === holderOf(place))
  const isWhole = (place: Place): boolean =>
    isSameKey(
      partsBeside(place).map(({ name }) => name),
      key,
    )
  const compound = places.filter((place) => isChoice(place) && isWhole(place))
  const usable = { ...signature, places: compound[0] ? compound : places.filter((place) => !isChoice(place)) }
  const found = key.flatMap((field) => placeOf(subject, usable, field) ?? [])
  return found.length === key.length ? found : undefined
}
