import type { MutationOperation } from '../../types.ts'
import { pluralsOf, squash } from '../names.ts'
import { named, type SchemaField } from '../schema.ts'
import type { Subject } from '../subject.ts'

const VERBS: Record<MutationOperation, string[]> = {
  create: ['create', 'insert', 'add'],
  update: ['update', 'edit', 'patch', 'modify'],
  delete: ['delete', 'destroy', 'remove'],
}

/** Squashed. Those that a generator makes for one row come first, so that they win over a hand-written namesake. */
function usualNames(operation: MutationOperation, noun: string): string[] {
  const verbs = VERBS[operation]
  return [
    ...verbs.flatMap((verb) => [`${verb}${noun}bypk`, `${verb}${noun}one`]),
    ...verbs.flatMap((verb) => [
      `${verb}${noun}byid`,
      verb + noun,
      `${verb}one${noun}`,
      noun + verb,
      `${noun}${verb}byid`,
      `${noun}${verb}one`,
    ]),
  ]
}

/** Whether a name ends in the fields that find a row, as `updateSeatByRowAndNumber` does. */
export function isNamedByFields(subject: Subject, operation: MutationOperation, { name }: SchemaField): boolean {
  const [start, fields] = name.split(/By(?=[A-Z])(.+)|_by_(.+)/).filter(Boolean)
  const scalars = subject.scalars.map((field) => squash(field.name))
  return (
    !!fields &&
    VERBS[operation].some((verb) => squash(start!) === verb + subject.noun) &&
    fields.split(/And(?=[A-Z])|_and_/).every((field) => scalars.includes(squash(field)))
  )
}

/** Directus's `update_books_item`. Only its other names tell that from a mutation of an order's items. */
function namedAsItem({ schema, type, noun }: Subject, operation: MutationOperation): SchemaField[] {
  const isDirectus = named(schema.queries, `${type.name}_by_id`) && !schema.typesCalled(`${noun}item`)[0]
  const field = isDirectus && named(schema.mutations, `${operation}_${type.name}_item`)
  return field ? [field] : []
}

/** The mutations whose names say that they do this to one row of the type, the likeliest first. */
export function namedForOneRow(subject: Subject, operation: MutationOperation): SchemaField[] {
  const usual = usualNames(operation, subject.noun).flatMap(subject.schema.mutationsCalled)
  const byFields = subject.schema.mutations.filter(
    (field) => operation !== 'create' && /By|_by_/.test(field.name) && isNamedByFields(subject, operation, field),
  )
  return [...new Set([...usual, ...byFields, ...namedAsItem(subject, operation)])].sort(
    (a, b) => +!!a.isDeprecated - +!!b.isDeprecated,
  )
}

/** The mutations whose names come near, such as `updateBooks`. None is picked, but the registry lists them. */
export function namedNearly({ schema, type, noun }: Subject, operation: MutationOperation): SchemaField[] {
  // drizzle-graphql calls the rows of `books` `BooksSelectItem`.
  const nouns = [noun.replace(/selectitem$/, ''), ...pluralsOf(type.name)]
  const names = VERBS[operation].flatMap((verb) =>
    nouns.flatMap((each) => [
      ...['', 'many', 'into', 'from'].map((word) => verb + word + each),
      `${verb}${each}many`,
      `${verb}into${each}single`,
      `${each}bulk${verb}`,
    ]),
  )
  return [...new Set(names.flatMap(schema.mutationsCalled))]
}
