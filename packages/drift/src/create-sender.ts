import { createClient } from '@gqlfold/client'
import { prepare } from '@gqlfold/client/prepare'
import type { DocumentNode } from 'graphql'
import { refuse } from './refuse.ts'
import type { DriftConfig, Row } from './types.ts'

export interface Request {
  readonly document: DocumentNode
  readonly variables: Row
}

export type Send = (request: Request, signal?: AbortSignal) => Promise<Row>

export const textOf = ({ document }: Request): string => prepare(document).query

/** Sends through the config's fetcher, or else through the client. */
export function createSender({ fetcher, endpoint, headers, fetch, retry, timeout, onError }: DriftConfig): Send {
  if (fetcher) {
    return async (request, signal) => {
      const data = await fetcher({ query: textOf(request), variables: request.variables, ...(signal && { signal }) })
      return data && typeof data === 'object'
        ? (data as Row)
        : refuse('fetcher', 'The "fetcher" gave no data. It must return the response\'s "data", or throw.')
    }
  }
  if (!endpoint) refuse('endpoint', 'The config needs an "endpoint" or a "fetcher".')
  const client = createClient({ url: endpoint, headers, fetch, retry, timeout, onError })
  return ({ document, variables }, signal) => client.request<Row>(document, variables, { signal })
}

/** The value of the one root field that was asked for. */
export const resultOf = (data: Row, name: string): unknown =>
  Object.hasOwn(data, name)
    ? data[name]
    : refuse(name, `The reply has no "${name}". A "fetcher" must return the response's "data", not the whole response.`)
