import type { FragmentDefinitionNode, OperationDefinitionNode, SelectionNode } from 'graphql'
import { createFragment } from '../document/create-fragment.ts'
import type { FragmentValue } from '../document/fragment.ts'
import { nameNode, namedType, node, selectionSet } from '../document/nodes.ts'
import { fail } from '../error.ts'
import { definedEntries, directivesOf } from './arguments.ts'
import { checkName } from './check-name.ts'
import { declareVariable } from './declare-variable.ts'
import { isPlainObject } from './marks.ts'
import { withOptional } from './params.ts'
import { toDocument } from './to-document.ts'

/** A notation's way of reading the selection of a whole definition. */
export type Select = (parent: string, selection: unknown) => readonly SelectionNode[]

/** Reads `(variables?, selection, directives?)`. */
function bodyOf(
  parent: string,
  params: unknown[],
  select: Select,
): Pick<OperationDefinitionNode, 'variableDefinitions' | 'directives' | 'selectionSet'> {
  // An object with nothing after it was meant as the selection, and `select` says what that must be.
  const [declarations, selection, directives] = withOptional(
    params,
    (first) => isPlainObject(first) && params[1] != null,
  )
  return {
    variableDefinitions: definedEntries(declarations ?? {}).map(([name, type]) => declareVariable(name, type)),
    directives: directivesOf(directives),
    selectionSet: selectionSet(select(parent, selection)),
  }
}

export function operationOf(
  operation: string,
  name: string | undefined,
  params: unknown[],
  select: Select,
): OperationDefinitionNode {
  return node('OperationDefinition', {
    operation,
    name: name !== undefined && nameNode(checkName(name, 'operation')),
    ...bodyOf(name ?? operation, params, select),
  })
}

/** A named fragment or, with `inPlace`, a part. Its variables are the operation's, so they are only checked. */
export function fragmentOf(
  name: unknown,
  typeName: unknown,
  params: unknown[],
  select: Select,
  inPlace?: boolean,
): FragmentValue {
  const checked = checkName(name, 'fragment')
  if (checked === 'on') fail('"on" is not a valid fragment name. Rename it.')
  const typeCondition = namedType(checkName(typeName, 'type'))
  const build = (): FragmentDefinitionNode => {
    const { directives, selectionSet } = bodyOf(checked, params, select)
    return node('FragmentDefinition', { name: nameNode(checked), typeCondition, directives, selectionSet })
  }
  return createFragment(inPlace ? undefined : checked, build, toDocument)
}
