import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import { lazyProperty } from '../document/lazy-property.ts'
import { collect } from './collect.ts'

/** How to build the first definition of each lazy document, without following its fragments. */
export const rootBuilders = /* @__PURE__ */ new WeakMap<DocumentNode, () => ExecutableDefinitionNode>()

/** A document whose definitions are built, and joined by their fragments, on first use. */
export function lazyDocument(build: () => ExecutableDefinitionNode): DocumentNode {
  function definitions(): ExecutableDefinitionNode[] {
    const root = build()
    return [root].concat(collect(root).map((source) => source.definition()))
  }
  const document = lazyProperty({ kind: 'Document' } as DocumentNode, 'definitions', definitions, { enumerable: true })
  rootBuilders.set(document, build)
  return document
}
