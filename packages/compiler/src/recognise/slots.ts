import type * as t from '@babel/types'
import type { Located, Module } from '../modules/module.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isCall, literalKey, type Member } from '../syntax/nodes.ts'
import { ancestors, outermost } from '../syntax/positions.ts'
import { isMadeReadOnly } from '../syntax/read-only.ts'
import type { Holder, Slot } from './origin.ts'

type ClassMember = t.ClassBody['body'][number]

const isDecorated = (node: t.Node): boolean => 'decorators' in node && !!node.decorators?.length

function objectMembers({ properties }: t.ObjectExpression): Map<string, t.Node> {
  const members = new Map<string, t.Node>()
  for (const property of properties) {
    const key = property.type === 'SpreadElement' ? undefined : literalKey(property)
    // A spread or a computed key may replace any property before it.
    if (key === undefined) members.clear()
    else if (key !== '__proto__') members.set(key, property)
  }
  return members
}

function classMembers(node: t.Class, isStatic: boolean): Map<string, t.Node> {
  const members = new Map<string, t.Node>()
  // A decorator can put anything in the place of what it decorates.
  if (isDecorated(node)) return members
  const named = node.body.body.filter(
    (member): member is t.ClassProperty | t.ClassMethod =>
      (member.type === 'ClassProperty' || member.type === 'ClassMethod') && !!member.static === isStatic,
  )
  // Fields are set after methods, wherever they are written.
  for (const member of [
    ...named.filter(({ type }) => type === 'ClassMethod'),
    ...named.filter(({ type }) => type !== 'ClassMethod'),
  ]) {
    const key = literalKey(member)
    // The code of a base class can reach the instance.
    const isShared = !!node.superClass && member.type === 'ClassProperty' && !isStatic
    if (key === undefined) members.clear()
    else if (isDecorated(member) || isShared) members.delete(key)
    else members.set(key, member)
  }
  return members
}

const known = { own: new WeakMap<t.Node, Map<string, t.Node>>(), instance: new WeakMap<t.Node, Map<string, t.Node>>() }

/** The properties, fields and methods that a holder is certain to be made with, by name. */
export function membersOf({ kind, node }: Holder): ReadonlyMap<string, t.Node> {
  const cache = kind === 'instance' ? known.instance : known.own
  if (!cache.has(node)) {
    if (kind === 'factory') cache.set(node, new Map())
    else
      cache.set(
        node,
        node.type === 'ObjectExpression' ? objectMembers(node) : classMembers(node as t.Class, kind === 'class'),
      )
  }
  return cache.get(node)!
}

export function slotOf(holder: Holder, key: string): Slot | undefined {
  const node = membersOf(holder).get(key)
  return node?.type === 'ObjectProperty' || node?.type === 'ClassProperty'
    ? { node, module: holder.module, isOfThis: holder.isThis }
    : undefined
}

const privateFields = new WeakMap<t.Node, Map<string, ClassMember>>()

function privateMembersOf(body: t.ClassBody): Map<string, ClassMember> {
  if (!privateFields.has(body)) {
    const named = body.body.flatMap((member): [string, ClassMember][] =>
      'key' in member && member.key.type === 'PrivateName' ? [[member.key.id.name, member]] : [],
    )
    privateFields.set(body, new Map(named))
  }
  return privateFields.get(body)!
}

/** The field that `object.#name` reads, whatever the object. */
export function privateSlotOf(member: Member, module: Module): Slot | undefined {
  const { name } = (member.property as t.PrivateName).id
  for (const body of ancestors(member, module)) {
    const node = body.type === 'ClassBody' ? privateMembersOf(body).get(name) : undefined
    if (node) return node.type === 'ClassPrivateProperty' && !isDecorated(node) ? { node, module } : undefined
  }
  return undefined
}

/** The object literal or the class that a slot is written in. */
export function ownerOfSlot({ node, module: { parents } }: Slot): t.Node {
  const parent = parents.get(node)!
  return parent.type === 'ClassBody' ? parents.get(parent)! : parent
}

/** What keeps code that gets a holder from replacing a slot: the language, only the types, or nothing. */
export function protectionOf(slot: Slot): 'language' | 'types' | undefined {
  const { node, module, isOfThis } = slot
  if (node.type === 'ClassPrivateProperty') return 'language'
  if (node.type === 'ClassProperty' || isOfThis) return undefined
  return protectionOfObject({ node: ownerOfSlot(slot), module })
}

/** The same for every member of an object literal. */
export function protectionOfObject({ node: object, module }: Located): 'language' | 'types' | undefined {
  const user = module.parents.get(outermost(object, module))!
  if (isCall(user) && isGlobalMember(user.callee, 'Object.freeze', module)) return 'language'
  return isMadeReadOnly(object, module) ? 'types' : undefined
}
