// Writes version 1 of the packed format, which decode.ts reads. Both follow the grammar in docs/architecture.md.
import type {
  ArgumentNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FieldNode,
  InlineFragmentNode,
  ObjectFieldNode,
  SelectionNode,
  TypeNode,
  ValueNode,
  VariableDefinitionNode,
} from 'graphql'
import { print } from '../document/print.ts'

export interface PackOptions {
  /** Whether the decoder puts `__typename` in each field's selection. */
  readonly typename: boolean
  /** Whether a fragment is a part, whose fields are written in place. */
  readonly inPlace: boolean
  /**
   * The label of an inline fragment that stands for a condition. Its selections are written between a line with the
   * label and an empty line, since nothing else in the format is a line break.
   */
  readonly labelOf?: (fragment: InlineFragmentNode) => string | undefined
}

export interface Packed {
  readonly packed: string
  /** The name of the fragment that each `#` stands for. */
  readonly spreads: string[]
  /** Whether it has more than fields, variables and spreads. Older decoders read the rest only with `extrasV1`. */
  readonly needsExtras: boolean
}

interface Writer {
  /** Words and marks, in order. */
  tokens: string[]
  readonly addsTypename: boolean
  readonly spreads: string[]
  readonly variables: readonly VariableDefinitionNode[]
  /** How many of the variables have been declared. */
  declared: number
  needsExtras: boolean
  readonly labelOf: PackOptions['labelOf']
  /** How many conditions are open. */
  conditions: number
}

/**
 * Writes a definition as one string.
 *
 * definition = letter name? typeName? pairs? directive* selections
 */
export function pack(definition: ExecutableDefinitionNode, options: PackOptions): Packed {
  const writer: Writer = {
    tokens: [],
    addsTypename: options.typename,
    spreads: [],
    variables: definition.kind === 'OperationDefinition' ? (definition.variableDefinitions ?? []) : [],
    declared: 0,
    needsExtras: false,
    labelOf: options.labelOf,
    conditions: 0,
  }

  // The body comes first, since the heading declares only the variables that the body has not.
  writeBody(writer, definition)
  const body = writer.tokens
  while (body.at(-1) === '}') body.pop()
  writer.tokens = []
  writeHeading(writer, definition)

  const packed = letterOf(definition, options) + joinTokens([...writer.tokens, ...body])
  return { packed, spreads: writer.spreads, needsExtras: writer.needsExtras }
}

function letterOf(definition: ExecutableDefinitionNode, { typename, inPlace }: PackOptions): string {
  const fragmentLetter = inPlace ? 'p' : 'f'
  const letter = definition.kind === 'OperationDefinition' ? definition.operation.charAt(0) : fragmentLetter
  return typename ? letter : letter.toUpperCase()
}

/** name? typeName? pairs? */
function writeHeading(writer: Writer, definition: ExecutableDefinitionNode): void {
  const name = definition.name?.value
  if (name) write(writer, name)
  if (definition.kind === 'FragmentDefinition' && definition.typeCondition.name.value !== name) {
    write(writer, definition.typeCondition.name.value)
  }
  const undeclared = writer.variables.slice(writer.declared)
  if (!undeclared.length) return
  write(writer, '(')
  for (const declaration of undeclared) {
    write(writer, declaration.variable.name.value)
    writeDeclaration(writer, declaration)
  }
  write(writer, ')')
}

/** directive* selections? */
function writeBody(writer: Writer, owner: ExecutableDefinitionNode | FieldNode | InlineFragmentNode): void {
  writeDirectives(writer, owner.directives)
  if (owner.selectionSet) writeList(writer, '{', owner.selectionSet.selections, '}', writeSelection)
}

/** A field, an inline fragment, or "#" directive* */
function writeSelection(writer: Writer, selection: SelectionNode): void {
  if (selection.kind === 'Field') {
    writeField(writer, selection)
  } else if (selection.kind === 'InlineFragment') {
    writeInlineFragment(writer, selection)
  } else {
    writer.spreads.push(selection.name.value)
    write(writer, '#')
    writeDirectives(writer, selection.directives)
  }
}

