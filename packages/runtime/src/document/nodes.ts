import type { ASTNode, NamedTypeNode, NameNode, SelectionNode, SelectionSetNode, VariableNode } from 'graphql'

type NodeOfKind<Kind, Node = ASTNode> = Node extends { kind: infer Own extends string }
  ? `${Own}` extends Kind
    ? Node
    : never
  : never

export type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] }

/** Makes a syntax node without the absent properties and empty lists, which clients do not expect. */
export function node<Kind extends `${ASTNode['kind']}`>(
  kind: Kind,
  properties?: { [Key in keyof NodeOfKind<Kind>]?: unknown },
): NodeOfKind<Kind> {
  const result: Record<string, unknown> = { kind }
  for (const key in properties) {
    const value = (properties as Record<string, unknown>)[key]
    const isPresent = Array.isArray(value) ? value.length > 0 : Boolean(value)
    if (isPresent) result[key] = value
  }
  return result as unknown as NodeOfKind<Kind>
}

export const nameNode = (value: string): NameNode => ({ kind: 'Name', value }) as NameNode

export const namedType = (name: string): NamedTypeNode => ({ kind: 'NamedType', name: nameNode(name) }) as NamedTypeNode

export const variableNode = (name: string): VariableNode => ({ kind: 'Variable', name: nameNode(name) }) as VariableNode

export const selectionSet = (selections: readonly SelectionNode[]): SelectionSetNode =>
  ({ kind: 'SelectionSet', selections }) as SelectionSetNode

const isPlainTypename = (selection: SelectionNode): boolean =>
  selection.kind === 'Field' && selection.name.value === '__typename' && !selection.alias && !selection.directives

// One node serves every document, as in Apollo Client.
const TYPENAME = [{ kind: 'Field', name: { kind: 'Name', value: '__typename' } }] as readonly SelectionNode[]

/** Puts `__typename` first, unless it is selected already under its own name and without a condition. */
export const withTypename = (selections: readonly SelectionNode[]): readonly SelectionNode[] =>
  selections.some(isPlainTypename) ? selections : TYPENAME.concat(selections)
