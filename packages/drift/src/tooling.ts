// What `gqlfold generate` needs to write table modules. None of it is public.
export { buildDriftType } from './registry/build-drift-type.ts'
export type { Introspection, SchemaInput, SchemaType, TypeRef } from './registry/schema.ts'
export type { DriftType, FieldDefinition } from './types.ts'
export { isOpaque } from './values/cell-rule.ts'
export { keyFieldsOf } from './row-id.ts'
