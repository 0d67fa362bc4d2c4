import type * as t from '@babel/types'
import { findExport, findImport, MAX_LINKS, type Exported } from '../modules/find-export.ts'
import type { Located, Module } from '../modules/module.ts'
import { keyOf, type Origins } from '../recognise/origins.ts'
import { membersOf, slotOf } from '../recognise/slots.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declared, readsItself } from '../syntax/declared.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isConstant } from '../syntax/is-constant.ts'
import { isCall, isMember, isPlainFunction, nameOf, unwrap, type Call, type Member } from '../syntax/nodes.ts'
import { isWritten, outermost, ownerOfThis } from '../syntax/positions.ts'
import { rootBinding } from './fragment-references.ts'
import { Dynamic } from './outcomes.ts'
import type { ReadOtherFile } from './read-other-file.ts'
import { mayRunBefore } from './may-run-before.ts'
import type { Steadiness } from './steadiness.ts'
import type { Way } from './tracked.ts'

/** A function or a class has these already, and assigning to them does nothing. */
const OWN_KEYS = new Set(['name', 'length', 'prototype', 'caller', 'arguments', '__proto__'])

/** The keys that are still to be read. */
interface Keys extends Way {
  readonly rest: Keys | undefined
}

/** A name, or an exported expression, that holds the fragment. */
interface Station {
  readonly start: Binding | t.Node
  readonly module: Module
  readonly way: Way
}

/** Finds the fragment in `Card.fragment`, `fragments.card` or `FRAGMENTS[0]`, whatever else its holder has. */
export class HeldFragments {
  readonly #origins: Origins
  readonly #steadiness: Steadiness
  readonly #readOtherFile: ReadOtherFile

  constructor(origins: Origins, steadiness: Steadiness, readOtherFile: ReadOtherFile) {
    this.#origins = origins
    this.#steadiness = steadiness
    this.#readOtherFile = readOtherFile
  }

  /** The call that defines the fragment, if the member is one. Throws a `Dynamic` if it may be replaced. */
  find(use: Located<Member>): Located<Call> | undefined {
    const stations: Station[] = []
    const call = this.#follow(use, undefined, stations)
    if (!call || !stations.length) return undefined
    const name = keyOf(use.node, use.module)!
    for (const { start, module, way } of stations) {
      const check = (): void => this.#steadiness.checkWay(start, way, name, module)
      if (module === use.module) check()
      else this.#readOtherFile(module.filename, name, use, check)
      if (module !== use.module || 'type' in start) continue
      if (
        way.setAt ? mayRunBefore(use.node, way.setAt, module, this.#origins) : isUsedAboveField(start, way.key, module)
      )
        throw new Dynamic(
          use,
          `"${name}" may be read before it is set`,
          'Set the fragment above the code that uses it.',
        )
    }
    return call
  }

  #follow({ node: written, module }: Located, way: Keys | undefined, stations: Station[]): Located<Call> | undefined {
    const node = unwrap(written)
    if (stations.length > MAX_LINKS) return undefined
    const origin = this.#origins.of(node, module)
    if (!way && origin?.kind === 'fragment') return origin.slots ? undefined : origin.call
    const next = (inner: t.Node | null | undefined, rest: Keys | undefined): Located<Call> | undefined =>
      inner ? this.#follow({ node: inner, module }, rest, stations) : undefined

    if (isMember(node)) {
      const key = keyOf(node, module)
      if (key === undefined) return undefined
      const owner = this.#origins.of(node.object, module)
      if (owner?.kind !== 'namespace' || owner.slots) return next(node.object, { kind: 'way', key, rest: way })
      const namespace = module.bindings.get(unwrap(node.object))
      if (!way || !namespace) return undefined
      stations.push({ start: namespace, module, way: { kind: 'way', key, rest: way } })
      return this.#followExport(findExport(this.#origins.graph, owner, key), way, stations)
    }
    if (!way) return undefined
    if (isCall(node))
      return isGlobalMember(node.callee, 'Object.freeze', module) ? next(node.arguments[0], way) : undefined
    if (node.type !== 'Identifier') return next(partOf(node, way.key, module), way.rest)

    const binding = module.bindings.get(node)
    if (!binding?.topLevel || binding.redeclared) return undefined
    if (binding.kind === 'import') {
      stations.push({ start: binding, module, way })
      return this.#followExport(findImport(this.#origins.graph, binding, module), way, stations)
    }
    const value = valueOf(binding, module)
    const assignment =
      value && takesProperty(value, way.key, module) ? assignmentOf(binding, way.key, module) : undefined
    if (value && hasReflectiveMethod(binding, module)) return undefined
    stations.push({ start: binding, module, way: assignment ? { ...way, setAt: assignment.left } : way })
    return assignment ? next(assignment.right, way.rest) : next(value, way)
  }

