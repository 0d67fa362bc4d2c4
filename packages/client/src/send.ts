import { createRedactor, type Redact } from './create-redactor.ts'
import { GraphQLNetworkError } from './errors.ts'
import { mergeHeaders } from './merge-headers.ts'
import { readReply, type Outcome } from './read-reply.ts'
import type { ClientOptions, ExecuteOptions } from './types.ts'
import { within } from './within.ts'

/** Makes one attempt. The time limit covers getting the headers, and reading the body. */
export async function send(
  client: Omit<ClientOptions, 'scalars' | 'scalarMap'>,
  options: ExecuteOptions,
  body: string,
  query: string,
): Promise<Outcome> {
  const timeout = options.timeout ?? client.timeout ?? 30_000
  const controller = new AbortController()
  let status: number | undefined

  const attempt = async (): Promise<Outcome> => {
    const url = `${client.url}`
    const headers = await mergeHeaders([client.headers, options.headers])
    const redact: Redact = createRedactor(url, headers)
    try {
      const response = await (client.fetch ?? fetch)(url, { method: 'POST', headers, body, signal: controller.signal })
      status = response.status
      return readReply(response, await response.text(), query, redact)
    } catch (thrown) {
      const message = redact(`${thrown}`)
      const originalError = message === `${thrown}` ? thrown : new Error(message)
      return {
        error: new GraphQLNetworkError(message, { status, originalError }),
        transient: true,
      }
    }
  }

  // Aborting a fetch that has ended does nothing.
  const outcome = await within(timeout || Infinity, options.signal, attempt).finally(() => controller.abort())
  return (
    outcome ?? { error: new GraphQLNetworkError('The request timed out', { code: 'TIMEOUT', status }), transient: true }
  )
}
