import type * as t from '@babel/types'
import type { Scopes } from './analyse-scopes.ts'
import { isCall, isMember, literalKey, literalText, nameOf, unwrap, type Call } from './nodes.ts'

/** Whether a node is this global, and not a variable of the same name. */
export const isGlobal = (node: t.Node, name: string, { bindings }: Scopes): boolean =>
  node.type === 'Identifier' && node.name === name && !bindings.has(node)

/** Whether a node is a global's member, given as in `Object.freeze`. */
export const isGlobalMember = (node: t.Node, path: string, { bindings }: Scopes): boolean =>
  isMember(node) &&
  node.object.type === 'Identifier' &&
  !bindings.has(node.object) &&
  `${node.object.name}.${literalKey(node)}` === path

/** The call of `createRequire` that a function comes from. */
function creationOfRequire(callee: t.Node, { bindings }: Scopes): Call | undefined {
  const declaration = bindings.get(callee)?.declaration
  const value = declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : callee
  if (!isCall(value)) return undefined
  const maker = bindings.get(value.callee)?.declaration
  const name = isMember(value.callee)
    ? literalKey(value.callee)
    : maker?.type === 'ImportSpecifier'
      ? nameOf(maker.imported)
      : (value.callee as t.Identifier).name
  return name === 'createRequire' ? value : undefined
}

/** Whether a node calls `require`, `module.require` or what `createRequire` gives. */
export const isRequire = (node: t.Node, scopes: Scopes): boolean =>
  isCall(node) &&
  (isGlobal(node.callee, 'require', scopes) ||
    isGlobalMember(node.callee, 'module.require', scopes) ||
    !!creationOfRequire(node.callee, scopes))

/** The specifier of `require('…')`, if it is resolved from this file. */
export function requiredSpecifier(node: t.Node, scopes: Scopes): string | undefined {
  if (!isRequire(node, scopes)) return undefined
  const { callee, arguments: args } = node as Call
  const [base] = creationOfRequire(callee, scopes)?.arguments ?? []
  const isFromHere = !base || (callee.type === 'Identifier' && isMember(base) && base.object.type === 'MetaProperty')
  return isFromHere ? literalText(args[0]) : undefined
}

export const isDynamicImport = (node: t.Node): boolean =>
  node.type === 'ImportExpression' || (node.type === 'CallExpression' && node.callee.type === 'Import')

/** The specifier of `import('…')`. */
export const importedSpecifier = (node: t.Node): string | undefined =>
  isDynamicImport(node)
    ? literalText(node.type === 'ImportExpression' ? node.source : (node as Call).arguments[0])
    : undefined
