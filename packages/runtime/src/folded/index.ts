// Published libraries hold calls to these exports, so none may change. A new format gets new names.
import type { DocumentNode, FragmentDefinitionNode } from 'graphql'
import { createFragment } from '../document/create-fragment.ts'
import type { FragmentValue } from '../document/fragment.ts'
import { print } from '../document/print.ts'
import { decode, type References } from '../packed/decode.ts'
import { extrasV1, type Extras } from '../packed/extras.ts'
import { collect, lazyDocument } from './lazy-document.ts'
import { printPlain } from './print-plain.ts'

export { spread } from '../document/fragment.ts'
export { withTypename } from '../document/nodes.ts'
export { withId } from './with-id.ts'
export { linkNow, linkOnRequest } from './link-now.ts'
export { extrasV1, lazyDocument }

interface FoldedOperation {
  readonly operationName: string | undefined
  document(): DocumentNode
}

/** A folded operation in callback notation. */
export const operation = (document: DocumentNode, operationName?: string): FoldedOperation => ({
  operationName,
  document: () => document,
})

const foldedFragment = (
  name: string | undefined,
  build: () => FragmentDefinitionNode,
  printer: typeof printPlain,
): FragmentValue => createFragment(name, build, printer, collect, (definition) => lazyDocument(() => definition))

/** A fragment written as a tree or, without a name, a part. */
export const fragment = (build: () => FragmentDefinitionNode, name?: string): FragmentValue =>
  foldedFragment(name, build, print)

const nameIn = (packed: string): string | undefined => packed.match(/^.(\w+)/)?.[1]

/** A document in version 1 of the packed format. */
export const documentV1 = (packed: string, references?: References, extras?: Extras): DocumentNode =>
  lazyDocument(() => decode(packed, references, extras))

/** An operation in version 1 of the packed format. */
export function operationV1(packed: string, references?: References, extras?: Extras): FoldedOperation {
  let document: DocumentNode | undefined
  return { operationName: nameIn(packed), document: () => (document ??= documentV1(packed, references, extras)) }
}

/** A fragment in version 1 of the packed format. */
export const fragmentV1 = (packed: string, references?: References): FragmentValue =>
  foldedFragment(nameIn(packed), () => decode(packed, references) as FragmentDefinitionNode, printPlain)

/** The same with the format's extras, or a part. */
export const fullFragmentV1 = (packed: string, references?: References): FragmentValue =>
  fragment(
    () => decode(packed, references, extrasV1) as FragmentDefinitionNode,
    packed[0] === 'P' ? undefined : nameIn(packed),
  )
