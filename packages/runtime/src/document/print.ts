import type { ASTNode } from 'graphql'

/**
 * Prints a document of operations and fragments, or any part of one, as GraphQL on one line.
 * Copies of gqlfold compare their fragments by this text, so its spelling may not change.
 */
export function print(node: ASTNode): string {
  switch (node.kind) {
    case 'Document':
      return list('', node.definitions)
    case 'OperationDefinition':
      return `${node.operation} ${optional('', node.name)}${list('(', node.variableDefinitions, ')')}${body(node)}`
    case 'FragmentDefinition':
      return `fragment ${print(node.name)}${list('(', node.variableDefinitions, ')')} on ${print(node.typeCondition)}${body(node)}`
    case 'VariableDefinition':
      return `${print(node.variable)}:${print(node.type)}${optional('=', node.defaultValue)}${body(node)}`
    case 'SelectionSet':
      return list('{', node.selections, '}')
    case 'Field':
      return `${optional('', node.alias, ':')}${print(node.name)}${body(node)}`
    case 'FragmentSpread':
      return `...${print(node.name)}${body(node)}`
    case 'InlineFragment':
      return `...${optional(' on ', node.typeCondition)}${body(node)}`
    case 'Directive':
      return `@${print(node.name)}${body(node)}`
    case 'Argument':
    case 'ObjectField':
    // graphql 17 has this kind for a spread's arguments.
    case 'FragmentArgument' as 'Argument':
      return `${print(node.name)}:${print(node.value)}`
    case 'Variable':
      return `$${print(node.name)}`
    case 'NamedType':
      return print(node.name)
    case 'ListType':
      return `[${print(node.type)}]`
    case 'NonNullType':
      return `${print(node.type)}!`
    case 'ListValue':
      return `[${list('', node.values)}]`
    case 'ObjectValue':
      return `{${list('', node.fields)}}`
    case 'StringValue':
      return JSON.stringify(node.value)
    case 'NullValue':
      return 'null'
    case 'Name':
    case 'IntValue':
    case 'FloatValue':
    case 'BooleanValue':
    case 'EnumValue':
      return `${node.value}`
    default:
      throw new Error(`${node.kind} is not part of an operation.`)
  }
}

interface Body {
  readonly kind: string
  readonly arguments?: readonly ASTNode[] | undefined
  readonly directives?: readonly ASTNode[] | undefined
  readonly selectionSet?: ASTNode | undefined
}

/** What may follow a name, in the one order that every kind of node has it in. */
const body = (node: Body): string =>
  list('(', node.arguments, ')') + list('', node.directives) + optional('', node.selectionSet)

const optional = (before: string, node: ASTNode | undefined, after = ''): string =>
  node ? before + print(node) + after : ''

/** Parsers leave empty lists where the builders leave none, and neither is printed. */
const list = (before: string, nodes: readonly ASTNode[] | undefined, after = ''): string =>
  nodes?.length ? before + nodes.map(print).join() + after : ''
