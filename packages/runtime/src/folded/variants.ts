// A call with conditions. Its folded code runs the user's tests and gives the packed text of the variant that they
// choose, which then goes through the builder's own checks and cache.
import type { DocumentNode, ExecutableDefinitionNode, FragmentDefinitionNode } from 'graphql'
import { createFragment } from '../document/create-fragment.ts'
import type { FragmentValue } from '../document/fragment.ts'
import { once } from '../document/once.ts'
import { print } from '../document/print.ts'
import { refuseReentry } from '../document/refuse-reentry.ts'
import { toDocument } from '../model/to-document.ts'
import { decode, packedName } from '../packed/decode.ts'

/** One of the user's expressions, with the names that it needs from inside the call as parameters. */
type Test = (...known: unknown[]) => unknown

/** Packed text in version 1 of the format, a fragment for its next `#`, or the falsy value of a branch that is off. */
type Piece = string | FragmentValue | false

/**
 * Runs the tests that stand in the call's arguments, and keeps their values in `marks`. The function that it gives runs
 * those in the callbacks, and gives what follows the head: the text before the first condition, which has the name.
 */
type Choose = (marks: unknown[], tests: Test[]) => () => Piece[]

/** The manifest's ids, by the {@link fingerprint} of each variant's document. */
type Ids = Readonly<Record<string, string>>

function start(head: string, choose: Choose, tests: Test[]): () => ExecutableDefinitionNode {
  const finish = choose([], tests)
  return () => {
    const pieces = finish()
    const packed = head + pieces.filter((piece) => typeof piece === 'string').join('')
    return decode(packed, () => pieces.filter((piece) => piece && typeof piece !== 'string') as FragmentValue[])
  }
}

/** Tells the variants of one operation apart. The compiler has checked that no two share one. */
export function fingerprint(document: DocumentNode): string {
  const text = print(document)
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 131) + text.charCodeAt(index)) >>> 0
  return hash.toString(36)
}

/** Gives a variant's document its id. */
export function withVariantId<Folded extends DocumentNode | { document(): DocumentNode }>(
  folded: Folded,
  ids: Ids,
): Folded {
  function label(document: DocumentNode & { documentId?: string }): DocumentNode {
    document.documentId ??= ids[fingerprint(document)]
    return document
  }
  if (!('document' in folded)) return label(folded) as Folded
  const { document } = folded
  return Object.assign(folded, { document: () => label(document()) })
}

/** A document with conditions, in array notation. */
export const variantDocumentV1 = (head: string, choose: Choose, ...tests: Test[]): DocumentNode =>
  toDocument(start(head, choose, tests)())

/** An operation with conditions, in callback notation. */
export function variantOperationV1(
  head: string,
  choose: Choose,
  ...tests: Test[]
): { operationName: string | undefined; document(): DocumentNode } {
  const build = start(head, choose, tests)
  return { operationName: packedName(head), document: once(() => toDocument(build())) }
}

/** A fragment with conditions. */
export const variantFragmentV1 = (head: string, choose: Choose, ...tests: Test[]): FragmentValue =>
  createFragment(packedName(head), start(head, choose, tests) as () => FragmentDefinitionNode, toDocument)

/** A part with conditions. */
export const variantPartV1 = (head: string, choose: Choose, ...tests: Test[]): FragmentValue =>
  createFragment(
    undefined,
    refuseReentry(packedName(head)!, start(head, choose, tests) as () => FragmentDefinitionNode),
    toDocument,
  )
