import { overlay } from './overlay.ts'
import { toPlainData } from './plain-data.ts'
import { planOf } from './plan-of.ts'
import { isSkipToken } from './skip.ts'
import type { GraphClient, GraphqlDefinition } from './types/definition.ts'
import type { CallOptions, RequestOptions } from './types/options.ts'

type Send = (variables: unknown, signal?: AbortSignal) => Promise<unknown>

/** Our client, or graphql-request's. */
interface EitherClient {
  request(...args: unknown[]): Promise<unknown>
  readonly rawRequest?: unknown
  readonly requestConfig?: { readonly jsonSerializer?: unknown }
}

export const clientOf = (definition: GraphqlDefinition, options: RequestOptions): GraphClient =>
  definition.client ?? options.client ?? planOf(definition).fail('needs a client or a provider')

/** Gives the function that sends a definition. Only that needs a client: options may be made just for their key. */
export function createSender(definition: GraphqlDefinition, options: CallOptions): Send {
  const { document, path, fail } = planOf(definition)

  return async (given, signal) => {
    if (isSkipToken(given)) fail('cannot run with skipToken')
    const client = clientOf(definition, options) as EitherClient
    const variables = overlay(definition.variables, given)
    const headers = Object.fromEntries(new Headers(options.requestHeaders))
    if (options.debugParseKeyHeader) headers['x-graph-parse-key'] = path.join('.')
    const request = { document, variables, signal, headers, requestHeaders: headers }
    if (!client.rawRequest) return client.request(document, variables, request)
    // graphql-request takes a signal only in its one-argument form, and its default serializer throws on a `bigint`.
    return client.request({
      ...request,
      variables: client.requestConfig?.jsonSerializer ? variables : toPlainData(variables),
    })
  }
}

/** The same for what TanStack Query may send again at any time, which only a query is safe for. */
export function createQuerySender(definition: GraphqlDefinition, options: CallOptions): Send {
  const { operation, fail } = planOf(definition)
  if (operation !== 'query') fail(`is a ${operation}, not a query`)
  return createSender(definition, options)
}
