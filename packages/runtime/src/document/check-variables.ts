import type {
  ArgumentNode,
  DirectiveNode,
  ObjectFieldNode,
  SelectionSetNode,
  ValueNode,
  ExecutableDefinitionNode,
  OperationDefinitionNode,
} from 'graphql'
import { fail } from '../error.ts'
import type { FragmentSource } from './fragment.ts'

/** A definition, a selection or a directive. */
interface Owner {
  readonly kind: string
  readonly arguments?: readonly ArgumentNode[] | undefined
  readonly directives?: readonly DirectiveNode[] | undefined
  readonly selectionSet?: SelectionSetNode | undefined
}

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
  if (known.has(definition)) return known.get(definition)!
  const names = new Set<string>()

  function visit(owner: Owner): void {
    owner.arguments?.forEach(visitValue)
    owner.directives?.forEach(visit)
    owner.selectionSet?.selections.forEach(visit)
  }

  function visitValue(node: ArgumentNode | ObjectFieldNode | ValueNode): void {
    if (node.kind === 'Variable') names.add(node.name.value)
    else if (node.kind === 'Argument' || node.kind === 'ObjectField') visitValue(node.value)
    else if (node.kind === 'ListValue') node.values.forEach(visitValue)
    else if (node.kind === 'ObjectValue') node.fields.forEach(visitValue)
  }

  visit(definition)
  known.set(definition, names)
  return names
}
