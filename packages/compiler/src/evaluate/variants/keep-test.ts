import type * as t from '@babel/types'
import type { Located, Module } from '../../modules/module.ts'
import type { Binding } from '../../syntax/analyse-scopes.ts'
import { forEachChild } from '../../syntax/for-each-child.ts'
import { isMember, literalKey, unwrap } from '../../syntax/nodes.ts'
import { ancestors, isEverAssigned, isWritten, outermost } from '../../syntax/positions.ts'
import { liesWithin, meansSameAt } from '../../syntax/visibility.ts'
import { isPrimitive } from '../operators.ts'
import { isData, ownerOf, partOf, type Frame } from '../values.ts'
import { pendingOf } from './pending.ts'
import { literalOf, printCopy } from './print-copy.ts'
import type { Fact, Operand, Test } from './steps.ts'

/** An expression that the app can evaluate for a folded call. */
export interface Kept {
  readonly test: Test
  readonly operands: Operand[]
  readonly fact: Fact | undefined
}

/** These mean something else, or nothing, in a function of their own. */
const NEEDS_ITS_PLACE = new Set(['AwaitExpression', 'YieldExpression'])
/** Each module has its own. */
const OF_THE_MODULE = new Set(['require', 'module', 'exports', '__dirname', '__filename', 'arguments'])

function nodesOf(root: t.Node): t.Node[] {
  const nodes = [root]
  for (const node of nodes) forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

/** The primitives that some uses read of a known value, as a literal of its shape: `{ key: 'title' }` for `column.key`. */
function literalFor(value: unknown, uses: readonly t.Node[], module: Module): string | undefined {
  if (uses.some((use) => isWritten(use, module))) return undefined
  if (isPrimitive(value)) return literalOf(value)
  if (!isData(value)) return undefined
  const reads = new Map<string, t.Node[]>()
  for (const use of uses) {
    const node = outermost(use, module)
    const member = module.parents.get(node)!
    const key = isMember(member) && member.object === node ? literalKey(member) : undefined
    if (key === undefined || key in Object(Array.isArray(value) ? [] : {})) return undefined
    // A property that is withheld is a getter, and a list's indices may depend on a test.
    if (Object.getOwnPropertyDescriptor(value, key)?.get || (Array.isArray(value) && value.some(pendingOf)))
      return undefined
    reads.set(key, [...(reads.get(key) ?? []), member])
  }
  const parts = [...reads].map(([key, members]) => [literalOf(key), literalFor(partOf(value, key), members, module)])
  return parts.every(([, code]) => code) ? `{ ${parts.map((part) => part.join(': ')).join(', ')} }` : undefined
}

function operandFor(value: unknown, uses: readonly t.Node[], module: Module): Operand | undefined {
  const pending = pendingOf(value)
  if (pending?.kind === 'marked') return uses.some((use) => isWritten(use, module)) ? undefined : { mark: pending.mark }
  const code = literalFor(value, uses, module)
  return code === undefined ? undefined : { code }
}

function factOf(expression: t.Node, module: Module): Fact | undefined {
  const node = unwrap(expression)
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = factOf(node.argument, module)
    return inner && { ...inner, isNegated: !inner.isNegated }
  }
  const isComparison = node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '!==')
  const binding = module.bindings.get(isComparison ? unwrap(node.left) : node)
  const isSteady = (binding?.kind === 'const' || binding?.kind === 'parameter') && !isEverAssigned(binding, module)
  // A component's framework may turn a constant into a live value.
  if (!isSteady || module.component) return undefined
  if (!isComparison) return { binding, equals: undefined, isNegated: false }
  if (node.right.type !== 'StringLiteral' && node.right.type !== 'NumericLiteral') return undefined
  return { binding, equals: literalOf(node.right.value), isNegated: node.operator === '!==' }
}

/** Whether `import.meta` or `new.target` means the same where the call stands. */
function isPortableMeta(node: t.MetaProperty, module: Module, call: Located): boolean {
  if (node.meta.name !== 'import') return false
  const member = module.parents.get(node)!
  const isInModule = call.module.file.program.body.some(({ type }) => type === 'ImportDeclaration')
  return module === call.module || (isInModule && isMember(member) && literalKey(member) === 'env')
}

/** Svelte runs a `$:` statement again when a name that is written in it changes, so it must gain no names. */
const isInReactiveStatement = ({ node, module }: Located): boolean =>
  !!module.component &&
  ancestors(node, module).some((each) => each.type === 'LabeledStatement' && each.label.name === '$')

/** How the app can evaluate an expression that the compiler cannot, if it can do so without the builder. */
export function keepTest(expression: t.Node, frame: Frame, call: Located): Kept | undefined {
  const { module } = frame
  const isAtHome = module === call.module
  const nodes = nodesOf(expression)
  const inside = new Set(nodes)
  const locals = new Map<Binding, t.Node[]>()
  for (const node of nodes) {
    if (NEEDS_ITS_PLACE.has(node.type)) return undefined
    if (node.type === 'MetaProperty' && !isPortableMeta(node, module, call)) return undefined
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue
    const binding = module.bindings.get(node)
    if (binding ? inside.has(binding.identifier) : !module.globals.get(node.name)?.includes(node)) continue
    if (binding && ownerOf(binding, frame)) locals.set(binding, [...(locals.get(binding) ?? []), node])
    else if (!isAtHome && (binding || OF_THE_MODULE.has(node.name))) return undefined
    else if (!meansSameAt(call.node, node.name, isAtHome ? node : undefined, call.module)) return undefined
  }

  const operands = [...locals].map(([binding, uses]) => operandFor(ownerOf(binding, frame)!.get(binding), uses, module))
  const body = isAtHome && liesWithin(expression, call.node, module) ? expression : printCopy(expression)
  if (!body || module.opaque || !operands.every((operand) => !!operand)) return undefined
  if (typeof body === 'string' && isInReactiveStatement(call)) return undefined
  const params = [...locals.keys()].map(({ identifier }) => identifier.name)
  return { test: { body, params }, operands, fact: params.length ? undefined : factOf(expression, module) }
}
