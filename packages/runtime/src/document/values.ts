import type { ObjectFieldNode, ValueNode } from 'graphql'

// These do not go through `node`, since a value keeps an empty list, an empty string and `false`.

export const stringValue = (value: string): ValueNode => ({ kind: 'StringValue', value }) as ValueNode

export const listValue = (values: readonly ValueNode[]): ValueNode => ({ kind: 'ListValue', values }) as ValueNode

export const objectValue = (fields: readonly ObjectFieldNode[]): ValueNode =>
  ({ kind: 'ObjectValue', fields }) as ValueNode

/** The value that a bare GraphQL token stands for: a number, a Boolean, null or an enum value. */
export function wordValue(word: string): ValueNode {
  if (word === 'null') return { kind: 'NullValue' } as ValueNode
  if (word === 'true' || word === 'false') return { kind: 'BooleanValue', value: word === 'true' } as ValueNode
  if (/^-?\d+$/.test(word)) return { kind: 'IntValue', value: word } as ValueNode
  return { kind: /^[-\d]/.test(word) ? 'FloatValue' : 'EnumValue', value: word } as ValueNode
}
