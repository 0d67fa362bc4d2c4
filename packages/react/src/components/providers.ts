import { QueryClientProvider, type QueryClient } from '@tanstack/react-query'
import { createContext, createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import { overlay } from '../overlay.ts'
import { optionsOf } from '../skip.ts'
import type { GraphClient } from '../types/definition.ts'
import type { CallOptions } from '../types/options.ts'

/** The props of `GraphqlClientProvider`. */
export interface GraphqlClientProviderProps {
  readonly client: GraphClient
  /** Sends each hook's `parseKey` in the header `x-graph-parse-key`. */
  readonly debugParseKeyHeader?: boolean
  readonly children?: ReactNode
}

/** The props of `GraphqlQueryProvider`. */
export interface GraphqlQueryProviderProps extends GraphqlClientProviderProps {
  readonly queryClient: QueryClient
}

const Provided = /* @__PURE__ */ createContext<CallOptions>({})

/** A hook's options over the provider's. */
export const useProvided = (options: unknown): CallOptions => overlay(useContext(Provided), optionsOf(options)) ?? {}

/**
 * Gives a client to the hooks below it.
 *
 * @example
 * <GraphqlClientProvider client={client}><App /></GraphqlClientProvider>
 */
export const GraphqlClientProvider = ({
  client,
  debugParseKeyHeader,
  children,
}: GraphqlClientProviderProps): ReactElement =>
  createElement(
    Provided.Provider,
    { value: useMemo(() => ({ client, debugParseKeyHeader }), [client, debugParseKeyHeader]) },
    children,
  )

/**
 * `GraphqlClientProvider` and TanStack Query's provider in one.
 *
 * @example
 * <GraphqlQueryProvider client={client} queryClient={queryClient}><App /></GraphqlQueryProvider>
 */
export const GraphqlQueryProvider = (props: GraphqlQueryProviderProps): ReactElement =>
  createElement(QueryClientProvider, { client: props.queryClient }, createElement(GraphqlClientProvider, props))