/** (alias ":")? name pairs? directive* selections? */
function writeField(writer: Writer, field: FieldNode): void {
  if (writer.addsTypename && field.name.value === '__typename') writer.needsExtras = true
  if (field.alias) write(writer, field.alias.value, ':')
  write(writer, field.name.value)
  writeArguments(writer, field.arguments)
  writeBody(writer, field)
}

/** "?" typeName? directive* selections */
function writeInlineFragment(writer: Writer, fragment: InlineFragmentNode): void {
  const label = writer.labelOf?.(fragment)
  if (label !== undefined) {
    writer.conditions++
    writeList(writer, `\n${label}\n`, fragment.selectionSet.selections, '\n\n', writeSelection)
    writer.conditions--
    return
  }
  writer.needsExtras = true
  write(writer, '?')
  if (fragment.typeCondition) write(writer, fragment.typeCondition.name.value)
  writeBody(writer, fragment)
}

/** ("@" name pairs?)* */
function writeDirectives(writer: Writer, directives: readonly DirectiveNode[] | undefined): void {
  for (const directive of directives ?? []) {
    writer.needsExtras = true
    write(writer, '@', directive.name.value)
    writeArguments(writer, directive.arguments)
  }
}

/** ("(" pair+ ")")? */
function writeArguments(writer: Writer, args: readonly ArgumentNode[] | undefined): void {
  if (args?.length) writeList(writer, '(', args, ')', writePair)
}

/** name (":" value)? ("=" declaration)? */
function writePair(writer: Writer, { name, value }: ArgumentNode | ObjectFieldNode): void {
  const variable = value.kind === 'Variable' ? value.name.value : undefined
  write(writer, name.value)
  if (variable !== name.value) {
    write(writer, ':')
    writeValue(writer, value)
  }
  // Declaring a variable where it is first used saves its name, for as long as the uses come in the declared order.
  const next = writer.variables[writer.declared]
  if (next && next.variable.name.value === variable && !writer.conditions) {
    writer.declared++
    writeDeclaration(writer, next)
  }
}

/** "=" type ("=" value)? directive* */
function writeDeclaration(writer: Writer, { type, defaultValue, directives }: VariableDefinitionNode): void {
  write(writer, '=')
  writeType(writer, type)
  if (defaultValue) {
    write(writer, '=')
    writeValue(writer, defaultValue)
  }
  writeDirectives(writer, directives)
}

/** ("[" type "]" | name) "!"? */
function writeType(writer: Writer, type: TypeNode): void {
  if (type.kind === 'NamedType') {
    write(writer, type.name.value)
  } else if (type.kind === 'ListType') {
    writeList(writer, '[', [type.type], ']', writeType)
  } else {
    writeType(writer, type.type)
    write(writer, '!')
  }
}

/** "$" name | "[" value* "]" | "{" pair* "}" | "'" text "'" | number | name */
function writeValue(writer: Writer, value: ValueNode): void {
  if (value.kind === 'Variable') return write(writer, '$', value.name.value)
  writer.needsExtras = true
  if (value.kind === 'ListValue') writeList(writer, '[', value.values, ']', writeValue)
  else if (value.kind === 'ObjectValue') writeList(writer, '{', value.fields, '}', writePair)
  else if (value.kind === 'StringValue') write(writer, quote(value.value))
  else write(writer, print(value))
}

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", '\\u0027')}'`

function writeList<Item>(
  writer: Writer,
  open: string,
  items: readonly Item[],
  close: string,
  writeItem: (writer: Writer, item: Item) => void,
): void {
  write(writer, open)
  for (const item of items) writeItem(writer, item)
  write(writer, close)
}

function write(writer: Writer, ...tokens: string[]): void {
  for (const token of tokens) writer.tokens.push(token)
}

const isWord = (token: string | undefined): boolean => token !== undefined && /^[-\w]/.test(token)

const mayEndInWord = (token: string | undefined): boolean => isWord(token) || !!token?.endsWith('\n')

/** A space parts two words. */
const joinTokens = (tokens: readonly string[]): string =>
  tokens.map((token, index) => (isWord(token) && mayEndInWord(tokens[index - 1]) ? ` ${token}` : token)).join('')
