import { publicUrl, UserError, type Endpoint } from '@gqlfold/project'

export interface Access {
  /** Without its user and password, which `fetch` refuses. */
  readonly url: URL
  readonly headers: Headers
  /** Blanks the headers' values and the URL's credentials in a server's words, which may repeat them. */
  redact(text: string): string
}

/** Readies an endpoint's URL and headers. The platform's own errors would quote them. */
export function accessTo({ introspect, headers: given = {} }: Endpoint): Access {
  if (!URL.canParse(introspect)) {
    throw new UserError("The endpoint's URL is not valid. Check its host and port, and percent-encode any password.")
  }
  const url = new URL(introspect)
  const login = [url.username, url.password].map(decode)
  url.username = url.password = ''

  const headers = new Headers()
  if (login.some(Boolean)) headers.set('authorization', `Basic ${Buffer.from(login.join(':')).toString('base64')}`)
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      throw new UserError(
        `A header for ${publicUrl(introspect)} has no valid name. A name is one word, as in "X-Api-Key".`,
      )
    }
    if (/[^\t\x20-\x7e\x80-\xff]/.test(value.trim())) {
      throw new UserError(
        `The value of the header "${name}" holds a line break, or a character that HTTP cannot carry.`,
      )
    }
    headers.set(name, value.trim())
  }

  const secrets = [...headers.values(), ...url.searchParams.values(), ...login]
    .flatMap((value) => [value, ...value.split(/[\s;,=]+/).filter((part) => part.length > 3)])
    .flatMap((value) => [value, encodeURIComponent(value)])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map(patternOf)
  return {
    url,
    headers,
    redact: (text) => (secrets.length ? text.replace(new RegExp(secrets.join('|'), 'gi'), '***') : text),
  }
}

/** A pattern has a limit to its size, and the error for passing it would quote the secret. */
const LONGEST_MATCHED = 1024

function patternOf(secret: string): string {
  if (secret.length <= 3) return `(?<!\\w)${escape(secret)}(?!\\w)`
  const unmatched = secret.length - LONGEST_MATCHED
  return escape(secret.slice(0, LONGEST_MATCHED)) + (unmatched > 0 ? `[^]{0,${unmatched}}` : '')
}

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
