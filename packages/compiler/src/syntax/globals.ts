import type * as t from '@babel/types'
import type { Scopes } from './analyse-scopes.ts'
import { isCall, isMember, literalKey, literalText, type Call } from './nodes.ts'

/** Whether a node is this global, and not a variable of the same name. */
export const isGlobal = (node: t.Node, name: string, { bindings }: Scopes): boolean =>
  node.type === 'Identifier' && node.name === name && !bindings.has(node)

/** Whether a node is a global's member, given as in `Object.freeze`. */
export const isGlobalMember = (node: t.Node, path: string, { bindings }: Scopes): boolean =>
  isMember(node) &&
  node.object.type === 'Identifier' &&
  !bindings.has(node.object) &&
  `${node.object.name}.${literalKey(node)}` === path

export const isRequire = (node: t.Node, scopes: Scopes): boolean =>
  isCall(node) && isGlobal(node.callee, 'require', scopes)

/** The specifier of `require('…')`. */
export const requiredSpecifier = (node: t.Node, scopes: Scopes): string | undefined =>
  isRequire(node, scopes) ? literalText((node as Call).arguments[0]) : undefined

export const isDynamicImport = (node: t.Node): boolean =>
  node.type === 'ImportExpression' || (node.type === 'CallExpression' && node.callee.type === 'Import')

/** The specifier of `import('…')`. */
export const importedSpecifier = (node: t.Node): string | undefined =>
  isDynamicImport(node)
    ? literalText(node.type === 'ImportExpression' ? node.source : (node as Call).arguments[0])
    : undefined
