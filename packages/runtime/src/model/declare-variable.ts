import type { ArgumentNode, DirectiveNode, TypeNode, ValueNode, VariableDefinitionNode } from 'graphql'
import { nested } from '../document/nested.ts'
import { nameNode, namedType, node } from '../document/nodes.ts'
import { listValue, objectValue, stringValue, wordValue } from '../document/values.ts'
import { fail } from '../error.ts'
import { isQuoted, tokenize } from '../text/tokenize.ts'
import { NAME, NUMBER } from './check-name.ts'
import { describe } from './describe.ts'
import { NODE, variable } from './marks.ts'

const ESCAPE = /\\(?:u\{(\w+)\}|u\w{4}|[^])/g

/** Reads a declaration in GraphQL's own syntax, such as `[ID!]!` or `Page = { size: 10 }`. */
export function declareVariable(name: string, declaration: unknown): VariableDefinitionNode {
  const where = `variable "$${name}"`
  const tokens = tokenize(typeof declaration === 'string' ? declaration : '')

  function refuse(): never {
    fail(`${describe(declaration)} is not a valid type in ${where}. Use a type such as "[ID!]!" or "Int = 1".`)
  }

  function readName(): string {
    return NAME.test(tokens.peek()) ? tokens.next() : refuse()
  }

  function readUntil<Item>(close: string, readItem: () => Item): Item[] {
    const items: Item[] = []
    while (!tokens.take(close)) items.push(nested(where, readItem))
    return items
  }

  function readType(): TypeNode {
    const type = tokens.take('[') ? readListType() : namedType(readName())
    return tokens.take('!') ? node('NonNullType', { type }) : type
  }

  function readListType(): TypeNode {
    const type = nested(where, readType)
    return tokens.take(']') ? node('ListType', { type }) : refuse()
  }

  function readValue(): ValueNode {
    if (tokens.take('[')) return listValue(readUntil(']', readValue))
    if (tokens.take('{')) return objectValue(readUntil('}', () => node('ObjectField', readPair())))
    if (isQuoted(tokens.peek())) return stringValue(unquote(tokens.next()) ?? refuse())
    return wordValue(NUMBER.test(tokens.peek()) ? tokens.next() : readName())
  }

  function readPair(): Omit<ArgumentNode, 'kind'> {
    return { name: nameNode(readName()), value: tokens.take(':') ? readValue() : refuse() }
  }

  function readDirectives(): DirectiveNode[] {
    const directives: DirectiveNode[] = []
    while (tokens.take('@')) {
      const name = nameNode(readName())
      const args = tokens.take('(') && readUntil(')', () => node('Argument', readPair()))
      directives.push(node('Directive', { name, arguments: args }))
    }
    return directives
  }

  const definition = node('VariableDefinition', {
    variable: variable(name)[NODE],
    type: readType(),
    defaultValue: tokens.take('=') && readValue(),
    directives: readDirectives(),
  })
  return tokens.peek() ? refuse() : definition
}

/** The text of a string, or `undefined` for a block string, one that never ends, or an escape that is not GraphQL's. */
function unquote(token: string): string | undefined {
  if (token.length < 2 || token.startsWith('"""')) return undefined
  try {
    return token.slice(1, -1).replace(ESCAPE, (escape, codePoint?: string) => {
      if (codePoint) return String.fromCodePoint(Number(`0x${codePoint}`))
      return escape === "\\'" ? "'" : JSON.parse(`"${escape}"`)
    })
  } catch {
    return undefined
  }
}
