// Only components/ imports React. It is built into a 'use client' file, so server components can call the rest.
export {
  cancelGraphQuery,
  getGraphData,
  invalidateGraphQuery,
  removeGraphQuery,
  resetGraphQuery,
  setGraphData,
} from './cache.ts'
export {
  GraphqlClientProvider,
  GraphQLErrorBoundary,
  GraphqlQueryProvider,
  useGraphMutation,
  useGraphQuery,
  useInfiniteGraphQuery,
  useSuspenseGraphQuery,
} from './components/index.ts'
export { defineGraphql } from './define-graphql.ts'
export { getGraphQueryKey, queryKeyOf } from './query-key.ts'
export { graphInfiniteQueryOptions, graphQueryOptions } from './query-options.ts'
export { graphMutation, graphQuery } from './run.ts'

export type { GraphQLErrorBoundaryProps } from './components/error-boundary.ts'
export type { GraphqlClientProviderProps, GraphqlQueryProviderProps } from './components/providers.ts'
export type {
  GraphClient,
  GraphDocument,
  GraphParseKey,
  GraphqlDefinition,
  GraphQueryData,
  GraphQueryItem,
  GraphQueryRoot,
  GraphVariables,
} from './types/definition.ts'
export type {
  GraphInfiniteQueryOptionsResult,
  GraphMutationContext,
  GraphMutationVariables,
  GraphQueryOptionsResult,
  UseGraphMutationOptions,
  UseGraphMutationResult,
  UseGraphQueryOptions,
  UseInfiniteGraphQueryOptions,
} from './types/options.ts'
export type { InferredParseKey } from './types/parse-key.ts'
