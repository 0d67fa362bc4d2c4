import type { DocumentNode, FragmentDefinitionNode, OperationDefinitionNode, SelectionSetNode } from 'graphql'
import { refuse } from '../errors.ts'
import { own, splitType, type ScalarTable } from './scalar-table.ts'

/** The response keys that hold a mapped scalar or lead to one. */
export type Plan = Map<string, { readonly depth: number; readonly name: string; readonly fields: Plan | undefined }>

/** Far more levels of fields and fragments than a real document has, and far fewer than overflow the stack. */
const MAX_LEVELS = 1000

/**
 * Merges every branch of an operation by response key. In a valid document a key has one shape whatever the object's
 * type, so `__typename` is not needed, and a field that is selected twice is planned once.
 */
export function planResult(
  table: ScalarTable,
  document: DocumentNode,
  operation: OperationDefinitionNode | undefined,
): Plan {
  const fragments = new Map<string, FragmentDefinitionNode>()
  for (const node of document.definitions) if (node.kind === 'FragmentDefinition') fragments.set(node.name.value, node)
  const added = new Map<Plan, Set<SelectionSetNode>>()

  function add(plan: Plan, parent: string, selectionSet: SelectionSetNode, level: number): void {
    if (level > MAX_LEVELS) refuse('document', `is circular or nested past ${MAX_LEVELS} levels`)
    const seen = added.get(plan) ?? new Set()
    if (seen.has(selectionSet)) return
    added.set(plan, seen.add(selectionSet))
    for (const node of selectionSet.selections) {
      if (node.kind !== 'Field') {
        const fragment = node.kind === 'InlineFragment' ? node : fragments.get(node.name.value)
        if (fragment) add(plan, fragment.typeCondition?.name.value ?? parent, fragment.selectionSet, level + 1)
        continue
      }
      const type = own(own(table.types, parent), node.name.value)
      if (!type) continue
      const key = (node.alias ?? node.name).value
      const { depth, name } = splitType(type)
      if (!plan.has(key)) plan.set(key, { depth, name, fields: node.selectionSet ? new Map() : undefined })
      const { fields } = plan.get(key)!
      if (fields && node.selectionSet) add(fields, name, node.selectionSet, level + 1)
    }
  }

  const root: Plan = new Map()
  if (operation) add(root, table.roots[operation.operation] ?? '', operation.selectionSet, 1)
  return root
}
