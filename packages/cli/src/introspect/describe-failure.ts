import { STATUS_CODES } from 'node:http'
import { UserError } from '@gqlfold/project'
import type { Access } from './access.ts'
import type { Reply } from './post-query.ts'

const MAX_QUOTED = 300
/** Spelt out, since a long run of `\p{Cc}` overflows the engine's stack. */
const CONTROLS = /[\0-\x1f\x7f-\x9f]+/g // oxlint-disable-line no-control-regex

const NETWORK_REASONS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused. Check that the server is running.',
  ENOTFOUND: 'its host name was not found. Check the URL.',
  EAI_AGAIN: 'its host name could not be looked up. Check the network.',
  ECONNRESET: 'the connection was cut. Try again.',
  UND_ERR_SOCKET: 'the connection was cut. Try again.',
  UND_ERR_CONNECT_TIMEOUT: 'the connection timed out. Check the URL and the network.',
}

/** Why a request got no reply. */
export function describeFailure(error: unknown, timeout: number, { redact }: Access): string {
  if (error instanceof UserError) return error.message
  const { name, cause = error } = error as Error
  if (name === 'TimeoutError') return `it timed out after ${timeout} ms. Try again, or raise --timeout.`
  const { code = '', message } = cause as NodeJS.ErrnoException
  if (/CERT|SIGNATURE/.test(code)) {
    return `its certificate is not trusted (${code}). For a private authority, set NODE_EXTRA_CA_CERTS.`
  }
  return NETWORK_REASONS[code] ?? redact(message || code)
}

/** Why a reply holds no schema. `json` is its parsed body, if it has one. */
export function describeReply({ status, text, withheldFrom }: Reply, json: unknown, { redact }: Access): string {
  const { errors, message, error, data } = Object(json)
  const words = [errors ?? message ?? error ?? []]
    .flat()
    .map((each) => each?.message ?? each)
    .filter((each) => typeof each === 'string')
  // Redacted before it is cut short, or half a secret would get through.
  const said = redact([...new Set(words)].join(' '))
    .replace(CONTROLS, ' ')
    .slice(0, MAX_QUOTED)
  const answered = `it answered ${status} ${STATUS_CODES[status] ?? ''}`.trim()
  const isIntrospection = /introspection|__schema/i.test(said)

  function reason(): string {
    if (status === 401 || (status === 403 && !isIntrospection)) {
      return `${answered}. Check the credentials in --header, or in the config's "headers".`
    }
    if (/^\s*</.test(text))
      return `${answered} with HTML, not JSON. Check that the URL is the API's, and not a web page's.`
    if (isIntrospection || (!said && status < 300 && data !== undefined)) {
      return 'introspection is disabled. Send a header that allows it, or give a schema file with --schema.'
    }
    if (status >= 300) return `${answered}.${status === 404 || status === 405 ? " Check the URL's path." : ''}`
    if (said) return 'it answered with errors.'
    return `its reply is ${json === undefined ? 'not JSON' : 'not a GraphQL result'}. Check that the URL is the API's.`
  }

  return [
    reason(),
    said && `The server said: ${said}`,
    withheldFrom &&
      `It redirected to ${redact(withheldFrom)}, which was not sent your headers. If you trust it, give its URL.`,
  ]
    .filter(Boolean)
    .join('\n')
}
