import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMarkupUse } from '../syntax/components/parse-component.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isCall, isMember, isPlainFunction, unwrap, type Call, type Member } from '../syntax/nodes.ts'
import { callOf, isWritten, outermost, ownerOfThis, runnerOf } from '../syntax/positions.ts'
import type { Contents } from './contents.ts'
import { resultOf } from './factories.ts'
import { escapesInMarkup } from './markup-escapes.ts'
import { isBuilding, isHolder, type Holder, type Origin, type Slot } from './origin.ts'
import { keyOf, type Origins } from './origins.ts'
import { isOnlyTested, methodUse, wayOut } from './positions.ts'
import { membersOf, ownerOfSlot, privateSlotOf, slotOf } from './slots.ts'
import type { Uses } from './uses.ts'

/**
 * Follows each builder forwards through a file, from where it comes in. At every step it asks `Origins` for the value
 * that results, and where that holds no builder, the builder has escaped. So each call is found, or follows an escape.
 */
export class BuilderFlow {
  readonly #module: Module
  readonly #origins: Origins
  readonly #contents: Contents
  readonly #uses: Uses
  readonly #pending: t.Node[] = []
  readonly #reached = new Set<t.Node | Binding>()
  /** The expressions that the module exports. */
  readonly #exported: Set<t.Node>
  #readersInside: Map<t.Node | undefined, t.Node[]> | undefined

