import type { ExecutableDefinitionNode } from 'graphql'
import {
  arrayOperation,
  callbackSelect,
  createBuilder,
  gqp,
  operationOf,
  partial,
  SOURCE,
  splitOperationName,
  type FragmentValue,
} from '@gqlfold/runtime/tooling'
import type { Definer } from '../recognise/origin.ts'

// The decoder adds `__typename`, by the runtime's own rule, once it knows what the fragments hold.
const select = callbackSelect(false)
const FRAGMENTS = { fragment: createBuilder({ typename: false }).fragment, partial, gqp }

/** The runtime's reading of a call's arguments. Its checks of the whole document come later, with the real fragments. */
export function build(definer: Definer, args: unknown[]): ExecutableDefinitionNode {
  if (definer === 'gqfn') return arrayOperation(args)
  if (definer === 'fragment' || definer === 'partial' || definer === 'gqp') {
    return (Reflect.apply(FRAGMENTS[definer], undefined, args) as FragmentValue)[SOURCE].definition()
  }
  const [name, rest] = splitOperationName(args)
  return operationOf(definer, name, rest, select)
}
