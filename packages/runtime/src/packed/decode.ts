// Reads version 1 of the packed format, which pack.ts writes. Both follow the grammar in docs/architecture.md.
// The common nodes are written as literals, which is faster than `node`.
import type {
  ArgumentNode,
  ConstDirectiveNode,
  ConstValueNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FieldNode,
  FragmentDefinitionNode,
  InlineFragmentNode,
  ObjectFieldNode,
  OperationDefinitionNode,
  SelectionNode,
  TypeNode,
  ValueNode,
  VariableDefinitionNode,
} from 'graphql'
import { spread, type FragmentValue } from '../document/fragment.ts'
import {
  nameNode,
  namedType,
  node,
  selectionSet,
  variableNode,
  withTypename,
  type Writable,
} from '../document/nodes.ts'
import { listValue, objectValue, stringValue, wordValue } from '../document/values.ts'

/** The fragments that a packed definition uses, one for each `#`. A thunk, as they may be defined later. */
export type References = (() => FragmentValue[]) | 0

/** What folded code passes for a definition that has more than fields, variables and spreads. It is not needed. */
export type Extras = () => void

/** One reading of one string. Several can be under way, since a part is decoded where it is used. */
interface Reader {
  readonly text: string
  position: number
  readonly addsTypename: boolean
  readonly fragments: readonly FragmentValue[]
  /** How many of the fragments have been used. */
  used: number
  variables: VariableDefinitionNode[]
}

const OPERATIONS: Record<string, string> = { q: 'query', m: 'mutation', s: 'subscription' }

/** The name of a packed definition, which can be had without decoding it. */
export const packedName = (packed: string): string | undefined => /^.(\w+)/.exec(packed)?.[1]

export const isPackedPart = (packed: string): boolean => /^p/i.test(packed)

/**
 * Gives the tree of a packed definition. The compiler wrote it, so nothing is checked.
 *
 * definition = letter name? typeName? pairs? directive* selections
 */
export function decode(packed: string, references?: References, _extras?: Extras): ExecutableDefinitionNode {
  const letter = packed.charAt(0)
  const reader: Reader = {
    text: packed,
    position: 1,
    addsTypename: letter === letter.toLowerCase(),
    fragments: references ? references() : [],
    used: 0,
    variables: [],
  }
  const operation = OPERATIONS[letter.toLowerCase()]
  const name = readWord(reader)
  if (!operation) {
    const typeCondition = namedType(readWord(reader) || name)
    return readBody(reader, {
      kind: 'FragmentDefinition',
      name: nameNode(name),
      typeCondition,
    } as FragmentDefinitionNode)
  }

  // The definition's own pairs are written first, and their variables are declared last.
  if (take(reader, '(')) readList(reader, ')', readArgument)
  const declaredLast = reader.variables
  reader.variables = []
  const { directives, selectionSet } = readBody(reader, {} as OperationDefinitionNode)
  const variableDefinitions = reader.variables.concat(declaredLast)
  return node('OperationDefinition', {
    operation,
    name: name && nameNode(name),
    variableDefinitions,
    directives,
    selectionSet,
  })
}

/** directive* selections */
function readBody<Owner extends ExecutableDefinitionNode | InlineFragmentNode>(
  reader: Reader,
  owner: Writable<Owner>,
): Owner {
  if (peek(reader) === '@') owner.directives = readDirectives(reader)
  take(reader, '{')
  owner.selectionSet = selectionSet(readSelections(reader))
  return owner
}

/** selection+ "}", where a selection is a field, an inline fragment, or a spread */
function readSelections(reader: Reader): SelectionNode[] {
  const selections: SelectionNode[] = []
  // Closing braces at the end of the string are left out. Where a variant is joined from pieces, a space may stand
  // before any field.
  for (let mark = peek(reader); mark && mark !== '}'; mark = peek(reader)) {
    if (mark === '#') readSpread(reader, selections)
    else if (mark === '?') selections.push(readInlineFragment(reader))
    else if (mark === ' ') reader.position++
    else selections.push(readField(reader))
  }
  reader.position++
  return selections
}

/** "#" directive*, which adds a spread or a part's fields. */
function readSpread(reader: Reader, selections: SelectionNode[]): void {
  reader.position++
  const directives = peek(reader) === '@' ? readDirectives(reader) : undefined
  spread(reader.fragments[reader.used++]!, directives).forEach((selection) => selections.push(selection))
}

