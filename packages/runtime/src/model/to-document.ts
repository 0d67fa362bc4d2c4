import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import { linkAndCheck } from '../document/link-and-check.ts'
import { node } from '../document/nodes.ts'
import { once } from '../document/once.ts'
import { print } from '../document/print.ts'

/** How many documents are remembered. The one that was asked for least recently goes first. */
export const CACHE_SIZE = 1000

interface Entry {
  readonly name: string | undefined
  readonly text: () => string
  readonly document: DocumentNode
}

/** The newest first. */
const cache: Entry[] = []

/** Checks a definition with its fragments, and gives their document. Equal documents are one object. */
export function toDocument(root: ExecutableDefinitionNode): DocumentNode {
  const fragments = linkAndCheck(root)
  const name = root.name?.value
  // Most documents have a name of their own, and are never printed.
  const text = once(() => print(root) + fragments.map((fragment) => fragment.text()).join())
  const document = node('Document', { definitions: [root, ...fragments.map((fragment) => fragment.definition())] })

  const index = cache.findIndex((entry) => entry.name === name && entry.text() === text())
  cache.unshift(index < 0 ? { name, text, document } : cache.splice(index, 1)[0]!)
  cache.splice(CACHE_SIZE)
  return cache[0]!.document
}
