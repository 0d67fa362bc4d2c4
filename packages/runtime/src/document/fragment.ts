import type { DirectiveNode, DocumentNode, FragmentDefinitionNode, SelectionNode } from 'graphql'
import { nameNode, node } from './nodes.ts'

/**
 * Leads from a fragment, and from each of its spreads, to its {@link FragmentSource}.
 * Registered, so that the fragments of a library with its own copy of gqlfold are recognised.
 */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol.for('gqlfold')

/** What a document needs of a fragment. Folded code in published libraries relies on this shape. */
export interface FragmentSource {
  /** Absent for a part, whose fields are written in place. */
  readonly name: string | undefined
  readonly definition: () => FragmentDefinitionNode
  readonly text: () => string
  /** The name of a packed part, for messages. */
  partName?: string | undefined
}

/** The source of a fragment or of a spread; `undefined` for anything else. */
export const sourceOf = (value: unknown): FragmentSource | undefined =>
  (value as { [SOURCE]?: FragmentSource } | undefined)?.[SOURCE]

/** A fragment of either notation, folded or not. */
export interface FragmentValue extends Iterable<FragmentValue> {
  (scope?: unknown, directives?: unknown): Record<string, FragmentUse>
  readonly [SOURCE]: FragmentSource
  readonly fragmentName: string | undefined
  with(directives: unknown): Record<string, FragmentUse>
  document(): DocumentNode
}

export type FragmentUse = [fragment: FragmentValue, directives: unknown]

export const spreadOf = (source: FragmentSource, directives?: readonly DirectiveNode[]): SelectionNode =>
  Object.defineProperty(node('FragmentSpread', { name: nameNode(source.name!), directives }), SOURCE, { value: source })

/** The selections that stand where a fragment is used: its spread or, for a part, its fields. */
export function spread(fragment: FragmentValue, directives?: readonly DirectiveNode[]): readonly SelectionNode[] {
  const source = fragment[SOURCE]
  if (source.name) return [spreadOf(source, directives)]
  const { typeCondition, selectionSet } = source.definition()
  return directives?.length
    ? [node('InlineFragment', { typeCondition, directives, selectionSet })]
    : selectionSet.selections
}
