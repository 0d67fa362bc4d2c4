import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import { linkAndCheck } from '../document/link-and-check.ts'
import { node } from '../document/nodes.ts'
import { print } from '../document/print.ts'

/** How many documents are remembered. The one that was asked for least recently goes first. */
export const CACHE_SIZE = 1000

const cache = /* @__PURE__ */ new Map<string, DocumentNode>()

/** Checks a definition with its fragments, and gives their document. Equal documents are one object. */
export function toDocument(root: ExecutableDefinitionNode): DocumentNode {
  const fragments = linkAndCheck(root)
  const text = print(root) + fragments.map((fragment) => fragment.text()).join('')
  const document =
    cache.get(text) ?? node('Document', { definitions: [root, ...fragments.map((fragment) => fragment.definition())] })

  // A map keeps the order in which its keys were added, so this makes the document the newest.
  cache.delete(text)
  cache.set(text, document)
  if (cache.size > CACHE_SIZE) {
    const [oldest] = cache.keys()
    cache.delete(oldest!)
  }
  return document
}
