import type * as t from '@babel/types'
import type { ExecutableDefinitionNode, InlineFragmentNode, SelectionNode } from 'graphql'
import type { Binding } from '../../syntax/analyse-scopes.ts'
import type { Dynamic } from '../outcomes.ts'

/** That the value in a mark is truthy, or is not. A mark holds the result of one step. */
export interface Condition {
  readonly mark: number
  readonly isNegated: boolean
  /** Why that value is not known. */
  readonly cause: Dynamic
}

export type Truth = boolean | Condition

export const negate = (truth: Truth): Truth =>
  typeof truth === 'boolean' ? !truth : { ...truth, isNegated: !truth.isNegated }

/** An expression that runs in the app: one of the call's own, which stays in its place, or the text of a copy. */
export interface Test {
  readonly body: t.Node | string
  /** The names in it that are declared inside the call, or in a helper. */
  readonly params: readonly string[]
}

/** What a test is given for one of its names: a mark's value, or a literal. */
export type Operand = { readonly mark: number } | { readonly code: string }

/** A test of a name that never changes, so that two of them agree: `x`, `!x`, `x === 'a'` or `x !== 'a'`. */
export interface Fact {
  readonly binding: Binding
  /** The literal that it is compared with, as code. */
  readonly equals: string | undefined
  readonly isNegated: boolean
}

/** One thing that folded code does, if every condition of its guard holds. */
export type Step = { readonly guard: readonly Condition[] } & (
  | {
      readonly kind: 'test'
      readonly mark: number
      readonly test: Test
      readonly operands: Operand[]
      readonly fact?: Fact
    }
  | { readonly kind: 'choose'; readonly mark: number; readonly by: Condition; readonly yes: Truth; readonly no: Truth }
  /** Throws the builder's error if none of these selections is on. */
  | { readonly kind: 'require'; readonly parent: string; readonly selections: readonly SelectionNode[] }
)

/** What a call with run-time tests comes to. */
export interface Conditional {
  /** Its definition, in which a branch holds what each condition selects. */
  readonly tree: ExecutableDefinitionNode
  /** What runs while the call's arguments are evaluated. */
  readonly eager: readonly Step[]
  /** What runs in its callbacks. */
  readonly lazy: readonly Step[]
}

/** An inline fragment that stands for a condition. */
export interface Branch extends InlineFragmentNode {
  readonly condition: Condition
}

export const isBranch = (selection: SelectionNode): selection is Branch => 'condition' in selection

/** A copy of a tree with the selections of some branches in their places, and without the others. */
export function resolveBranches<Node extends ExecutableDefinitionNode | SelectionNode>(
  node: Node,
  isOn: (branch: Branch) => boolean,
): Node {
  if (!('selectionSet' in node) || !node.selectionSet) return node
  const resolve = (selection: SelectionNode): SelectionNode[] => {
    if (!isBranch(selection)) return [resolveBranches(selection, isOn)]
    return isOn(selection) ? selection.selectionSet.selections.flatMap(resolve) : []
  }
  return { ...node, selectionSet: { ...node.selectionSet, selections: node.selectionSet.selections.flatMap(resolve) } }
}

/** Each selection of a tree, in the order of its text, with the branches that it lies in. A branch lies in itself. */
export function listSelections(
  node: ExecutableDefinitionNode | SelectionNode,
  around: readonly Branch[] = [],
): [selection: SelectionNode, branches: readonly Branch[]][] {
  const selections = ('selectionSet' in node && node.selectionSet?.selections) || []
  return selections.flatMap((selection) => {
    const branches = isBranch(selection) ? [...around, selection] : around
    return [[selection, branches] as [SelectionNode, readonly Branch[]], ...listSelections(selection, branches)]
  })
}

/** Whether some selections have a field or a fragment, whatever the tests give. */
export function isNeverEmpty(selections: readonly SelectionNode[]): boolean {
  if (!selections.every(isBranch)) return true
  const filled = selections.filter((branch) => isNeverEmpty(branch.selectionSet.selections))
  const marksOf = (isNegated: boolean): number[] =>
    filled.flatMap(({ condition }) => (condition.isNegated === isNegated ? condition.mark : []))
  const positive = new Set(marksOf(false))
  return marksOf(true).some((mark) => positive.has(mark))
}