  constructor(module: Module, origins: Origins, contents: Contents, uses: Uses) {
    this.#module = module
    this.#origins = origins
    this.#contents = contents
    this.#uses = uses
    this.#exported = new Set(
      [...module.exports.values()].flatMap((each) => ('expression' in each ? each.expression : [])),
    )
  }

  /** Follows these names and expressions, and all that they lead to. */
  follow(bindings: readonly Binding[], expressions: readonly t.Node[]): void {
    for (const binding of bindings)
      this.#intoPattern(binding.identifier, this.#origins.ofDeclared(binding, this.#module)!)
    for (const expression of expressions) this.#reach(expression)
    for (const node of this.#pending) {
      const origin = this.#origins.of(node, this.#module)
      if (this.#contents.holdsBuilder(origin)) this.#step(outermost(node, this.#module), origin)
    }
  }

  #reach(node: t.Node): void {
    if (this.#reached.has(node)) return
    this.#reached.add(node)
    this.#pending.push(node)
  }

  #escape(node: t.Node, origin: Origin, how: string): void {
    this.#uses.escapes.push({ node, how, isHeld: !isBuilding(origin) })
    this.#leak(origin, 'escaped')
  }

  #leak(origin: Origin, how: 'exported' | 'escaped'): void {
    const { leaked } = this.#uses
    const isNew = ({ node }: Holder): boolean => leaked.get(node) !== how && leaked.get(node) !== 'escaped'
    for (const holder of this.#contents.holdersIn(origin, isNew)) if (isNew(holder)) leaked.set(holder.node, how)
  }

  #export(node: t.Node, origin: Origin): void {
    if (!this.#exported.has(node) || !this.#module.hasPlainExports)
      return this.#escape(node, origin, 'is exported in a way that is not followed')
    this.#leak(origin, 'exported')
  }

  /** Goes on to `result` if the builder is known to be in it. */
  #passOn(node: t.Node, origin: Origin, result: t.Node): void {
    if (this.#contents.holdsBuilder(this.#origins.of(result, this.#module))) this.#reach(result)
    else this.#escape(node, origin, wayOut(node, this.#module))
  }

  /** Looks at what is done with `node`, whose value holds a builder. */
  #step(node: t.Node, origin: Origin): void {
    const module = this.#module
    const parent = module.parents.get(node)!
    if (this.#exported.has(node)) return this.#export(node, origin)
    if (isMember(parent) && parent.object === node) return this.#ofMember(parent, origin)
    if (isCall(parent) && parent.callee === node) return this.#ofCall(parent, origin)
    if (isCall(parent) && isGlobalMember(parent.callee, 'Object.freeze', module))
      return this.#passOn(node, origin, parent)
    if (isOnlyTested(node, module) || (isMarkupUse(node) && !escapesInMarkup(node as t.Identifier, module))) return

    switch (parent.type) {
      case 'VariableDeclarator':
        return this.#intoKeeper(parent.id, origin)
      case 'ObjectProperty':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
        return this.#intoSlot({ node: parent, module }, node, origin)
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#intoResult(node, origin)
      case 'NewExpression':
        return parent.callee === node
          ? this.#passOn(node, origin, parent)
          : this.#escape(node, origin, wayOut(node, module))
      case 'AwaitExpression':
      case 'SequenceExpression':
        return this.#passOn(node, origin, parent)
      default:
        return this.#escape(node, origin, wayOut(node, module))
    }
  }

  #ofCall(call: Call, callee: Origin): void {
    if (callee.kind === 'definer') return void this.#uses.calls.set(call, callee)
    if (callee.kind === 'maker' || callee.kind === 'factory') this.#uses.creations.push(call)
    this.#passOn(call.callee, callee, call)
  }

  #ofMember(member: Member, object: Origin): void {
    const module = this.#module
    // Those are followed from their field, whatever the object.
    if (member.property.type === 'PrivateName') return
    const key = keyOf(member, module)
    const slot = isHolder(object) && key !== undefined ? slotOf(object, key) : undefined
    if (isWritten(member, module)) {
      if (isHolder(object)) this.#uses.written.add(key === undefined ? object.node : (slot?.node ?? member))
      else this.#escape(member, object, 'is changed')
    }
    if (key === undefined) return this.#escape(member, object, 'is read by a key that is known only at run time')
    if (slot) this.#noteRead(slot.node, member)
    if (this.#contents.holdsBuilder(this.#origins.member(object, key))) {
      if (!isWritten(member, module)) this.#reach(member)
    } else if (object.kind === 'promise') this.#ofPromise(member, key, object)
    else this.#ofOtherMember(member, key, object, !!callOf(member, module))
  }

  /** A member that holds no builder can still lead to one: a method gets its object as `this`. */
  #ofOtherMember(node: t.Node, key: string, object: Origin, isCalled: boolean): void {
    if (object.kind === 'library' || object.kind === 'namespace' || (object.kind === 'arrayNotation' && key === 'enum'))
      return
    const use =
      isHolder(object) && object.kind !== 'factory'
        ? methodUse(membersOf(object).get(key), key, isCalled, object.module)
        : 'hands on'
    if (use === 'hands on') this.#escape(node, object, `is handed on through ".${key}"`)
    else if (use === 'detaches') this.#leak(object, 'escaped')
  }

  #ofPromise(member: Member, key: string, promise: Origin & { kind: 'promise' }): void {
    const [argument] = (key === 'then' && callOf(member, this.#module)?.arguments) || []
    const callback = argument && unwrap(argument)
    if (!callback || !isPlainFunction(callback) || this.#module.reflective.has(callback))
      return this.#escape(member, promise, `is handed on through ".${key}"`)
    if (callback.params[0]) this.#intoKeeper(callback.params[0], promise.value)
  }

  #noteRead(slot: t.Node, read: t.Node): void {
    const { slotReads } = this.#uses
    if (!slotReads.has(slot)) slotReads.set(slot, [])
    slotReads.get(slot)!.push(read)
  }

  #intoKeeper(pattern: t.Node, origin: Origin): void {
    this.#uses.keepers.push({ kind: 'pattern', pattern })
    this.#intoPattern(pattern, origin)
  }

  #intoPattern(pattern: t.Node, origin: Origin): void {
    const module = this.#module
    const binding = module.bindings.get(pattern)
    if (binding) {
      if (this.#contents.holdsBuilder(this.#origins.ofBinding(binding, module))) return this.#intoBinding(binding)
      return this.#escape(pattern, origin, `is kept in "${binding.identifier.name}", which may be changed`)
    }
    if (pattern.type !== 'ObjectPattern')
      return this.#escape(pattern, origin, 'is taken apart in a way that is not followed')
    for (const property of pattern.properties) {
      const key = property.type === 'ObjectProperty' ? keyOf(property, module) : undefined
      if (key === undefined) return this.#escape(property, origin, 'is taken apart in a way that is not followed')
      const slot = isHolder(origin) ? slotOf(origin, key) : undefined
      if (slot) this.#noteRead(slot.node, property)
      const part = this.#origins.member(origin, key)
      if (this.#contents.holdsBuilder(part)) this.#intoPattern((property as t.ObjectProperty).value, part)
      else this.#ofOtherMember(property, key, origin, false)
    }
  }

  #intoBinding(binding: Binding): void {
    if (this.#reached.has(binding)) return
    this.#reached.add(binding)
    const { declaration, identifier, references, kind } = binding
    const { parents } = this.#module
    const statement = declaration.type === 'VariableDeclarator' ? parents.get(declaration)! : declaration
    const isExported =
      kind !== 'parameter' &&
      (/^Export(Named|Default)/.test(parents.get(statement)!.type) || ('isExport' in statement && statement.isExport))
    if (isExported) this.#export(identifier, this.#origins.ofBinding(binding, this.#module)!)
    for (const reference of references) this.#reach(reference)
  }

  /** Follows a function or a class by its own name, and as the expression that it may be. */
  #intoDeclared(node: t.Node): void {
    const binding = 'id' in node && node.id ? this.#module.bindings.get(node.id) : undefined
    if (binding) this.#intoPattern(binding.identifier, this.#origins.of(node, this.#module)!)
    if (!binding || node.type.endsWith('Expression')) this.#reach(node)
  }

  #intoResult(node: t.Node, origin: Origin): void {
    const owner = runnerOf(node, this.#module)
    if (owner && isPlainFunction(owner) && resultOf(owner) === node) this.#intoDeclared(owner)
    else this.#escape(node, origin, wayOut(node, this.#module))
  }

  #intoSlot(slot: Slot, value: t.Node, origin: Origin): void {
    const module = this.#module
    const { node } = slot
    const owner = ownerOfSlot(slot)
    const kind = node.type === 'ObjectProperty' ? 'object' : node.static ? 'class' : 'instance'
    const isPrivate = node.type === 'ClassPrivateProperty'
    const isKnown = isPrivate
      ? !node.decorators?.length
      : slotOf({ kind, node: owner, module }, keyOf(node as t.ObjectProperty, module)!)?.node === node
    if (node.value !== value || !isKnown)
      return this.#escape(value, origin, 'is kept in a property that may be replaced')

    this.#uses.keepers.push({ kind: 'slot', slot: node })
    for (const reader of this.#readersOf(isPrivate ? node : owner)) {
      if (isPrivate) this.#noteRead(node, reader)
      if (isWritten(reader, module)) this.#uses.written.add(node)
      else this.#reach(reader)
    }
    if (!isPrivate) this.#intoDeclared(owner)
  }

  /** Each `this` of an object or a class, or each member that names a `#private` field. They are given once. */
  #readersOf(node: t.Node): t.Node[] {
    const module = this.#module
    if (!this.#readersInside) {
      const readers = (this.#readersInside = new Map<t.Node | undefined, t.Node[]>())
      const add = (owner: t.Node | undefined, reader: t.Node): unknown =>
        readers.get(owner)?.push(reader) ?? readers.set(owner, [reader])
      for (const use of module.thisUses) add(ownerOfThis(use, module)?.owner, use)
      for (const member of module.privateMembers) add(privateSlotOf(member as Member, module)?.node, member)
    }
    const found = this.#readersInside.get(node) ?? []
    this.#readersInside.delete(node)
    return found
  }
}
