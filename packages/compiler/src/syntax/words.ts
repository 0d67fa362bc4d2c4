import type * as t from '@babel/types'
import type { Scopes } from './analyse-scopes.ts'
import { declared } from './declared.ts'
import { forEachChild } from './for-each-child.ts'
import { isCall } from './nodes.ts'

export type Word = t.Identifier | t.StringLiteral

export const textOf = (word: Word): string => (word.type === 'Identifier' ? word.name : word.value)

/** The GraphQL names in text such as `alias:field`, `@include` or `... on Book`. */
export const namesIn = (text: string): string[] => text.split(/:|^@|^(?:\.\.\.\s*)?[a-z]+\s/).map((name) => name.trim())

/** The names and strings in a node, and in the constants and helpers that it uses, in the order of reading. */
export const wordsIn = (region: t.Node, module: Scopes): Word[] => read(region, module).words

/** The imported names among the same. */
export const importsUsedIn = (region: t.Node, module: Scopes): t.Identifier[] => read(region, module).imports

function read(region: t.Node, module: Scopes): { words: Word[]; imports: t.Identifier[] } {
  const words: Word[] = []
  const imports: t.Identifier[] = []
  const seen = new Set<t.Node>()
  const pending = [region]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue
    seen.add(node)
    const children: t.Node[] = []
    if (node.type === 'Identifier' && module.bindings.has(node)) {
      if (module.bindings.get(node)!.kind === 'import') imports.push(node)
      const value = declared(node, module)
      // A call may define a fragment, which answers for itself.
      if (value && !isCall(value)) children.push(value)
    } else if (node.type === 'Identifier' || node.type === 'StringLiteral') words.push(node)
    else forEachChild(node, (child) => children.push(child))
    for (const child of children.toReversed()) pending.push(child)
  }
  return { words, imports }
}
