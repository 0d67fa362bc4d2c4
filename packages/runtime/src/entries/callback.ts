// The callback notation alone. The root entry also has `createQueryBuilder`, which imports graphql-js.
export { createBuilder } from '../callback/create-builder.ts'
export type { UntypedScope } from '../types/untyped.ts'
