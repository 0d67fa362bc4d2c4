import type * as t from '@babel/types'
import { isWrapper } from '../../syntax/nodes.ts'

/** A primitive as code. */
export function literalOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value).replace(/[<\u2028\u2029]/g, escape)
  if (typeof value === 'bigint') return `${value}n`
  if (value === undefined) return 'void 0'
  // `NaN` and `Infinity` are names, which a file may declare.
  if (typeof value === 'number' && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return Object.is(value, -0) ? '-0' : String(value)
}

/** So that no text ends the script of a page or a component. */
const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

class Unprintable {}

const list = (nodes: readonly (t.Node | null)[]): string => nodes.map(print).join(', ')

function print(node: t.Node | null): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name
    case 'NullLiteral':
      return 'null'
    case 'NumericLiteral':
      return `(${literalOf(node.value)})`
    case 'StringLiteral':
    case 'BooleanLiteral':
      return literalOf(node.value)
    case 'MetaProperty':
      return `${node.meta.name}.${node.property.name}`
    case 'ArrayExpression':
      return `[${list(node.elements)}]`
    case 'TemplateLiteral':
      return `""${node.quasis.map(({ value }, index) => `.concat(${[literalOf(value.cooked), ...node.expressions.slice(index, index + 1).map(print)]})`).join('')}`
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const property = print(node.property)
      return `${headOf(node, node.object)}${node.optional ? '?.' : node.computed ? '' : '.'}${node.computed ? `[${property}]` : property}`
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      return `${headOf(node, node.callee)}${node.optional ? '?.' : ''}(${list(node.arguments)})`
    case 'UnaryExpression':
      return `(${node.operator} ${print(node.argument)})`
    case 'BinaryExpression':
    case 'LogicalExpression':
      return `(${print(node.left)} ${node.operator} ${print(node.right)})`
    case 'ConditionalExpression':
      return `(${print(node.test)} ? ${print(node.consequent)} : ${print(node.alternate)})`
    case 'ArrowFunctionExpression':
      if (node.async) throw new Unprintable()
      return `((${list(node.params)}) => ${print(node.body)})`
    default:
      if (node && isWrapper(node)) return print(node.expression)
      throw new Unprintable()
  }
}

/** In `(a?.b).c`, the parentheses end the optional chain. */
function headOf(link: t.Node, head: t.Node): string {
  const text = print(head)
  return !link.type.startsWith('Optional') && text.includes('?.') ? `(${text})` : text
}

/** An expression as plain JavaScript, which fits into any file. Only the forms that tests usually have are printed. */
export function printCopy(node: t.Node): string | undefined {
  try {
    return print(node)
  } catch (error) {
    if (error instanceof Unprintable) return undefined
    throw error
  }
}
