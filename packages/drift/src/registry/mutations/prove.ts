import { refuse } from '../../refuse.ts'
import { SELECTOR } from '../../selector.ts'
import { squash } from '../names.ts'
import { isLeaf, isRequired, listDepth, type SchemaField } from '../schema.ts'
import type { Subject } from '../subject.ts'
import { inputAt, type Candidate } from './candidate.ts'
import { listOfRows } from './find-values.ts'
import { isId, isSameKey, ownerIn, placesOf, requiredFields, type Key } from './place-key.ts'
import { comparisonOf, type Place } from './signature.ts'

/** How a mutation reaches one row. */
export interface Proof {
  /** Where each of the key's fields goes, in the key's order. */
  readonly paths: readonly string[][]
  /** Whether it takes a filter, which reaches one row only if the key is unique. */
  readonly isFilter: boolean
  /** Whether it requires further fields of the row, so that this key may be part of a longer one. */
  readonly needsMore: boolean
}

/** Why a mutation is passed over. It follows "because". */
export type Doubt = string

/** What the rest of the schema shows of the type. */
export interface Evidence {
  readonly byLookup: readonly Key[]
  readonly shown: readonly Key[]
  readonly isListed: boolean
}

const FOR_MANY = 'it is for many rows'
const SETS_FIELDS = /(^_?set|patch|changes)$/i

const quoted = (key: Key): string => key.map((name) => `"${name}"`).join(' and ')

const isForMany = (subject: Subject, { field, values }: Candidate): boolean =>
  listDepth(field.type) > 0 || (!values?.path.length && !!listOfRows(subject, field))

/** Whether most of the values are the type's fields, or their holder is named after it. */
export function takesColumns(subject: Subject, { values }: Candidate): boolean {
  const inputs = values!.inputs.filter(({ name }) => name !== 'clientMutationId')
  const columns = inputs.filter(({ name }) => subject.field(name) ?? subject.field(ownerIn(name) ?? name))
  return columns.length * 2 >= Math.max(inputs.length, 1) || squash(values!.path.at(-1) ?? '') === subject.noun
}

export function doubtCreate(subject: Subject, candidate: Candidate): Doubt | undefined {
  const { result, given } = candidate
  if (given) return undefined
  if (isForMany(subject, candidate)) return FOR_MANY
  if (result.namesake) return `it gives back the type "${result.namesake.name}"`
  if (result.givesRow || takesColumns(subject, candidate)) return undefined
  return `neither its arguments nor its result show that it makes a "${subject.type.name}"`
}

/** A plain `id` could be that of whatever comes back: `productPriceUpdate(id): { product }` wants a product's. */
function doubtOwner(
  subject: Subject,
  { operation, result }: Candidate,
  place: Place,
  evidence: Evidence,
): Doubt | undefined {
  const { other } = result
  if (!other || !isId(place.name)) return undefined
  // A row that is gone cannot come back, so a delete often gives its owner.
  const mayBeOwners =
    !subject.isScalar(place.name) || (subject.noun.startsWith(squash(other.name)) && !evidence.isListed)
  return operation === 'update' || mayBeOwners
    ? `it gives back the type "${other.name}", whose id it may take`
    : undefined
}

/** A key that stands beside the values identifies a row only if nothing else in the signature could. */
function isOnlyAValue(subject: Subject, candidate: Candidate, key: Key, place: Place, { shown }: Evidence): boolean {
  const { places, hasSelector, result } = candidate
  const outside = places.filter(({ name, isAmongValues }) => !isAmongValues && !key.includes(name))
  if (hasSelector || outside.some(({ name }) => subject.isScalar(name))) return true
  if (place.isRequired) return false
  const required = places.filter(({ isRequired }) => isRequired).map(({ name }) => name)
  const hasRival = shown.some((other) => !isSameKey(other, key) && other.every((name) => required.includes(name)))
  const isShown = shown.some((other) => isSameKey(other, key))
  return (
    hasRival ||
    result.givesMany ||
    SETS_FIELDS.test(place.path.at(-2) ?? '') ||
    outside.some(({ isRequired }) => isRequired) ||
    (!isShown && required.some((name) => subject.isScalar(name)))
  )
}

