import { Kind, print, TokenKind, visit, type StringValueNode, type VariableDefinitionNode } from 'graphql'
import type { VariableTypes } from './fragment-variables.ts'
import type { Definition } from './module.ts'
import { braces, comment, property, quote } from './syntax.ts'

/** The object that declares a definition's variables, if it has any. A fragment's come from `types`. */
export function writeVariables(definition: Definition, types: VariableTypes = new Map()): string | undefined {
  const declarations =
    definition.kind === Kind.OPERATION_DEFINITION
      ? (definition.variableDefinitions ?? []).map((each) => property(each.variable.name.value, quote(declare(each))))
      : [...types].flatMap(([name, type]) => (type ? property(name, quote(type)) : []))
  return declarations.length ? braces(declarations) : undefined
}

function declare(variable: VariableDefinitionNode): string {
  // The runtime reads no block strings.
  const {
    type,
    defaultValue,
    directives = [],
  } = visit(variable, { StringValue: (node) => ({ ...node, block: false }) })
  return [print(type), ...(defaultValue ? ['=', print(defaultValue)] : []), ...directives.map(print)].join(' ')
}

/** The comments directly above a definition, its description, and a note on variables whose type nothing tells. */
export function writeComments(definition: Definition, types: VariableTypes = new Map()): string[] {
  const lines: string[] = []
  let token = definition.loc!.startToken
  while (token.prev?.kind === TokenKind.COMMENT && token.prev.line === token.line - 1) {
    token = token.prev
    const endsOtherLine = token.prev?.line === token.line
    if (!endsOtherLine && !/^\s*import\s.*["']/.test(token.value)) lines.push(token.value.replace(/^ /, ''))
  }
  lines.reverse()
  const { description } = definition as { description?: StringValueNode }
  if (description) lines.push(description.value)
  const untyped = [...types].flatMap(([name, type]) => (type ? [] : `$${name}`))
  if (untyped.length) lines.push(`TODO: declare ${untyped.join(', ')}. No operation or schema gave a type.`)
  return lines.map(comment)
}
