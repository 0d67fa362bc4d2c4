import type * as t from '@babel/types'
import type { Binding, Scopes } from '../syntax/analyse-scopes.ts'
import { isMember, isPlainFunction, unwrap } from '../syntax/nodes.ts'
import { callOf, outermost } from '../syntax/positions.ts'

const USUAL_NAMES = new Set(['b', '$'])

/** As in `q.books(args, (q) => …)`, `select(args, ['id'])`, or `[q.count(args)]`. */
function selects(use: t.Node, scopes: Scopes): boolean {
  const member = scopes.parents.get(outermost(use, scopes))!
  const call = callOf(isMember(member) ? member : use, scopes)
  if (!call) return false
  const last = call.arguments.length > 1 ? unwrap(call.arguments.at(-1)!) : undefined
  if (!isMember(member)) return last?.type === 'ArrayExpression'
  return (!!last && isPlainFunction(last)) || scopes.parents.get(outermost(call, scopes))?.type === 'ArrayExpression'
}

/** Whether a parameter is written as the one that a selection's callback is given. */
export const isUsedAsScope = ({ identifier, references }: Binding, scopes: Scopes): boolean =>
  USUAL_NAMES.has(identifier.name) || references.some((use) => selects(use, scopes))
