import { GraphQLExecutionError, type ResponseError } from '@gqlfold/client'
import { isRecord } from '../is-record.ts'
import { resultOf } from '../create-sender.ts'
import type { MutationResult, Row } from '../types.ts'
import { flatten } from '../values/flatten.ts'
import type { MutationPlan } from './plan-mutation.ts'

/** One of a payload's errors, in the shape of a response's. `extensions.column` is the key of the column at fault. */
function toError(entry: unknown, { mutation, nameOf }: MutationPlan): ResponseError {
  const path = [mutation.name]
  if (!isRecord(entry)) return { message: String(entry), path }
  const place = [entry.field ?? entry.path ?? []].flat().join('.')
  const message = [entry.message ?? entry.messages ?? entry.code ?? entry.__typename ?? 'Refused'].flat().join(' ')
  return { message, path, extensions: { ...entry, ...(place && { column: nameOf(place) }) } }
}

function failuresOf(result: unknown, { mutation, operation }: MutationPlan): unknown[] {
  const { errors, success, errorTypes, returns } = mutation
  if (result === false) return ['The server answered false.']
  if (!isRecord(result)) {
    // Servers differ on whether a deleted row comes back.
    return result === null && returns !== 'scalar' && operation !== 'delete' ? ['The server answered null.'] : []
  }
  if (errorTypes?.includes(result.__typename as string)) return [result]
  const reported = [errors && result[errors.name]].flat().filter(Boolean)
  return !reported[0] && success && result[success] === false ? [`The server answered "${success}: false".`] : reported
}

/** Gives a mutation's row, or throws what its payload reports. */
export function readOutcome(plan: MutationPlan, raw: Row): MutationResult {
  const { name, rowPath, returns } = plan.mutation
  const result = resultOf(raw, name)
  const errors = failuresOf(result, plan).map((entry) => toError(entry, plan))
  if (errors[0]) {
    const lines = errors.map(({ message, extensions }) =>
      extensions?.column ? `${extensions.column}: ${message}` : message,
    )
    throw new GraphQLExecutionError(`"${name}" failed. ${lines.join('; ')}`, { errors, partialData: raw })
  }
  const source = rowPath?.reduce((parent, part) => (parent as Row | null)?.[part], result)
  const isRow = isRecord(source) && (returns !== 'abstract' || Object.keys(source).length > 1)
  return { row: isRow ? flatten(source, plan.columns) : null, raw }
}
