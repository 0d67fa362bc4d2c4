import type { DocumentNode, OperationDefinitionNode } from 'graphql'
import { fail } from '../error.ts'
import { operationOf } from '../model/definitions.ts'
import { isString, withOptional } from '../model/params.ts'
import { toDocument } from '../model/to-document.ts'
import type { UntypedGqfn } from '../types/untyped.ts'
import { arraySelect } from './scope.ts'
import { splitHeading } from './split-heading.ts'

/** Reads the parameters of `gqfn`. */
export function arrayOperation(params: unknown[]): OperationDefinitionNode {
  const [heading, ...rest] = withOptional(params, isString)
  const [operation, name] = splitHeading(heading ?? 'query')
  if (!/^(query|mutation|subscription)$/.test(operation)) {
    fail(`"${heading}" is not a valid operation. Use "query", "mutation" or "subscription" first.`)
  }
  return operationOf(operation, name, rest, arraySelect)
}

/**
 * Builds an operation's document in array notation.
 *
 * @example
 * const Shelf = gqfn('query Shelf', { id: 'ID!' }, [{ shelf: ($) => $({ id: $.vars.id }, ['name']) }])
 */
export const gqfn = ((...params: unknown[]): DocumentNode =>
  toDocument(arrayOperation(params))) as unknown as UntypedGqfn
