import type { DocumentNode, ExecutableDefinitionNode } from 'graphql'
import { SOURCE, sourceOf, type FragmentSource } from '../document/fragment.ts'
import { linkAndCheck } from '../document/link-and-check.ts'
import { nested } from '../document/nested.ts'
import { refuseReentry } from '../document/refuse-reentry.ts'
import { rootBuilders } from './lazy-document.ts'

const linked = /* @__PURE__ */ new WeakSet<DocumentNode>()

/**
 * Joins a folded document to its fragments at once, and checks it, by the builder's own rules. It is for a document
 * that has two equal fragments, or one that is built at run time: that one reads the app's values when it is first
 * used, and the build could not check it.
 */
export function linkNow(document: DocumentNode): DocumentNode {
  if (linked.has(document)) return document
  // Reading `definitions` would follow the fragments with no limit, before they are checked.
  const root = rootBuilders.get(document)?.() ?? (document.definitions[0] as ExecutableDefinitionNode)
  const definitions = [root, ...linkAndCheck(root).map((source) => source.definition())]
  linked.add(Object.assign(document, { definitions }))
  return document
}

/** Makes a folded operation or fragment do so when it is asked for its document. */
export function linkOnRequest<Owner extends { document(): DocumentNode }>(owner: Owner): Owner {
  const { document } = owner
  const source = sourceOf(owner)
  if (!source || source.name) return Object.assign(owner, { document: () => linkNow(document()) })

  const part = guardPart(source)
  function partDocument(): DocumentNode {
    // Built through its guard first, so that a cycle is shown from this part on.
    part.definition()
    return linkNow(document())
  }
  return Object.assign(owner, { [SOURCE]: part, document: partDocument })
}

/** A part leaves no spread for `linkNow` to follow, so its cycles and its depth are refused while it is built. */
function guardPart(source: FragmentSource): FragmentSource {
  // A part that is written as a tree has its name inside that tree, which a cycle keeps from being built.
  const name = source.partName ?? '(a part)'
  return { ...source, definition: refuseReentry(name, () => nested('a fragment', source.definition)) }
}
