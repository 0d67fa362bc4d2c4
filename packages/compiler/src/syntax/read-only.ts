import type * as t from '@babel/types'
import type { Scopes } from './analyse-scopes.ts'
import { isWrapper } from './nodes.ts'

const nameOfType = (type: t.TSType): string | undefined =>
  type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName.name : undefined

/** What a wrapper does to the type of the value in it: makes it read-only, may make it writable, or leaves it. */
export function effectOnType(wrapper: t.Node): 'read-only' | 'writable' | undefined {
  switch (wrapper.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return nameOfType(wrapper.typeAnnotation) === 'const' ? 'read-only' : 'writable'
    case 'TSSatisfiesExpression': {
      // Where it has to satisfy a writable list, `as const` gives a writable one.
      const type = wrapper.typeAnnotation
      return type.type === 'TSArrayType' || nameOfType(type) === 'Array' ? 'writable' : undefined
    }
    default:
      return wrapper.type === 'TypeCastExpression' ? 'writable' : undefined
  }
}

/** Whether a cast around an expression may let it be changed, as in `list as string[]`. */
export function isCastToWritable(node: t.Node): boolean {
  for (; isWrapper(node); node = node.expression) if (effectOnType(node) === 'writable') return true
  return false
}

/** Whether a type is written as one that lets nobody change a list of primitives, as `readonly string[]` is. */
export function isReadOnlyList(annotation: t.Node | null | undefined): boolean {
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
  return (
    !!type && ((type.type === 'TSTypeOperator' && type.operator === 'readonly') || nameOfType(type) === 'ReadonlyArray')
  )
}

/** Whether `as const` reaches an array or object literal, and no cast or annotation around it takes that back. */
export function isMadeReadOnly(literal: t.Node, { parents }: Scopes): boolean {
  let isReadOnly = false
  for (let node = literal, parent = parents.get(node); parent; node = parent, parent = parents.get(node)) {
    if (isWrapper(parent)) {
      const effect = effectOnType(parent)
      if (effect === 'writable') return false
      isReadOnly ||= effect === 'read-only'
    } else if (parent.type === 'VariableDeclarator') {
      const annotation = (parent.id as t.Identifier).typeAnnotation
      return isReadOnly && (!annotation || (isReadOnlyList(annotation) && unwrapsTo(node, literal)))
    } else if (!/^(ArrayExpression|ObjectExpression|ObjectProperty)$/.test(parent.type)) break
  }
  return isReadOnly
}

function unwrapsTo(node: t.Node, inner: t.Node): boolean {
  while (node !== inner && isWrapper(node)) node = node.expression
  return node === inner
}
