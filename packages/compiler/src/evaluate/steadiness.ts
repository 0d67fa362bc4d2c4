import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMember, literalKey, unwrap, type Member } from '../syntax/nodes.ts'
import { isWritten, outermost } from '../syntax/positions.ts'
import { Changes } from './changes.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { holderOf, track } from './tracked.ts'
import { capturedFrames, isData } from './values.ts'

/** Whether other modules are taken not to change what they import. */
type Importers = 'trusted' | 'untrusted'

export const exportedRefusal = (node: t.Node, module: Module, name: string): Dynamic =>
  new Dynamic({ node, module }, `"${name}" is exported, so another module may change it`, HINTS.export)

/** Refuses the constants whose values may be changed. `name` is the one that the call reads. */
export class Steadiness {
  readonly #recogniser: Recogniser
  readonly #changes = { trusted: new Map<Module, Changes>(), untrusted: new Map<Module, Changes>() }
  readonly #membersRead = new Map<Binding, Map<string | undefined, t.Node[]>>()
  readonly #namespacePlaces = new Map<t.Node[], t.Node | undefined>()

  constructor(recogniser: Recogniser) {
    this.#recogniser = recogniser
  }

  /** Whether the file keeps a value to itself, and unchanged. */
  isPrivate(binding: Binding, value: unknown, module: Module): boolean {
    return !this.#changesIn(module, 'untrusted').ofBinding(binding, track(value))
  }

  checkBinding(binding: Binding, value: unknown, name: string, module: Module, importers: Importers): void {
    refuse(this.#changesIn(module, importers).ofBinding(binding, track(value)), name, module)
  }

  /** A function that a constant holds may be called at any time, and change the variables that it has closed over. */
  checkCaptured(values: unknown[], name: string): void {
    for (const { module, locals = [] } of capturedFrames(values)) {
      for (const [binding, value] of locals) {
        refuse(
          binding.references.find((reference) => isWritten(reference, module)),
          name,
          module,
        )
        if (isData(value)) this.checkBinding(binding, value, name, module, 'untrusted')
      }
    }
  }

  /** For `namespace.name`: the same member may be read elsewhere, and the namespace may be used as a whole. */
  checkMember(node: Member, value: unknown, module: Module): void {
    const tracked = track(value)
    if (!tracked) return
    const key = literalKey(node)!
    const binding = module.bindings.get(unwrap(node.object))
    if (!binding) return refuse(node, key, module)
    const members = this.#membersOf(binding, module)
    const reads = members.get(key)!
    if (!this.#namespacePlaces.has(reads)) {
      const changes = this.#changesIn(module, 'trusted')
      const whole = members.get(undefined)?.find((use) => changes.ofExpression(use, holderOf(tracked)))
      this.#namespacePlaces.set(reads, whole ?? reads.find((read) => changes.ofExpression(read, tracked)))
    }
    refuse(this.#namespacePlaces.get(reads), key, module)
  }

  /** The members that are read of a namespace, by name, and its other uses under no name. */
  #membersOf(namespace: Binding, module: Module): Map<string | undefined, t.Node[]> {
    if (!this.#membersRead.has(namespace)) {
      const members = new Map<string | undefined, t.Node[]>()
      for (const reference of namespace.references) {
        const parent = module.parents.get(outermost(reference, module))!
        const key = isMember(parent) ? literalKey(parent) : undefined
        if (!members.has(key)) members.set(key, [])
        members.get(key)!.push(key === undefined ? reference : parent)
      }
      this.#membersRead.set(namespace, members)
    }
    return this.#membersRead.get(namespace)!
  }

  #changesIn(module: Module, importers: Importers): Changes {
    const known = this.#changes[importers]
    if (!known.has(module)) known.set(module, new Changes(module, this.#recogniser, importers === 'trusted'))
    return known.get(module)!
  }
}

function refuse(place: t.Node | undefined, name: string, module: Module): void {
  if (!place) return
  const isExport =
    module.bindings.get(place)?.identifier === place || module.parents.get(place)?.type.startsWith('Export')
  throw isExport
    ? exportedRefusal(place, module, name)
    : new Dynamic({ node: place, module }, `"${name}" may be changed`, HINTS.freeze)
}
