import type { ASTNode, ExecutableDefinitionNode, OperationDefinitionNode } from 'graphql'
import { fail } from '../error.ts'
import type { FragmentSource } from './fragment.ts'

/** Refuses a variable that an operation or one of its fragments uses, and that the operation does not declare. */
export function checkVariables(operation: OperationDefinitionNode, fragments: readonly FragmentSource[]): void {
  const declared = new Set(operation.variableDefinitions?.map(({ variable }) => variable.name.value))
  for (const definition of [operation, ...fragments.map((fragment) => fragment.definition())]) {
    for (const name of variablesOf(definition)) {
      if (declared.has(name)) continue
      fail(`Variable "$${name}" is not declared. Add it to "${operation.name?.value ?? operation.operation}".`)
    }
  }
}

// Documents share their fragments' nodes, so each is walked once.
const known = /* @__PURE__ */ new WeakMap<ExecutableDefinitionNode, Set<string>>()

/** The variables that a definition itself uses, in the order of its text. */
function variablesOf(definition: ExecutableDefinitionNode): Set<string> {
  const earlier = known.get(definition)
  if (earlier) return earlier
  const names = new Set<string>()

  function visit(node: ASTNode): void {
    if (node.kind === 'Variable') names.add(node.name.value)
    else if (node.kind === 'Argument' || node.kind === 'ObjectField') visit(node.value)
    else if (node.kind === 'ListValue') node.values.forEach(visit)
    else if (node.kind === 'ObjectValue') node.fields.forEach(visit)
    if ('arguments' in node) node.arguments?.forEach(visit)
    if ('directives' in node) node.directives?.forEach(visit)
    if ('selectionSet' in node) node.selectionSet?.selections.forEach(visit)
  }

  visit(definition)
  known.set(definition, names)
  return names
}
