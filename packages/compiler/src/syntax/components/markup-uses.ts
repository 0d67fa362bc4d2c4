import type * as t from '@babel/types'
import { analyseScopes, type Scopes } from '../analyse-scopes.ts'
import { parseSource } from '../parse-source.ts'
import { Unreadable } from '../unreadable.ts'
import { noteWords, type Expression } from './markup.ts'

/** What a component's markup does with a name of its scripts. */
export interface MarkupUses {
  /** Each use in an expression, with that expression's own tree. */
  readonly uses: { readonly node: t.Node; readonly scopes: Scopes }[]
  /** The expressions that mention it and are not JavaScript, such as a template in Pug. */
  readonly unparsed: string[]
  /** Whether the markup declares the name too, as `v-for="b in books"` does, so that a use may be of that one. */
  readonly isShadowed: boolean
}

function mentions(code: string, name: string): boolean {
  const words = new Map<string, number>()
  if (code.includes(name)) noteWords(words, code, 0)
  return words.has(name)
}

/** Parses the expressions that mention a name. The scanners take any word for a use, even one in a string. */
export function markupUsesOf(name: string, expressions: readonly Expression[]): MarkupUses {
  const relevant = expressions.filter(({ code }) => mentions(code, name))
  const found: MarkupUses = { uses: [], unparsed: [], isShadowed: relevant.some(({ declares }) => declares) }
  for (const { code } of relevant) {
    const file = parseSource(`(${code}\n)`, 'expression.ts')
    if (file instanceof Unreadable) found.unparsed.push(code)
    else {
      const scopes = analyseScopes(file.program)
      for (const node of scopes.globals.get(name) ?? []) found.uses.push({ node, scopes })
    }
  }
  return found
}
