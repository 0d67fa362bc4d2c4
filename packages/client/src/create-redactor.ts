export type Redact = (text: string) => string

/** Headers whose values are no secret. */
const PUBLIC_HEADER = /^(accept|content-|x-graph-)/

/**
 * Makes a function that hides what a server or `fetch` may quote back: a header's value, the token inside one, and
 * the values in the URL's query.
 */
export function createRedactor(url: string, headers: Record<string, string>): Redact {
  const [, query = ''] = url.split('?')
  const values = Object.entries(headers).flatMap(([name, value]) => (PUBLIC_HEADER.test(name) ? [] : value))
  const secrets = [...values, query].flatMap(secretsIn)
  return (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
}

/** Short pieces are left, as they would match ordinary words. The last word is the likeliest secret, and may be shorter. */
function secretsIn(value: string): string[] {
  const words = value.split(/[\s=]/)
  const last = words.pop()!
  return [...words.flatMap((word) => word.match(/[^;,&"]{7,}/g) ?? []), ...(last.match(/[^;,&"]{7,}|.{4,}/g) ?? [])]
}
