import type * as t from '@babel/types'
import type { Binding, Scopes } from './analyse-scopes.ts'
import { isCall, isFunction, isMember, isWrapper, type Call } from './nodes.ts'

/** A node with the wrappers around it. */
export function outermost(node: t.Node, { parents }: Scopes): t.Node {
  for (let parent = parents.get(node); parent && isWrapper(parent); parent = parents.get(node)) node = parent
  return node
}

/** The nodes around this one, from its parent up to the program. */
export function ancestors(node: t.Node, { parents }: Scopes): t.Node[] {
  const found: t.Node[] = []
  for (let parent = parents.get(node); parent; parent = parents.get(parent)) found.push(parent)
  return found
}

/** The call that has this node as its callee. */
export function callOf(node: t.Node, scopes: Scopes): Call | undefined {
  const callee = outermost(node, scopes)
  const parent = scopes.parents.get(callee)
  return parent && isCall(parent) && parent.callee === callee ? parent : undefined
}

/** Whether a variable or a property is assigned, updated or deleted here. */
export function isWritten(target: t.Node, scopes: Scopes): boolean {
  const node = outermost(target, scopes)
  const parent = scopes.parents.get(node)
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'ObjectProperty':
      return parent.value === node && scopes.parents.get(parent)?.type === 'ObjectPattern'
    default:
      return false
  }
}

/** Whether a binding is ever given another value. */
export const isEverAssigned = (binding: Binding, scopes: Scopes): boolean =>
  binding.redeclared || binding.references.some((reference) => isWritten(reference, scopes))

const replaced = new WeakMap<Binding, boolean>()

/** Whether a binding, or one of its own properties, is ever given another value. */
export function isEverReplaced(binding: Binding, scopes: Scopes): boolean {
  let answer = replaced.get(binding)
  answer ??=
    binding.redeclared ||
    binding.references.some((reference) => {
      const node = outermost(reference, scopes)
      const parent = scopes.parents.get(node)!
      return isWritten(reference, scopes) || (isMember(parent) && parent.object === node && isWritten(parent, scopes))
    })
  replaced.set(binding, answer)
  return answer
}

const FIELDS = new Set(['ClassProperty', 'ClassPrivateProperty', 'ClassAccessorProperty'])

/** The function or class field whose running evaluates this node. There is none at the top level. */
export function runnerOf(node: t.Node, { parents }: Scopes): t.Node | undefined {
  let runner = parents.get(node)
  while (runner && !isFunction(runner) && !FIELDS.has(runner.type)) runner = parents.get(runner)
  return runner
}

/** Whether a node is certain to be evaluated before a variable is given its value. */
export const runsBefore = (node: t.Node, { declaration }: Binding, scopes: Scopes): boolean =>
  (declaration.type === 'VariableDeclarator' || declaration.type === 'TSEnumDeclaration') &&
  node.start! < declaration.start! &&
  scopes.parents.get(node)?.type !== 'ExportSpecifier' &&
  runnerOf(node, scopes) === runnerOf(declaration, scopes) &&
  // A component's scripts run in their framework's order.
  isInStaticBlock(node, scopes) === isInStaticBlock(declaration, scopes)

const isInStaticBlock = (node: t.Node, scopes: Scopes): boolean =>
  ancestors(node, scopes).some(({ type }) => type === 'StaticBlock')

const OWN_SCOPE = /Function|Method|Class|Block|^For|While|Switch/

/** Whether a node may be evaluated more than once, or see names that the top level does not. */
export const hasOwnScope = (node: t.Node, scopes: Scopes): boolean =>
  ancestors(node, scopes).some(({ type }) => OWN_SCOPE.test(type))

const CHOICES = /^(Conditional|Logical|Optional|If|Switch|Try|Labeled|For|While|DoWhile|Assignment)/

/** Whether a program can load without evaluating this node, or can catch what it throws. */
export const mayNotRun = (node: t.Node, scopes: Scopes): boolean =>
  !!runnerOf(node, scopes) ||
  ancestors(node, scopes).some((each) => CHOICES.test(each.type) && !('operator' in each && each.operator === '='))

/** The class or object literal whose method or field a `this` stands in, and whether that is a static one. */
export function ownerOfThis(use: t.Node, scopes: Scopes): { owner: t.Node; isStatic: boolean } | undefined {
  const { parents } = scopes
  let member = parents.get(use)
  const bindsThis = (node: t.Node): boolean =>
    FIELDS.has(node.type) ||
    node.type === 'StaticBlock' ||
    (isFunction(node) && node.type !== 'ArrowFunctionExpression')
  while (member && !bindsThis(member)) member = parents.get(member)
  if (member?.type === 'FunctionExpression') member = parents.get(outermost(member, scopes))
  const body = member && parents.get(member)
  if (body?.type === 'ObjectExpression') return { owner: body, isStatic: false }
  if (body?.type !== 'ClassBody') return undefined
  return { owner: parents.get(body)!, isStatic: member!.type === 'StaticBlock' || !!(member as t.ClassProperty).static }
}
