// The part of a syntax tree that a document's facts are read from. The nodes of a real document fit these types.

interface Name {
  readonly value: string
}

export interface DefinitionOutline {
  /** Absent for a fragment. */
  readonly operation?: string | undefined
  readonly name?: Name | undefined
  readonly variableDefinitions?: readonly VariableOutline[] | undefined
  readonly selectionSet?: SelectionSetOutline | undefined
}

export interface VariableOutline {
  readonly variable: { readonly name: Name }
  readonly type: { readonly kind?: string }
  readonly defaultValue?: unknown
}

export interface SelectionSetOutline {
  readonly selections: readonly SelectionOutline[]
}

export interface SelectionOutline {
  readonly kind: 'Field' | 'FragmentSpread' | 'InlineFragment'
  readonly alias?: Name | undefined
  readonly name?: Name | undefined
  selectionSet?: SelectionSetOutline | undefined
}
