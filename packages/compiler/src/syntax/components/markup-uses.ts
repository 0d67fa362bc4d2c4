import type * as t from '@babel/types'
import { analyseScopes, type Scopes } from '../analyse-scopes.ts'
import { parseSource } from '../parse-source.ts'
import { Unreadable } from '../unreadable.ts'
import type { Expression } from './expressions.ts'
import { noteWords } from './markup.ts'

/** A use of a name in an expression, which has a tree of its own. */
export interface MarkupUse {
  readonly node: t.Node
  readonly scopes: Scopes
  /** Whether a loop or a slot around it mentions the name too, as `v-for="b in books"` does, and so may declare it. */
  readonly isShadowed: boolean
}

function mentions(code: string, name: string): boolean {
  const words = new Map<string, number>()
  if (code.includes(name)) noteWords(words, code, 0)
  return words.has(name)
}

/** Parses the expressions that mention a name. The scanners take any word for a use, even one in a string. */
export function markupUsesOf(
  name: string,
  expressions: readonly Expression[],
): { uses: MarkupUse[]; unparsed: string[] } {
  const uses: MarkupUse[] = []
  const unparsed: string[] = []
  const shadowing = new Set<Expression | undefined>()
  for (const expression of expressions) {
    const { code, declares, around } = expression
    const isMentioned = mentions(code, name)
    const isShadowed = shadowing.has(around) || (declares && isMentioned)
    if (declares && isShadowed) shadowing.add(expression)
    if (!isMentioned) continue
    const file = parseSource(`(${code}\n)`, 'expression.ts')
    if (file instanceof Unreadable) unparsed.push(code)
    else {
      const scopes = analyseScopes(file.program)
      for (const node of scopes.globals.get(name) ?? []) uses.push({ node, scopes, isShadowed })
    }
  }
  return { uses, unparsed }
}