function provePlaces(subject: Subject, candidate: Candidate, key: Key, evidence: Evidence): Proof | Doubt {
  const places = placesOf(subject, candidate, key)
  const more = requiredFields(subject, candidate).filter((name) => !key.includes(name))
  const others = more[0] ? `it finds a row by ${quoted(more)}, and not by ${quoted(key)}` : undefined
  if (!places) return others ?? `it does not take ${quoted(key)}`
  if (places.some((place) => place.isAmongValues && isOnlyAValue(subject, candidate, key, place, evidence)))
    return others ?? `it takes ${quoted(key)} only among the values that it writes`
  if (others && !places.every(({ isRequired }) => isRequired)) return others

  const isFilter = candidate.result.givesMany && places.some(({ selector, isRequired }) => selector && !isRequired)
  const isRequiredHere = (name: string): boolean =>
    candidate.places.some((place) => place.name === name && place.isRequired)
  const isPart = (other: Key): boolean => other.some((name) => !key.includes(name)) && other.every(isRequiredHere)
  const isShown = evidence.byLookup.some((other) => isSameKey(other, key))
  const needsMore = !!others || (!isShown && evidence.shown.some(isPart))
  if (candidate.given) return { paths: places.map(({ path }) => path), isFilter, needsMore }
  if (isFilter && !isShown) return FOR_MANY
  return (
    doubtOwner(subject, candidate, places[0]!, evidence) ?? {
      paths: places.map(({ path }) => path),
      isFilter: false,
      needsMore,
    }
  )
}

function describedPath(subject: Subject, field: SchemaField, place: string): string[] {
  const path = String(place).split('.')
  if (!isLeaf(subject.schema.typeOf(inputAt(subject, field, path))))
    refuse(place, `"${place}" of "${field.name}" is an input object. Give the path of the scalar that takes the key.`)
  return path
}

/** The options have said that this is the mutation, so it is left only to find where the key goes. */
function proveGiven(subject: Subject, candidate: Candidate, key: Key, evidence: Evidence): Proof | Doubt {
  const { field, given, places, result, values } = candidate
  const described = typeof given!.key === 'string' ? { [key[0]!]: given!.key } : given!.key
  if (described) {
    if (!isSameKey(Object.keys(described), key)) return `its "key" must place ${quoted(key)}`
    const paths = key.map((name) => describedPath(subject, field, described[name]!))
    const isValue = (path: string[]): boolean => !!values?.path[0] && path.slice(0, -1).join() === values.path.join()
    if (
      paths.some(isValue) &&
      field.args.length > 1 &&
      paths.some((path) => !isRequired(inputAt(subject, field, path)))
    )
      return `its "key" lies among the values that it writes`
    const isFilter = !result.givesRow && paths.some((path) => path.some((name) => SELECTOR.test(name)))
    return { paths, isFilter, needsMore: false }
  }
  const outcome = provePlaces(subject, candidate, key, evidence)
  if (typeof outcome !== 'string') return outcome
  const comparisons = key.map((name) => comparisonOf(subject, field, name))
  if (comparisons.every((path) => !!path)) return { paths: comparisons, isFilter: true, needsMore: false }
  const ids = places.filter((place) => place.isRequired && place.scalar === 'ID')
  const isSoleId = key.length === 1 && ids.length === 1 && !subject.field(ids[0]!.name)
  const isValue = candidate.hasSelector && ids.some(({ isAmongValues }) => isAmongValues)
  return isSoleId && !isValue ? { paths: [ids[0]!.path], isFilter: false, needsMore: false } : outcome
}

/** Shows that an update or a delete takes a key and so reaches one row, or says why that is in doubt. */
export function prove(subject: Subject, candidate: Candidate, key: Key, evidence: Evidence): Proof | Doubt {
  if (candidate.given) return proveGiven(subject, candidate, key, evidence)
  if (isForMany(subject, candidate)) return FOR_MANY
  if (candidate.result.namesake) return `it gives back the type "${candidate.result.namesake.name}"`
  const outcome = provePlaces(subject, candidate, key, evidence)
  return typeof outcome === 'string' && candidate.hasSelector && candidate.result.givesMany ? FOR_MANY : outcome
}
