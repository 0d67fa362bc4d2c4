import type { ASTNode, DirectiveNode, SelectionNode } from 'graphql'
import { spread, type FragmentValue } from '../document/fragment.ts'
import { nameNode, namedType, node, withTypename } from '../document/nodes.ts'
import { valueNode, wordValue } from '../document/values.ts'

/** Reads the items between two marks, if the first one is next. */
export type List = (open: string, close: string, read: () => unknown) => ASTNode[] | undefined

type Readers = [
  literal: () => unknown,
  trailing: () => object,
  other: (fragment: FragmentValue | false) => unknown,
  typename: (selections: readonly SelectionNode[]) => readonly SelectionNode[],
]

/** The rest of the packed format: literal values, directives, inline fragments, parts, and a written `__typename`. */
export function extrasV1(
  take: (token: string) => unknown,
  word: () => string,
  list: List,
  value: () => unknown,
  pair: (kind?: 'ObjectField') => ASTNode,
  body: () => object,
): Readers {
  const literal = (): unknown => {
    const values = list('[', ']', value)
    if (values) return valueNode('List', 'values', values)
    const fields = list('{', '}', () => pair('ObjectField'))
    if (fields) return valueNode('Object', 'fields', fields)
    const token = word()
    return token[0] === "'" ? valueNode('String', 'value', JSON.parse(`"${token.slice(1, -1)}"`)) : wordValue(token)
  }

  const directives = (): DirectiveNode[] =>
    take('@') ? [node('Directive', { name: nameNode(word()), arguments: list('(', ')', pair) }), ...directives()] : []

  const other = (fragment: FragmentValue | false): unknown => {
    if (fragment) return spread(fragment, directives())
    take('?')
    const typeName = word()
    return node('InlineFragment', { typeCondition: typeName && namedType(typeName), ...body() })
  }

  return [literal, () => ({ defaultValue: take('=') && literal(), directives: directives() }), other, withTypename]
}

export type Extras = typeof extrasV1
