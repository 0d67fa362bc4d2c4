// A call with conditions. Its folded code runs the user's tests and gives the packed text of the variant that they
// choose, which then goes through the builder's own checks and cache.
import type { DocumentNode, ExecutableDefinitionNode, FragmentDefinitionNode } from 'graphql'
import { createFragment } from '../document/create-fragment.ts'
import type { FragmentValue } from '../document/fragment.ts'
import { once } from '../document/once.ts'
import { print } from '../document/print.ts'
import { refuseReentry } from '../document/refuse-reentry.ts'
import { toDocument } from '../model/to-document.ts'
import { decode } from '../packed/decode.ts'

/** One of the user's expressions, with the names that it needs from inside the call as parameters. */
type Test = (...known: unknown[]) => unknown

/**
 * Runs the tests that stand in the call's arguments, and keeps their values in `marks`. The function that it gives runs
 * those in the callbacks, and gives a definition in version 1 of the packed format, with its fragments.
 */
type Choose = (marks: unknown[], tests: Test[]) => () => [packed: string, ...fragments: FragmentValue[]]

/** The manifest's ids, by the {@link fingerprint} of each variant's document. */
type Ids = Readonly<Record<string, string>>

function start(choose: Choose, tests: Test[]): () => ExecutableDefinitionNode {
  const finish = choose([], tests)
  return () => {
    const [packed, ...fragments] = finish()
    return decode(packed, () => fragments)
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
export const variantDocumentV1 = (choose: Choose, ...tests: Test[]): DocumentNode => toDocument(start(choose, tests)())

/** An operation with conditions, in callback notation. */
export function variantOperationV1(
  operationName: string | undefined,
  choose: Choose,
  ...tests: Test[]
): { operationName: string | undefined; document(): DocumentNode } {
  const build = start(choose, tests)
  return { operationName, document: once(() => toDocument(build())) }
}

/** A fragment with conditions. */
export const variantFragmentV1 = (name: string, choose: Choose, ...tests: Test[]): FragmentValue =>
  createFragment(name, start(choose, tests) as () => FragmentDefinitionNode, toDocument)

/** A part with conditions. */
export const variantPartV1 = (name: string, choose: Choose, ...tests: Test[]): FragmentValue =>
  createFragment(undefined, refuseReentry(name, start(choose, tests) as () => FragmentDefinitionNode), toDocument)
