import { GraphQLValidationError } from '@gqlfold/client'
import { didYouMean } from '@gqlfold/runtime/names'

const LONGEST_QUOTE = 200

/** Refuses a call before anything is sent. `field` names the column, type or option at fault. */
export function refuse(field: string, message: string): never {
  throw new GraphQLValidationError(message, { field })
}

/** Refuses a name that is not among the `known`, and suggests a spelling. */
export function refuseUnknown(what: string, given: unknown, place: string, known: readonly string[]): never {
  const name = String(given).slice(0, LONGEST_QUOTE)
  const choices = known.length && known.length <= 12 ? ` Use one of: ${known.join(', ')}.` : ''
  return refuse(name, `Unknown ${what} ${JSON.stringify(name)} ${place}.${didYouMean(name, known) || choices}`)
}
