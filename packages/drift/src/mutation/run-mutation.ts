import type { Send } from '../create-sender.ts'
import { refuse } from '../refuse.ts'
import { liesIn } from '../selector.ts'
import type { DriftMutation, DriftType, MutateOptions, MutationOperation, MutationResult, Row } from '../types.ts'
import { valueAt } from './input-tree.ts'
import { checkFilterIsFree, readKey } from './place-id.ts'
import { placeValues, type Placed } from './place-values.ts'
import { planMutation } from './plan-mutation.ts'
import { readOutcome } from './read-outcome.ts'
import { readRow } from './read-row.ts'
import { canRead, siblingsOf } from './siblings.ts'

function refuseMissing({ typeName, passedOver = [] }: DriftType, operation: MutationOperation): never {
  const reasons = passedOver
    .filter((each) => each.operation === operation)
    .map(({ name, reason }) => ` "${name}" was passed over, because ${reason}.`)
  const option = `${typeName}.mutations.${operation}`
  return refuse(
    operation,
    `No mutation to ${operation} a "${typeName}" was found.${reasons.join('')} Name it in "types.${option}" or, for a generated registry, in "drift.overrides.${option}".`,
  )
}

/** The siblings of the edited cells that the caller gave no value for. Refuses one whose value cannot be read. */
function missingSiblings(type: DriftType, mutation: DriftMutation, placed: readonly Placed[], args: unknown): string[] {
  const isGiven = (path: string[]): boolean =>
    placed.some((each) => liesIn(path, each.path)) || valueAt(args, [...mutation.valuesPath!, ...path]) !== undefined
  const missing = placed.flatMap(({ key, path }) => {
    const siblings = siblingsOf(type, path.join('.')).filter((sibling) => !isGiven(sibling.split('.')))
    if (siblings[0] && mutation.doubtfulIds?.includes(path.join('.'))) {
      refuse(
        key,
        `"${key}" may point to another row, or be a part of "${path[0]}". Give "${path[0]}" as an object, which is sent as it is.`,
      )
    }
    const lost = siblings.filter((sibling) => !canRead(type, sibling))
    if (!lost[0]) return siblings
    const names = lost.map((each) => type.inputFields.find(({ graphqlPath }) => graphqlPath === each)?.key ?? each)
    return refuse(
      key,
      `"${key}" is part of "${path[0]}", which "${mutation.name}" may replace whole, and "${names.join('", "')}" would be lost. Give those too, or give "${path[0]}" as an object, which is sent as it is.`,
    )
  })
  return [...new Set(missing)]
}

/** The values that the caller left out and the server would set to their defaults. Refuses one that cannot be read. */
function missingDefaults(type: DriftType, mutation: DriftMutation, placed: readonly Placed[], args: unknown): string[] {
  const missing = (mutation.defaulted ?? []).filter(
    (name) =>
      !placed.some(({ path }) => path[0] === name) && valueAt(args, [...mutation.valuesPath!, name]) === undefined,
  )
  const lost = missing.filter((name) => !canRead(type, name))
  if (!lost[0]) return missing
  return refuse(
    lost[0],
    `"${mutation.name}" would reset "${lost.join('", "')}" to the default, and the present value cannot be read. Give it in "values" too.`,
  )
}

/** The siblings, except those of a key that now points to another row: they would be written onto that row. */
function withoutMoved(
  { storedAt }: DriftMutation,
  siblings: readonly string[],
  references: readonly Placed[],
  row: Row,
): string[] {
  const moved = references.filter(
    ({ path, value }) => String(value) !== String(valueAt(row, storedAt![path.join('.')]!.split('.'))),
  )
  return siblings.filter((sibling) => !moved.some(({ path }) => liesIn(sibling.split('.'), path.slice(0, -1))))
}

/** The siblings with their present values. One below a null object is left out, so that the object stays null. */
function keep({ storedAt, defaulted }: DriftMutation, siblings: readonly string[], row: Row): Placed[] {
  return siblings.flatMap((sibling) => {
    const stored = valueAt(row, storedAt![sibling]!.split('.'))
    const value = defaulted?.includes(sibling) ? (stored ?? null) : stored
    return value === undefined ? [] : { key: sibling, path: sibling.split('.'), value }
  })
}

/** Checks one write, reads what it must not lose, and sends it. */
export async function runMutation(
  send: Send,
  type: DriftType,
  operation: MutationOperation,
  options: MutateOptions,
): Promise<MutationResult> {
  const mutation = type.mutations[operation] ?? refuseMissing(type, operation)
  const key = readKey(type, operation, options)
  if (mutation.filtered) checkFilterIsFree(mutation, options.args)
  const placed = mutation.valuesPath ? placeValues(type, operation, options.values, key) : []
  const siblings =
    operation === 'update'
      ? [missingSiblings, missingDefaults].flatMap((list) => list(type, mutation, placed, options.args))
      : []

  if (siblings[0]) {
    const references = placed.filter(
      ({ path }) => mutation.references?.includes(path.join('.')) && canRead(type, path.join('.')),
    )
    const paths = [...siblings, ...references.map(({ path }) => path.join('.'))].map(
      (path) => mutation.storedAt![path]!,
    )
    const row = await readRow(send, type, key, paths, options.signal)
    if (!row) refuse('id', `No "${type.typeName}" with this id was found, so nothing was written.`)
    placed.push(...keep(mutation, withoutMoved(mutation, siblings, references, row), row))
  }
  const plan = planMutation(type, operation, key, placed, options)
  if (mutation.filtered && type.lookup && !siblings[0]) await readRow(send, type, key, [], options.signal)
  return readOutcome(plan, await send(plan, options.signal))
}
