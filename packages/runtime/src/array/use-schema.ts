import { enumValue } from '../model/enum-value.ts'
import type { ArrayNotation } from '../types/array-notation.ts'
import type { Schemas, SchemaTypes } from '../types/schema.ts'
import { gqfn } from './gqfn.ts'
import { gqp, partial } from './partial.ts'

/**
 * The array notation's functions together. The URL only picks their types: nothing is fetched.
 *
 * @example
 * const { gqfn } = useSchema('https://example.com/graphql')
 */
export function useSchema<Url extends keyof Schemas>(url: Url): ArrayNotation<Schemas[Url]>
/** The array notation's functions together, typed by the type argument, or untyped without one. */
export function useSchema<Schema extends SchemaTypes | undefined = undefined>(url?: string): ArrayNotation<Schema>
/* @__NO_SIDE_EFFECTS__ */
export function useSchema(_url?: string): ArrayNotation {
  return { gqfn, partial, gqp, enum: enumValue }
}
