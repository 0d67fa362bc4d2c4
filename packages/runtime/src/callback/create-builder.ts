import { once } from '../document/once.ts'
import { fragmentOf, operationOf } from '../model/definitions.ts'
import { splitOperationName } from '../model/params.ts'
import { toDocument } from '../model/to-document.ts'
import type { Builder, BuilderOptions } from '../types/builder.ts'
import type { SchemaTypes } from '../types/schema.ts'
import { callbackSelect } from './scope.ts'

/**
 * Makes a builder for the callback notation. It needs no schema and no build step.
 *
 * @example
 * const b = createBuilder()
 * const Shelf = b.query('Shelf', { id: 'ID!' }, (b, v) => [b.shelf({ id: v.id }, (b) => [b.name()])])
 * Shelf.document()
 */
export function createBuilder<Schema extends SchemaTypes | undefined = undefined>(
  options?: BuilderOptions<true>,
): Builder<Schema>
/** Makes a builder that adds no `__typename`. */
export function createBuilder<Schema extends SchemaTypes | undefined = undefined>(
  options: Required<BuilderOptions<false>>,
): Builder<Schema, false>
/** Makes a builder that may or may not add `__typename`. */
export function createBuilder<Schema extends SchemaTypes | undefined = undefined>(
  options?: BuilderOptions,
): Builder<Schema, boolean>
/* @__NO_SIDE_EFFECTS__ */
export function createBuilder(options?: BuilderOptions): Builder {
  const select = callbackSelect(options?.typename !== false)
  const operation =
    (type: string) =>
    (...params: unknown[]) => {
      const [name, rest] = splitOperationName(params)
      return { operationName: name, document: once(() => toDocument(operationOf(type, name, rest, select))) }
    }
  return {
    query: operation('query'),
    mutation: operation('mutation'),
    subscription: operation('subscription'),
    fragment: (name: unknown, typeName: unknown, ...params: unknown[]) => fragmentOf(name, typeName, params, select),
  } as unknown as Builder
}