  #followExport(exported: Exported | undefined, way: Keys, stations: Station[]): Located<Call> | undefined {
    if (exported?.kind !== 'expression') return undefined
    stations.push({ start: exported.node, module: exported.module, way })
    return this.#follow(exported, way, stations)
  }
}

function valueOf(binding: Binding, module: Module): t.Node | undefined {
  const { declaration, identifier } = binding
  if (!('id' in declaration) || declaration.id !== identifier) return undefined
  if (declaration.type !== 'VariableDeclarator') return declaration
  return declaration.init && isConstant(binding, module) ? unwrap(declaration.init) : undefined
}

const isClass = (node: t.Node): node is t.Class => node.type === 'ClassDeclaration' || node.type === 'ClassExpression'

/** Whether a class's own code may reach its static fields by another way than the name that it is declared under. */
function changesItself(node: t.Class, module: Module): boolean {
  if (node.type === 'ClassExpression' && node.id && module.bindings.get(node.id)?.references.length) return true
  return module.thisUses.some((use) => {
    const { owner, isStatic } = ownerOfThis(use, module) ?? {}
    const member = module.parents.get(outermost(use, module))!
    return owner === node && isStatic && (!isMember(member) || isWritten(member, module))
  })
}

/** React's `memo` and `forwardRef` give a new, plain object. */
function isWrappedComponent(value: t.Node, module: Module): boolean {
  if (!isCall(value)) return false
  const callee = unwrap(value.callee)
  const specifier = rootBinding({ node: callee, module })?.declaration
  const statement = specifier && module.parents.get(specifier)
  if (statement?.type !== 'ImportDeclaration' || statement.source.value !== 'react') return false
  const name =
    specifier?.type === 'ImportSpecifier' ? nameOf(specifier.imported) : isMember(callee) && keyOf(callee, module)
  return name === 'memo' || name === 'forwardRef'
}

/** Whether assigning to a key is certain to make a new, plain property. */
function takesProperty(value: t.Node, key: string, module: Module): boolean {
  if (OWN_KEYS.has(key)) return false
  if (!isClass(value)) return isPlainFunction(value) || isWrappedComponent(value, module)
  const hasKey = membersOf({ kind: 'class', node: value, module }).has(key)
  return !hasKey && !value.decorators?.length && !changesItself(value, module)
}

/** The first `name.key = …` that is a statement of the top level. */
function assignmentOf({ references }: Binding, key: string, module: Module): t.AssignmentExpression | undefined {
  const { parents } = module
  for (const reference of references.toSorted((a, b) => a.start! - b.start!)) {
    const member = parents.get(outermost(reference, module))!
    const assignment = parents.get(member)
    if (!isMember(member) || assignment?.type !== 'AssignmentExpression' || assignment.left !== member) continue
    const isAtTop = parents.get(parents.get(assignment)!)?.type === 'Program'
    if (isAtTop && assignment.operator === '=' && keyOf(member, module) === key) return assignment
  }
  return undefined
}

/** Whether a class is used by one of its static members, before the field with this key is set. */
function isUsedAboveField({ declaration, references }: Binding, key: string, module: Module): boolean {
  if (declaration.type !== 'ClassDeclaration') return false
  const field = slotOf({ kind: 'class', node: declaration, module }, key)!.node
  const runsAtOnce = (member: t.Node): boolean =>
    member.type === 'StaticBlock' || ('static' in member && !!member.static && !('kind' in member))
  return declaration.body.body.some(
    (member) =>
      member.start! < field.start! &&
      runsAtOnce(member) &&
      references.some((use) => use.start! >= member.start! && use.end! <= member.end!),
  )
}

/** As in `Card.reset = function () { this.fragment = … }`. */
const hasReflectiveMethod = ({ references }: Binding, module: Module): boolean =>
  references.some((reference) => {
    const assignment = module.parents.get(module.parents.get(reference)!)
    return assignment?.type === 'AssignmentExpression' && module.reflective.has(declared(assignment.right, module)!)
  })

/** What is written under a key in an object, a list or a class, unless its own code may put something else there. */
function partOf(node: t.Node, key: string, module: Module): t.Node | null | undefined {
  if (node.type === 'ArrayExpression') {
    const index = node.elements.findIndex((element, at) => element?.type === 'SpreadElement' || String(at) === key)
    return node.elements[index]?.type === 'SpreadElement' ? undefined : node.elements[index]
  }
  if (node.type === 'ObjectExpression')
    return readsItself(node, module) ? undefined : slotOf({ kind: 'object', node, module }, key)?.node.value
  if (!isClass(node) || changesItself(node, module)) return undefined
  return slotOf({ kind: 'class', node, module }, key)?.node.value
}
