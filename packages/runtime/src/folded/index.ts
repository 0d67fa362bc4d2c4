// Published libraries hold calls to these exports, so none may change. A new format gets new names.
import type { DocumentNode, FragmentDefinitionNode } from 'graphql'
import { createFragment } from '../document/create-fragment.ts'
import { SOURCE, type FragmentValue } from '../document/fragment.ts'
import { once } from '../document/once.ts'
import { decode, isPackedPart, packedName, type Extras, type References } from '../packed/decode.ts'
import { lazyDocument } from './lazy-document.ts'

export { spread } from '../document/fragment.ts'
export { withTypename } from '../document/nodes.ts'
export { withId } from './with-id.ts'
export { linkNow, linkOnRequest } from './link-now.ts'
export { variantDocumentV1, variantFragmentV1, variantOperationV1, variantPartV1, withVariantId } from './variants.ts'
export { refuseEmpty } from '../error.ts'
export { lazyDocument }

interface FoldedOperation {
  readonly operationName: string | undefined
  document(): DocumentNode
}

/** A folded operation in callback notation. */
export const operation = (document: DocumentNode, operationName?: string): FoldedOperation => ({
  operationName,
  document: () => document,
})

/** A fragment written as a tree or, without a name, a part. */
export const fragment = (build: () => FragmentDefinitionNode, name?: string): FragmentValue =>
  createFragment(name, build, (definition) => lazyDocument(() => definition))

/** A document in version 1 of the packed format. */
export const documentV1 = (packed: string, references?: References, _extras?: Extras): DocumentNode =>
  lazyDocument(() => decode(packed, references))

/** An operation in version 1 of the packed format. */
export const operationV1 = (packed: string, references?: References, _extras?: Extras): FoldedOperation => ({
  operationName: packedName(packed),
  document: once(() => documentV1(packed, references)),
})

/** A fragment or a part in version 1 of the packed format. */
export function fragmentV1(packed: string, references?: References): FragmentValue {
  const build = (): FragmentDefinitionNode => decode(packed, references) as FragmentDefinitionNode
  if (!isPackedPart(packed)) return fragment(build, packedName(packed))
  const part = fragment(build)
  part[SOURCE].partName = packedName(packed)
  return part
}

// Folded code names these two where a definition has more than fields, variables and spreads. One decoder reads it all.
export { fragmentV1 as fullFragmentV1 }
export const extrasV1: Extras = () => {}
