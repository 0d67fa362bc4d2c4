import { keyFieldsOf } from '../row-id.ts'
import type { DriftType, FieldDefinition } from '../types.ts'

/** The columns that tell one row from another. None if the type has no key. */
export const keyColumns = (type: DriftType): FieldDefinition[] =>
  type.fields.filter(({ graphqlPath }) => keyFieldsOf(type).includes(graphqlPath))
