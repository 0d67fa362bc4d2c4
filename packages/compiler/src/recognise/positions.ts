import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { isMarkupUse } from '../syntax/components/parse-component.ts'
import { declared } from '../syntax/declared.ts'
import { isPlainFunction, unwrap } from '../syntax/nodes.ts'

/** Whether a value is only tested or dropped here, so that nothing can keep it. */
export function isOnlyTested(node: t.Node, { parents }: Module): boolean {
  const parent = parents.get(node)!
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'IfStatement':
    case 'JSXMemberExpression':
    case 'JSXOpeningElement':
    case 'JSXClosingElement':
      return true
    case 'ConditionalExpression':
      return parent.test === node
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node
    default:
      return false
  }
}

const WAYS_OUT: Partial<Record<t.Node['type'], string>> = {
  CallExpression: 'is passed to a function',
  OptionalCallExpression: 'is passed to a function',
  NewExpression: 'is passed to a constructor',
  ArrayExpression: 'is put in a list',
  SpreadElement: 'is spread',
  AssignmentExpression: 'is assigned',
  AssignmentPattern: 'is a default value',
  ConditionalExpression: 'is chosen at run time',
  LogicalExpression: 'is chosen at run time',
  ReturnStatement: 'is returned from a function that is not followed',
  ArrowFunctionExpression: 'is returned from a function that is not followed',
  JSXExpressionContainer: 'is passed to a component',
  ClassDeclaration: 'is inherited',
  ClassExpression: 'is inherited',
  ExportDefaultDeclaration: 'is exported in a way that is not followed',
  ExportSpecifier: 'is exported in a way that is not followed',
}

/** Ends the sentence "A builder…", for a place where it is not followed. */
export const wayOut = (node: t.Node, { parents }: Module): string =>
  isMarkupUse(node) ? 'is used in the markup' : (WAYS_OUT[parents.get(node)!.type] ?? 'is used as a value')

/**
 * What reading a holder's member, which keeps no builder, does to the holder. A method of its own is followed through
 * its `this`, unless it is taken off and so may get another. Any other function is handed the holder when it is called.
 */
export function methodUse(
  member: t.Node | undefined,
  key: string,
  isCalled: boolean,
  module: Module,
): 'harmless' | 'detaches' | 'hands on' {
  if (key === 'prototype' || key === 'constructor') return 'hands on'
  if (!member) return isCalled ? 'hands on' : 'harmless'
  const value = 'value' in member ? (member.value as t.Node | null) : member
  const own = value && unwrap(value)
  if (own && (own === member || own.type === 'FunctionExpression'))
    return isCalled || !module.reflective.has(own) ? 'harmless' : 'detaches'
  const known = own && declared(own, module)
  return !isCalled || (known && isPlainFunction(known) && !module.reflective.has(known)) ? 'harmless' : 'hands on'
}
