import { squash } from '../names.ts'
import { listDepth, named } from '../schema.ts'
import type { Subject } from '../subject.ts'
import type { Candidate } from './candidate.ts'
import { isNamedByFields } from './mutation-names.ts'
import { isId, isSameKey, ownerIn, requiredFields, uniqueChoices, type Key } from './place-key.ts'
import { readSignature, type Signature } from './signature.ts'

/** The root fields that give one row of the type, in a wrapper such as `{ data }` or bare. */
export function listLookups(subject: Subject): (Signature & { readonly rowPath: string[] })[] {
  const { schema, type } = subject
  return schema.queries.flatMap((field) => {
    const result = schema.typeOf(field)
    const data = named(result.fields, 'data')
    const isWrapped = !!data && !listDepth(data.type) && schema.typeOf(data) === type
    if (listDepth(field.type) || (result !== type && !isWrapped)) return []
    return { ...readSignature(subject, field), rowPath: result === type ? [] : ['data'] }
  })
}

/** The keys by which queries find one row. `latestPost(authorId)` gives one row too, so the name must be the type's. */
export const lookupKeys = (subject: Subject): Key[] =>
  listLookups(subject)
    .filter(({ field }) =>
      squash(field.name)
        .replace(/^(get|find(unique|one)?)/, '')
        .startsWith(subject.noun),
    )
    .flatMap((lookup) => {
      const required = requiredFields(subject, lookup)
      const takesMore = lookup.places.some(({ name, isRequired }) => isRequired && !required.includes(name))
      return [...uniqueChoices(subject, lookup), ...(required[0] && !takesMore ? [required] : [])]
    })

/** Whether a mutation's own signature shows that the fields which it requires identify a row. */
function showsKey(subject: Subject, candidate: Candidate, key: Key): boolean {
  const { field, operation, result, given } = candidate
  const first = key[0]!
  if (given || /by_?pk$/i.test(field.name)) return true
  if (key.some(isId) || (key.length === 1 && subject.isOwnId(first))) return true
  // Only a query that finds one row by them tells `deletePostByAuthorId` from `deleteUserByEmail`.
  if (result.givesMany || isNamedByFields(subject, operation, field)) return false
  const hasId = subject.scalars.some(({ name }) => isId(name))
  if (key.length > 1) return !hasId || result.givesRow
  const scalar = subject.schema.typeOf(named(subject.scalars, first)!)
  if (/^(Boolean|Float)$/.test(scalar.name)) return false
  const owner = ownerIn(first)
  if (hasId) return result.givesRow && !owner && !scalar.enumValues
  return result.givesRow || !owner || !subject.namesAnotherType(squash(owner))
}

/** The fields by which a mutation seems to find its row. */
function takenKey(subject: Subject, candidate: Candidate): Key {
  const outside = requiredFields(subject, candidate)
  if (outside[0] || candidate.hasSelector) return outside
  // Among the values, a required field may be just that. So it must be the only one, or be named as an id is.
  const required = candidate.places.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const fields = required.filter((name) => subject.isScalar(name))
  const ownId = fields.find((name) => subject.isOwnId(name)) ?? fields.find(isId)
  if (ownId) return [ownId]
  return required.length === 1 && !subject.scalars.some(({ name }) => isId(name)) ? fields : []
}

/** The keys that the schema shows to identify a row, in the order of the mutations that take them. */
export function shownKeys(subject: Subject, candidates: readonly Candidate[], byLookup: readonly Key[]): Key[] {
  const taken = candidates.flatMap((candidate) => {
    const key = takenKey(subject, candidate)
    const isShown = key[0] && (byLookup.some((other) => isSameKey(other, key)) || showsKey(subject, candidate, key))
    return [...(isShown ? [key] : []), ...uniqueChoices(subject, candidate)]
  })
  // A row whose key is null cannot be reached.
  const canBeNull = (key: Key): boolean => key.some((name) => named(subject.scalars, name)!.type.kind !== 'NON_NULL')
  return [...taken, ...byLookup].sort((a, b) => +canBeNull(a) - +canBeNull(b))
}
