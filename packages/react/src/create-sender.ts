import { overlay } from './overlay.ts'
import { planOf } from './plan-of.ts'
import type { GraphClient, GraphqlDefinition } from './types/definition.ts'
import type { CallOptions } from './types/options.ts'

type Send = (variables: unknown, signal?: AbortSignal) => Promise<unknown>

export const clientOf = (definition: GraphqlDefinition, options: CallOptions): GraphClient =>
  definition.client ?? options.client ?? planOf(definition).fail('needs a client or a provider')

/** Gives the function that sends a definition. Mistakes are thrown here, where TanStack Query does not retry them. */
export function createSender(definition: GraphqlDefinition, options: CallOptions): Send {
  const { document, path } = planOf(definition)
  const client = clientOf(definition, options) as { request(...args: unknown[]): Promise<unknown> }

  return (given, signal) => {
    const variables = overlay(definition.variables, given)
    const headers = Object.fromEntries(new Headers(options.requestHeaders))
    if (options.debugParseKeyHeader) headers['x-graph-parse-key'] = path.join('.')
    const request = { document, variables, signal, headers, requestHeaders: headers }
    // graphql-request takes a signal only in its one-argument form, and then ignores the other arguments.
    return client.request('rawRequest' in client ? request : document, variables, request)
  }
}

/** The same for what TanStack Query may send again at any time, which only a query is safe for. */
export function createQuerySender(definition: GraphqlDefinition, options: CallOptions): Send {
  const { operation, fail } = planOf(definition)
  if (operation !== 'query') fail(`is a ${operation}, not a query`)
  return createSender(definition, options)
}
