import type { ExecutableDefinitionNode } from 'graphql'
import { checkMerging } from './check-merging.ts'
import { checkVariables } from './check-variables.ts'
import type { FragmentSource } from './fragment.ts'
import { link } from './link.ts'

/** The fragments of a definition, once the whole document has passed every check that needs no schema. */
export function linkAndCheck(root: ExecutableDefinitionNode): FragmentSource[] {
  // This comes first, since it refuses the nesting that would overflow the stack in the others.
  const fragments = link(root)
  checkMerging(root.selectionSet.selections)
  if (root.kind === 'OperationDefinition') checkVariables(root, fragments)
  return fragments
}
