import { fail } from '../error.ts'
import { describe } from './describe.ts'

export const NAME = /^[_A-Za-z]\w*$/
export const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i

/** Lets only GraphQL names through, so that text never becomes query structure. */
export function checkName(name: unknown, what: string, hint = ''): string {
  if (typeof name === 'string' && NAME.test(name)) return name
  fail(`${describe(name)} is not a valid ${what} name. Use letters, digits and "_"${hint}.`)
}
