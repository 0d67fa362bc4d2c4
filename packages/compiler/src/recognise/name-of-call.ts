import type { Definer } from './origin.ts'
import { unwrap, type Call } from '../syntax/nodes.ts'

/** The name that a call gives its operation or fragment, if it is written out. */
export function nameOfCall({ arguments: [first] }: Call, definer: Definer): string | undefined {
  const node = first && unwrap(first)
  if (node?.type !== 'StringLiteral') return undefined
  const hasKeyword = definer === 'gqfn' || definer === 'partial' || definer === 'gqp'
  return hasKeyword ? node.value.trim().split(/\s+/)[1] : node.value
}
