import type * as t from '@babel/types'

export type Call = t.CallExpression | t.OptionalCallExpression
export type Member = t.MemberExpression | t.OptionalMemberExpression
export type PlainFunction = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration

type Wrapper = Extract<
  t.Node,
  { expression: unknown; type: `TS${string}` | 'ParenthesizedExpression' | 'TypeCastExpression' }
>

const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
  'ParenthesizedExpression',
])

/** Parentheses and type syntax around an expression, which leave its value as it is. */
export const isWrapper = (node: t.Node): node is Wrapper => WRAPPERS.has(node.type)

export function unwrap(node: t.Node): t.Node {
  while (isWrapper(node)) node = node.expression
  return node
}

export const isCall = (node: t.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression'

export const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'

export const isPlainFunction = (node: t.Node): node is PlainFunction =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'

export const isFunction = (node: t.Node): node is t.Function =>
  isPlainFunction(node) ||
  node.type === 'ObjectMethod' ||
  node.type === 'ClassMethod' ||
  node.type === 'ClassPrivateMethod'

/** The name in `a.name`, `a['name']` or `{ name: … }`, if it is written out. */
export function literalKey(node: Member | t.ObjectMember | t.ClassProperty | t.ClassMethod): string | undefined {
  const key = isMember(node) ? node.property : node.key
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !node.computed ? key.name : undefined
}

export const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value

/** Babel 8 puts an enum's members in a body of their own. */
export const enumMembers = (node: t.TSEnumDeclaration): t.TSEnumMember[] => node.body?.members ?? node.members

/** The text of a string, or of a template with no holes. */
export function literalText(expression: t.Node | null | undefined): string | undefined {
  const node = expression && unwrap(expression)
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.cooked ?? undefined
  return node?.type === 'StringLiteral' ? node.value : undefined
}

/** The identifiers that a pattern declares. */
export function patternIdentifiers(pattern: t.Node | null): t.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternIdentifiers)
    case 'ObjectPattern':
      return pattern.properties.flatMap(patternIdentifiers)
    case 'ObjectProperty':
      return patternIdentifiers(pattern.value)
    case 'AssignmentPattern':
      return patternIdentifiers(pattern.left)
    case 'RestElement':
      return patternIdentifiers(pattern.argument)
    case 'TSParameterProperty':
      return patternIdentifiers(pattern.parameter)
    default:
      return []
  }
}
