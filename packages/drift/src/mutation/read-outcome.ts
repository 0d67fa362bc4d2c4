import { GraphQLExecutionError, type ResponseError } from '@gqlfold/client'
import { isRecord } from '../is-record.ts'
import { resultOf } from '../create-sender.ts'
import type { DriftMutation, MutationResult, Row } from '../types.ts'
import { flatten } from '../values/flatten.ts'
import { valueAt } from './input-tree.ts'
import type { MutationPlan } from './plan-mutation.ts'
import { rowsAt } from './read-row.ts'

/** One of a payload's errors, in the shape of a response's. `extensions.column` is the key of the column at fault. */
function toError(entry: unknown, { mutation, nameOf }: MutationPlan): ResponseError {
  const path = [mutation.name]
  if (!isRecord(entry)) return { message: String(entry), path }
  const place = [entry.field ?? entry.path ?? []].flat().join('.')
  const message = [entry.message ?? entry.messages ?? entry.code ?? entry.__typename ?? 'Refused'].flat().join(' ')
  return { message, path, extensions: { ...entry, ...(place && { column: nameOf(place) }) } }
}

/** How many rows a filtered mutation says that it reached, if it says. */
function countOf(result: unknown, { count, rowPath }: DriftMutation): number | undefined {
  const counted = count ? (result as Row | null)?.[count] : rowPath?.[0] ? valueAt(result, rowPath) : result
  return Array.isArray(counted) ? counted.length : typeof counted === 'number' ? counted : undefined
}

function failuresOf(result: unknown, { mutation }: MutationPlan): unknown[] {
  const { errors, success, errorTypes = [], bareErrorTypes = [], returns, filtered, onlyRow, rowPath } = mutation
  if (result === false) return ['The server answered false.']
  const reached = filtered ? countOf(result, mutation) : undefined
  if (reached === 0) return ['No row has this id.']
  if (reached! > 1) return [`It reached ${reached} rows, so the id is not unique. Name a unique key in "idField".`]
  const isNull = result === null || (onlyRow && valueAt(result, rowPath!) === null)
  if (isNull && returns !== 'scalar') return ['The server answered null.']
  if (!isRecord(result)) return []
  if ([...errorTypes, ...bareErrorTypes].includes(result.__typename as string)) return [result]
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
  const source = rowPath && rowsAt(result, rowPath)[0]
  const isRow = isRecord(source) && (returns !== 'abstract' || Object.keys(source).length > 1)
  return { row: isRow ? flatten(source, plan.columns) : null, raw }
}
