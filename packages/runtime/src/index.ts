export { gqfn, gqfn as raw } from './array/gqfn.ts'
export { gqp, partial } from './array/partial.ts'
export { useSchema } from './array/use-schema.ts'
export { createBuilder } from './callback/create-builder.ts'
export { enumValue, enumValue as $enum } from './model/enum-value.ts'
export { createQueryBuilder } from './query-builder/create-query-builder.ts'
export { $$ } from './query-builder/placeholder.ts'
export type { ArrayNotation } from './types/array-notation.ts'
export type { Builder, BuilderOptions, QueryBuilder } from './types/builder.ts'
export type { Scope } from './types/callback-scope.ts'
export type { Fragment, Operation, OutputOf, OutputOf as ResultOf, VariablesOf } from './types/definitions.ts'
export type { Directive, Directives, EnumPackage } from './types/gqfn-names.ts'
export type { Schemas, SchemaTypes } from './types/schema.ts'

// Inferred types hold these, so declaration files must be able to name them.
export type { TypedDocumentNode } from '@graphql-typed-document-node/core'
export type { TypedArrayNotation, TypedGqfn, TypedPartial } from './types/array-notation.ts'
export type { TypedBuilder } from './types/builder.ts'
export type { FragmentUse } from './types/definitions.ts'
export type { PickBranch, PickLeaf, PickMaybe, PickOn, PickTypename } from './types/picks.ts'
export type { CreatePlaceholder, Placeholder, PlaceholderUse } from './types/placeholder.ts'
export type { FieldSelection, Selected, Selection } from './types/selection.ts'
export type {
  UntypedArrayNotation,
  UntypedBuilder,
  UntypedDollar,
  UntypedFragment,
  UntypedGqfn,
  UntypedPartial,
  UntypedQueryBuilder,
  UntypedScope,
  UntypedSelection,
} from './types/untyped.ts'
export type { Variable } from './types/variables.ts'
