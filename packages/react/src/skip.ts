import type { CallOptions } from './types/options.ts'

/** TanStack Query's `skipToken` is known by its type, as importing it would bring React into server components. */
export const isSkipToken = (value: unknown): value is symbol => typeof value === 'symbol'

/** The token in place of all the options means what it does in place of the variables. */
export const optionsOf = (given: unknown = {}): CallOptions =>
  (isSkipToken(given) ? { variables: given } : given) as CallOptions
