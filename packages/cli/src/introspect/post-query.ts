import { isUrl, MAX_FILE_BYTES, UserError } from '@gqlfold/project'
import type { Access } from './access.ts'

const MAX_REDIRECTS = 5

export interface Reply {
  readonly status: number
  readonly text: string
  /** Where a redirect led, if the user's headers were kept from it. */
  readonly withheldFrom: string | undefined
}

/** Sends a query. It follows redirects itself: `fetch` would hand custom headers to any host, and drop the body. */
export async function postQuery(access: Access, query: string, signal: AbortSignal): Promise<Reply> {
  const body = JSON.stringify({ query, operationName: 'IntrospectionQuery' })
  const hasHeaders = [...access.headers].length > 0
  let url: URL = access.url
  let isTrusted: boolean = true
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers: Record<string, string> = {
      accept: 'application/graphql-response+json, application/json',
      'content-type': 'application/json',
      ...(isTrusted && Object.fromEntries(access.headers)),
    }
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' })
    const location = response.headers.get('location')
    if (response.status < 300 || response.status > 399 || location === null) {
      const withheldFrom = hasHeaders && !isTrusted ? url.origin : undefined
      return { status: response.status, text: await readBody(response), withheldFrom }
    }
    await response.body?.cancel()
    const next: URL | undefined = URL.canParse(location, url.href) ? new URL(location, url) : undefined
    if (!next || !isUrl(next.href)) throw new UserError('it redirects to something that is not an HTTP address.')
    next.username = next.password = ''
    isTrusted &&= next.origin === url.origin || (next.protocol === 'https:' && next.host === url.host)
    url = next
  }
  throw new UserError(`it redirects more than ${MAX_REDIRECTS} times. Give the final URL.`)
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_FILE_BYTES) throw new UserError(`its reply is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`)
    chunks.push(chunk)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}
