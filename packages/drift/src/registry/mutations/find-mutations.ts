import { refuse, refuseUnknown } from '../../refuse.ts'
import { liesIn } from '../../selector.ts'
import type { DriftMutation, MutationOperation, PassedOver, TypeOptions } from '../../types.ts'
import { toInputValue, type SchemaInput } from '../schema.ts'
import type { Subject } from '../subject.ts'
import { listCandidates, toCandidate, type Candidate } from './candidate.ts'
import { namedNearly } from './mutation-names.ts'
import { isId, type Key } from './place-key.ts'
import { doubtCreate, prove, takesColumns, type Doubt, type Evidence, type Proof } from './prove.ts'
import { readPayload } from './read-payload.ts'
import { lookupKeys, shownKeys } from './shown-keys.ts'

export interface FoundMutation {
  readonly mutation: DriftMutation
  /** What `values` may hold. */
  readonly inputs: readonly SchemaInput[]
}

export interface FoundMutations {
  /** The columns that identify a row. None if the type shows no key. */
  readonly key: Key
  readonly found: { [Operation in MutationOperation]?: FoundMutation }
  readonly passedOver: PassedOver[]
}

const NO_KEY: Proof = { paths: [], isFilter: false, needsMore: false }

/** The key that the options give: as `idField`, or by placing its fields. */
function givenKey(subject: Subject, { idField }: TypeOptions, candidates: readonly Candidate[]): Key | undefined {
  const placed = candidates.map(({ given }) => given?.key).find((key) => typeof key === 'object')
  const key = idField ? [idField].flat() : Object.keys(placed ?? {})
  const names = subject.scalars.map(({ name }) => name)
  for (const name of key) if (!names.includes(name)) refuseUnknown('id field', name, `on "${subject.type.name}"`, names)
  return key[0] ? key : undefined
}

/** `id` if a mutation finds a row by that alone, or else the first key that one does find a row by. */
function chooseKey(subject: Subject, candidates: readonly Candidate[], evidence: Evidence): Key {
  const id = ['id', '_id'].find((name) => subject.isScalar(name))
  const isTaken = (key: Key): boolean =>
    candidates.some((candidate) => {
      const outcome = prove(subject, candidate, key, evidence)
      return typeof outcome !== 'string' && !outcome.needsMore
    })
  // A type with no key may still have mutations that take an id, which the caller has from elsewhere.
  return [...(id ? [[id]] : []), ...evidence.shown].find(isTaken) ?? [id ?? 'id']
}

function describe(subject: Subject, candidate: Candidate, key: Key, { paths, isFilter }: Proof): FoundMutation {
  const { field, values } = candidate
  const idPath = paths[key.length === 1 ? 0 : key.findIndex(isId)]
  const holdsKey = (name: string): boolean => paths.some((path) => liesIn(path, [...values!.path, name]))
  return {
    mutation: {
      name: field.name,
      args: field.args.map(toInputValue),
      ...(idPath && { idPath }),
      ...(paths[0] && { keyPaths: Object.fromEntries(key.map((name, index) => [name, paths[index]!])) }),
      ...(values && { valuesPath: values.path }),
      ...(isFilter && { filtered: true }),
      ...readPayload(subject, candidate, isFilter),
    },
    inputs: values?.inputs.filter(({ name }) => !holdsKey(name) && name !== 'clientMutationId') ?? [],
  }
}

function refuseGiven({ type }: Subject, { field, operation }: Candidate, doubt: Doubt): never {
  return refuse(
    field.name,
    `"${field.name}" cannot ${operation} one "${type.name}", because ${doubt}. Name the key in "idField", or say where it goes: { name: "${field.name}", key: { id: "where.id.eq" } }.`,
  )
}

/** Finds the key of a type, and the mutations that the schema or the options show to create, update and delete one row. */
export function findMutations(subject: Subject, options: TypeOptions, isListed: boolean): FoundMutations {
  // Both signs together tell a table's own insert from an action with a like name.
  const signs = (candidate: Candidate): number => +candidate.result.givesRow + +takesColumns(subject, candidate)
  const candidates = {
    create: listCandidates(subject, 'create', options).sort((a, b) => signs(b) - signs(a)),
    update: listCandidates(subject, 'update', options),
    delete: listCandidates(subject, 'delete', options),
  }
  const keyed = [...candidates.update, ...candidates.delete]
  const byLookup = keyed[0] ? lookupKeys(subject) : []
  const given = givenKey(subject, options, keyed)
  const shown = shownKeys(subject, keyed, byLookup)
  const evidence = {
    byLookup: given ? [given, ...byLookup] : byLookup,
    shown: given ? [given, ...shown] : shown,
    isListed,
  }
  const key = given ?? chooseKey(subject, keyed, evidence)
  const judge = (candidate: Candidate): Proof | Doubt =>
    candidate.operation === 'create'
      ? (doubtCreate(subject, candidate) ?? NO_KEY)
      : prove(subject, candidate, key, evidence)

  const found: FoundMutations['found'] = {}
  const passedOver: PassedOver[] = []
  for (const operation of ['create', 'update', 'delete'] as const) {
    for (const candidate of candidates[operation]) {
      const outcome = judge(candidate)
      if (typeof outcome !== 'string') found[operation] ??= describe(subject, candidate, key, outcome)
      else if (candidate.given) refuseGiven(subject, candidate, outcome)
      else passedOver.push({ operation, name: candidate.field.name, reason: outcome })
    }
    if (found[operation] || options.mutations?.[operation] === false) continue
    for (const field of namedNearly(subject, operation)) {
      if (candidates[operation].some((candidate) => candidate.field === field)) continue
      const outcome = judge(toCandidate(subject, operation, field))
      const reason =
        typeof outcome === 'string' ? outcome : `its name does not show that it is for one "${subject.type.name}"`
      passedOver.push({ operation, name: field.name, reason })
    }
  }
  return { key: key.filter((name) => subject.isScalar(name)), found, passedOver }
}