/** (alias ":")? name pairs? directive* selections? */
function readField(reader: Reader): FieldNode {
  const key = nameNode(requireWord(reader))
  const field = (
    take(reader, ':')
      ? { kind: 'Field', alias: key, name: nameNode(requireWord(reader)) }
      : { kind: 'Field', name: key }
  ) as Writable<FieldNode>
  if (take(reader, '(')) field.arguments = readList(reader, ')', readArgument)
  if (peek(reader) === '@') field.directives = readDirectives(reader)
  if (take(reader, '{')) {
    const selections = readSelections(reader)
    field.selectionSet = selectionSet(reader.addsTypename ? withTypename(selections) : selections)
  }
  return field
}

/** "?" typeName? directive* selections */
function readInlineFragment(reader: Reader): InlineFragmentNode {
  reader.position++
  const typeName = readWord(reader)
  return readBody(reader, node('InlineFragment', { typeCondition: typeName && namedType(typeName) }))
}

/** ("@" name ("(" pair+ ")")?)* */
function readDirectives(reader: Reader): DirectiveNode[] {
  const directives: DirectiveNode[] = []
  while (take(reader, '@')) {
    const name = nameNode(requireWord(reader))
    directives.push(node('Directive', { name, arguments: take(reader, '(') && readList(reader, ')', readArgument) }))
  }
  return directives
}

const readArgument = (reader: Reader): ArgumentNode => readPair(reader, 'Argument') as ArgumentNode

const readObjectField = (reader: Reader): ObjectFieldNode => readPair(reader, 'ObjectField') as ObjectFieldNode

/** name (":" value)? ("=" declaration)? */
function readPair(reader: Reader, kind: 'Argument' | 'ObjectField'): ArgumentNode | ObjectFieldNode {
  const name = requireWord(reader)
  const value = take(reader, ':') ? readValue(reader) : variableNode(name)
  if (take(reader, '=')) reader.variables.push(readDeclaration(reader, value))
  return { kind, name: nameNode(name), value } as ArgumentNode | ObjectFieldNode
}

/** type ("=" value)? directive* */
function readDeclaration(reader: Reader, variable: ValueNode): VariableDefinitionNode {
  const definition = {
    kind: 'VariableDefinition',
    variable: { ...variable },
    type: readType(reader),
  } as Writable<VariableDefinitionNode>
  if (take(reader, '=')) definition.defaultValue = readValue(reader) as ConstValueNode
  if (peek(reader) === '@') definition.directives = readDirectives(reader) as ConstDirectiveNode[]
  return definition
}

/** ("[" type "]" | name) "!"? */
function readType(reader: Reader): TypeNode {
  const type = take(reader, '[')
    ? { kind: 'ListType', type: readList(reader, ']', readType)[0] }
    : namedType(requireWord(reader))
  return (take(reader, '!') ? { kind: 'NonNullType', type } : type) as TypeNode
}

/** "$" name | "[" value* "]" | "{" pair* "}" | "'" text "'" | number | name */
function readValue(reader: Reader): ValueNode {
  if (take(reader, '$')) return variableNode(requireWord(reader))
  if (take(reader, '[')) return listValue(readList(reader, ']', readValue))
  if (take(reader, '{')) return objectValue(readList(reader, '}', readObjectField))
  if (!take(reader, "'")) return wordValue(requireWord(reader))
  const text = reader.text.slice(reader.position, reader.text.indexOf("'", reader.position))
  reader.position += text.length + 1
  return stringValue(JSON.parse(`"${text}"`))
}

function readList<Item>(reader: Reader, close: string, readItem: (reader: Reader) => Item): Item[] {
  const items: Item[] = []
  while (peek(reader) && !take(reader, close)) items.push(readItem(reader))
  return items
}

const WORD = /[-+.\w]*/y

/** A name or a number, or `''` if neither is next. */
function readWord(reader: Reader): string {
  WORD.lastIndex = reader.position
  WORD.test(reader.text)
  const word = reader.text.slice(reader.position, WORD.lastIndex)
  reader.position += word.length
  take(reader, ' ')
  return word
}

/** A word that must be there. Without this check, a list in a damaged string would never end. */
function requireWord(reader: Reader): string {
  const word = readWord(reader)
  if (!word) throw new Error('A folded document is damaged.')
  return word
}

/** The next character, or `''` at the end. */
const peek = (reader: Reader): string => reader.text.charAt(reader.position)

function take(reader: Reader, mark: string): boolean {
  if (reader.text.charAt(reader.position) !== mark) return false
  reader.position++
  return true
}
