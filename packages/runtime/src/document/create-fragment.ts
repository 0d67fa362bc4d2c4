import type { DocumentNode, FragmentDefinitionNode } from 'graphql'
import { SOURCE, type FragmentSource, type FragmentUse, type FragmentValue } from './fragment.ts'
import { lazyProperty } from './lazy-property.ts'
import { once } from './once.ts'
import { print } from './print.ts'

let uses = 0

/**
 * Makes a fragment whose definition, text and document are each built on first use, once. A part has no `name`.
 * `toDocument` is handed in, since the builder's checks a document and folded code ships no checks.
 */
export function createFragment(
  name: string | undefined,
  build: () => FragmentDefinitionNode,
  toDocument: (definition: FragmentDefinitionNode) => DocumentNode,
): FragmentValue {
  const definition = once(build)
  const document = once(() => withLocation(toDocument(definition())))
  const source: FragmentSource = { name, definition, text: once(() => print(definition())) }
  // Each use has a key of its own, so that several can be spread into one object and keep their order.
  const use = (directives: unknown): Record<string, FragmentUse> => ({ [`...${uses++}`]: [fragment, directives] })
  const fragment: FragmentValue = Object.assign((_scope?: unknown, directives?: unknown) => use(directives), {
    [SOURCE]: source,
    [Symbol.iterator]: () => [fragment].values(),
    fragmentName: name,
    with: use,
    document,
  })
  return fragment
}

/** graphql-tag reads `loc.source.body` of a fragment that is interpolated into its template. */
const withLocation = (document: DocumentNode): DocumentNode =>
  lazyProperty(document, 'loc', () => ({ source: { body: print(document) } }), { enumerable: false })
