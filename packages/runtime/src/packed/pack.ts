import type {
  ArgumentNode,
  ASTNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  ObjectFieldNode,
  SelectionNode,
  ValueNode,
  VariableDefinitionNode,
} from 'graphql'
import { print } from '../document/print.ts'

export interface PackOptions {
  /** Whether the decoder puts `__typename` in each field's selection. */
  readonly typename: boolean
  /** Whether a fragment is a part, whose fields are written in place. */
  readonly inPlace: boolean
}

/** Writes a definition in version 1 of the packed format, and lists the fragment that each `#` stands for. */
export function pack(
  definition: ExecutableDefinitionNode,
  options: PackOptions,
): { packed: string; spreads: string[]; needsExtras: boolean } {
  let text = ''
  let endsInWord = false
  const spreads: string[] = []
  let needsExtras = false
  // Declaring a variable where it is first used saves its name, for as long as the uses come in the declared order.
  const undeclared = definition.kind === 'OperationDefinition' ? [...(definition.variableDefinitions ?? [])] : []

  const mark = (characters: string): void => {
    text += characters
    endsInWord = false
  }
  const word = (characters: string | undefined): void => {
    if (!characters) return
    text += endsInWord ? ` ${characters}` : characters
    endsInWord = true
  }
  const prefixed = (prefix: string, name: string | undefined): void => {
    mark(prefix)
    word(name)
  }
  const group = <Item extends ASTNode>(
    open: string,
    items: readonly Item[] | undefined,
    close: string,
    each: (item: Item) => void,
  ): void => {
    if (!items) return
    mark(open)
    items.forEach(each)
    mark(close)
  }

  const pair = ({ name, value: given }: ArgumentNode | ObjectFieldNode): void => {
    word(name.value)
    const variable = given.kind === 'Variable' && given.name.value
    if (variable !== name.value) {
      mark(':')
      value(given)
    }
    if (variable === undeclared[0]?.variable.name.value) declare(undeclared.shift()!)
  }

  const declare = ({ type, defaultValue, directives: own }: VariableDefinitionNode): void => {
    const printed = print(type)
    mark(`=${printed}`)
    endsInWord = /\w$/.test(printed)
    if (defaultValue) {
      mark('=')
      value(defaultValue)
    }
    directives(own)
  }

  const value = (node: ValueNode): void => {
    needsExtras ||= node.kind !== 'Variable'
    if (node.kind === 'Variable') prefixed('$', node.name.value)
    else if (node.kind === 'ListValue') group('[', node.values, ']', value)
    else if (node.kind === 'ObjectValue') group('{', node.fields, '}', pair)
    else if (node.kind === 'StringValue')
      mark(`'${JSON.stringify(node.value).slice(1, -1).replaceAll("'", '\\u0027')}'`)
    else word(print(node))
  }

  const directives = (nodes: readonly DirectiveNode[] = []): void => {
    for (const directive of nodes) {
      needsExtras = true
      prefixed('@', directive.name.value)
      group('(', directive.arguments, ')', pair)
    }
  }

  const selection = (node: SelectionNode): void => {
    if (node.kind === 'FragmentSpread') {
      spreads.push(node.name.value)
      mark('#')
      return directives(node.directives)
    }
    needsExtras ||= node.kind === 'InlineFragment' || (options.typename && node.name.value === '__typename')
    if (node.kind === 'InlineFragment') prefixed('?', node.typeCondition?.name.value)
    else {
      word(node.alias ? `${node.alias.value}:${node.name.value}` : node.name.value)
      group('(', node.arguments, ')', pair)
    }
    directives(node.directives)
    group('{', node.selectionSet?.selections, '}', selection)
  }

  directives(definition.directives)
  group('{', definition.selectionSet.selections, '}', selection)
  const body = text.replace(/\}+$/, '')
  text = ''

  const name = definition.name?.value
  const typeName = definition.kind === 'FragmentDefinition' ? definition.typeCondition.name.value : name
  word(name)
  if (typeName !== name) word(typeName)
  group('(', undeclared.length ? undeclared : undefined, ')', (declared) => {
    word(declared.variable.name.value)
    declare(declared)
  })

  const letter = definition.kind === 'OperationDefinition' ? definition.operation[0]! : options.inPlace ? 'p' : 'f'
  return { packed: (options.typename ? letter : letter.toUpperCase()) + text + body, spreads, needsExtras }
}
