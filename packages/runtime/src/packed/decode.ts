// Reads version 1 of the packed format, which pack.ts writes. Both follow the grammar in docs/architecture.md.
import type {
  ArgumentNode,
  DirectiveNode,
  ExecutableDefinitionNode,
  FieldNode,
  InlineFragmentNode,
  ObjectFieldNode,
  SelectionNode,
  SelectionSetNode,
  TypeNode,
  ValueNode,
  VariableDefinitionNode,
} from 'graphql'
import { spread, type FragmentValue } from '../document/fragment.ts'
import { nameNode, namedType, node, selectionSet, variableNode, withTypename } from '../document/nodes.ts'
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
  readonly fragments: Iterator<FragmentValue>
  variables: VariableDefinitionNode[]
}

type Writable<Node> = { -readonly [Key in keyof Node]: Node[Key] }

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
    fragments: (references ? references() : []).values(),
    variables: [],
  }
  const operation = OPERATIONS[letter.toLowerCase()]
  const name = readWord(reader)
  if (!operation) {
    const typeCondition = namedType(readWord(reader) || name)
    return node('FragmentDefinition', { name: nameNode(name), typeCondition, ...readBody(reader) })
  }

  // The definition's own pairs are written first, and their variables are declared last.
  readArguments(reader)
  const declaredLast = reader.variables
  reader.variables = []
  const body = readBody(reader)
  const variableDefinitions = [...reader.variables, ...declaredLast]
  return node('OperationDefinition', { operation, name: name && nameNode(name), variableDefinitions, ...body })
}

/** directive* selections */
function readBody(reader: Reader): { directives: DirectiveNode[]; selectionSet: SelectionSetNode } {
  const directives = readDirectives(reader)
  take(reader, '{')
  return { directives, selectionSet: selectionSet(readSelections(reader)) }
}

/** selection+ "}", where a selection is a field, an inline fragment, or "#" directive* */
function readSelections(reader: Reader): SelectionNode[] {
  const selections: SelectionNode[] = []
  while (!isClosed(reader, '}')) {
    if (take(reader, '#')) {
      for (const selection of spread(reader.fragments.next().value, readDirectives(reader))) selections.push(selection)
    } else {
      selections.push(take(reader, '?') ? readInlineFragment(reader) : readField(reader))
    }
  }
  return selections
}

/** (alias ":")? name pairs? directive* selections? */
function readField(reader: Reader): FieldNode {
  // Where a variant is joined from pieces, a space may stand before any field.
  take(reader, ' ')
  // Most nodes are fields, so these are written as literals, which is faster than `node`.
  const key = nameNode(requireWord(reader))
  const field = (
    take(reader, ':')
      ? { kind: 'Field', alias: key, name: nameNode(requireWord(reader)) }
      : { kind: 'Field', name: key }
  ) as Writable<FieldNode>
  if (isNext(reader, '(')) field.arguments = readArguments(reader)
  if (isNext(reader, '@')) field.directives = readDirectives(reader)
  if (take(reader, '{')) {
    const selections = readSelections(reader)
    field.selectionSet = selectionSet(reader.addsTypename ? withTypename(selections) : selections)
  }
  return field
}

/** typeName? directive* selections */
function readInlineFragment(reader: Reader): InlineFragmentNode {
  const typeName = readWord(reader)
  return node('InlineFragment', { typeCondition: typeName && namedType(typeName), ...readBody(reader) })
}

/** ("@" name pairs?)* */
function readDirectives(reader: Reader): DirectiveNode[] {
  const directives: DirectiveNode[] = []
  while (take(reader, '@')) {
    directives.push(node('Directive', { name: nameNode(requireWord(reader)), arguments: readArguments(reader) }))
  }
  return directives
}

/** ("(" pair+ ")")? */
const readArguments = (reader: Reader): ArgumentNode[] =>
  take(reader, '(') ? readList(reader, ')', () => node('Argument', readPair(reader))) : []

/** name (":" value)? ("=" declaration)? */
function readPair(reader: Reader): Omit<ArgumentNode | ObjectFieldNode, 'kind'> {
  const name = requireWord(reader)
  const value = take(reader, ':') ? readValue(reader) : variableNode(name)
  if (take(reader, '=')) reader.variables.push(readDeclaration(reader, value))
  return { name: nameNode(name), value }
}

/** type ("=" value)? directive* */
const readDeclaration = (reader: Reader, variable: ValueNode): VariableDefinitionNode =>
  node('VariableDefinition', {
    variable: { ...variable },
    type: readType(reader),
    defaultValue: take(reader, '=') && readValue(reader),
    directives: readDirectives(reader),
  })

/** ("[" type "]" | name) "!"? */
function readType(reader: Reader): TypeNode {
  const type = take(reader, '[')
    ? node('ListType', { type: readList(reader, ']', readType)[0] })
    : namedType(requireWord(reader))
  return take(reader, '!') ? node('NonNullType', { type }) : type
}

/** "$" name | "[" value* "]" | "{" pair* "}" | "'" text "'" | number | name */
function readValue(reader: Reader): ValueNode {
  if (take(reader, '$')) return variableNode(requireWord(reader))
  if (take(reader, '[')) return listValue(readList(reader, ']', readValue))
  if (take(reader, '{')) return objectValue(readList(reader, '}', () => node('ObjectField', readPair(reader))))
  if (!take(reader, "'")) return wordValue(requireWord(reader))
  const text = reader.text.slice(reader.position, reader.text.indexOf("'", reader.position))
  reader.position += text.length + 1
  return stringValue(JSON.parse(`"${text}"`))
}

function readList<Item>(reader: Reader, close: string, readItem: (reader: Reader) => Item): Item[] {
  const items: Item[] = []
  while (!isClosed(reader, close)) items.push(readItem(reader))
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

const isNext = (reader: Reader, mark: string): boolean => reader.text[reader.position] === mark

function take(reader: Reader, mark: string): boolean {
  if (!isNext(reader, mark)) return false
  reader.position++
  return true
}

/** Steps over the mark that ends a list. Closing braces at the end of the string are left out. */
const isClosed = (reader: Reader, close: string): boolean =>
  take(reader, close) || reader.position >= reader.text.length
