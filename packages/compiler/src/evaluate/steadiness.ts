import type * as t from '@babel/types'
import { NO_FILE } from '../modules/host.ts'
import { usesOfExport } from '../modules/imported-as.ts'
import type { Module } from '../modules/module.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isCall, isMember, literalKey, unwrap, type Member } from '../syntax/nodes.ts'
import { isWritten, outermost } from '../syntax/positions.ts'
import { Callees } from './callees.ts'
import { Changes, type Inquiry, type Trust } from './changes.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { Searches } from './searches.ts'
import { holderOf, track, type Tracked, type Way } from './tracked.ts'
import { capturedFrames, closures, isData, isMutable, partsOf, readOnly } from './values.ts'

export const exportedRefusal = (node: t.Node, module: Module, name: string): Dynamic =>
  new Dynamic({ node, module }, `"${name}" is exported, so another module may change it`, HINTS.export)

/** Whether a value can change in a way that {@link Steadiness.checkCaptured} does not see. Functions cannot. */
export function canChange(value: unknown): value is object {
  const isFunction = (part: unknown): boolean => closures.has(part as object)
  if (!isMutable(value) || isFunction(value)) return false
  return !Object.isFrozen(value) || partsOf(value).some((part) => isMutable(part) && !isFunction(part))
}

/** For an imported value: only its type keeps code that cannot be seen from changing it. */
export const trustIn = (value: unknown): Trust => (readOnly.has(value as object) ? 'unseen code' : 'importers')

/** Refuses the constants whose values may be changed. `name` is the one that the call reads. */
export class Steadiness {
  readonly #callees: Callees
  readonly #inquiries = new Map<Trust, Inquiry>()
  readonly #membersRead = new Map<Binding, Map<string | undefined, t.Node[]>>()
  readonly #namespacePlaces = new Map<t.Node[], t.Node | undefined>()

  constructor(recogniser: Recogniser, inlinesImports: boolean) {
    this.#callees = new Callees(recogniser, inlinesImports)
  }

  /** Why the file cannot be shown to keep a value to itself, and unchanged. */
  doubtAbout(binding: Binding, value: unknown, name: string, module: Module): Dynamic | undefined {
    const place = this.#changesIn(module, 'nobody').ofBinding(binding, track(value))
    return place && this.#refusal(place, name, module, 'nobody')
  }

  checkBinding(binding: Binding, value: unknown, name: string, module: Module, trust: Trust): void {
    this.checkUses(binding, track(value), name, module, trust)
  }

  /** The same for all that is done with a name, or with the value of one expression. */
  checkUses(start: Binding | t.Node, tracked: Tracked | undefined, name: string, module: Module, trust: Trust): void {
    const { graph } = this.#callees
    // A change in the folded file is shown where it is, and not at the export.
    const isImported = trust !== 'nobody' && module !== graph.entry
    for (const use of isImported ? usesOfExport(graph, graph.entry, start) : [])
      this.checkUses(use, tracked, name, graph.entry, trust)
    const changes = this.#changesIn(module, trust)
    this.#refuse(
      'type' in start ? changes.ofExpression(start, tracked) : changes.ofBinding(start, tracked),
      name,
      module,
      trust,
    )
  }

  /** For what holds a fragment. Code that cannot be seen is taken to leave it there. */
  checkWay(start: Binding | t.Node, way: Way, name: string, module: Module): void {
    const changes = this.#changesIn(module, 'unseen code')
    const place = 'type' in start ? changes.ofExpression(start, way) : changes.ofBinding(start, way)
    if (place) throw new Dynamic({ node: place, module }, `the fragment in "${name}" may be replaced`, HINTS.fragment)
  }

  /** A function that a constant holds may be called at any time, and change the variables that it has closed over. */
  checkCaptured(values: unknown[], name: string): void {
    for (const { module, locals = [] } of capturedFrames(values)) {
      for (const [binding, value] of locals) {
        this.#refuse(
          binding.references.find((reference) => isWritten(reference, module)),
          name,
          module,
        )
        if (isData(value)) this.checkBinding(binding, value, name, module, 'nobody')
      }
    }
  }

  /** For `namespace.name`: the same member may be read elsewhere, and the namespace may be used as a whole. */
  checkMember(node: Member, value: unknown, module: Module): void {
    const tracked = track(value)
    if (!tracked || !canChange(value)) return
    const key = literalKey(node)!
    const binding = module.bindings.get(unwrap(node.object))
    if (!binding) return this.#refuse(node, key, module)
    const members = this.#membersOf(binding, module)
    const reads = members.get(key)!
    if (!this.#namespacePlaces.has(reads)) {
      const changes = this.#changesIn(module, trustIn(value))
      const whole = members.get(undefined)?.find((use) => changes.ofExpression(use, holderOf(tracked)))
      this.#namespacePlaces.set(reads, whole ?? reads.find((read) => changes.ofExpression(read, tracked)))
    }
    this.#refuse(this.#namespacePlaces.get(reads), key, module)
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

  #changesIn(module: Module, trust: Trust): Changes {
    if (!this.#inquiries.has(trust)) this.#inquiries.set(trust, createInquiry(trust, this.#callees))
    return this.#inquiries.get(trust)!.changesIn(module)
  }

  #refuse(place: t.Node | undefined, name: string, module: Module, trust: Trust = 'nobody'): void {
    if (place) throw this.#refusal(place, name, module, trust)
  }

  #refusal(place: t.Node, name: string, module: Module, trust: Trust): Dynamic {
    const at = { node: place, module }
    const parent = module.parents.get(place)
    const isExport = module.bindings.get(place)?.identifier === place || parent?.type.startsWith('Export')
    // Where importers are trusted, the change has been seen in one.
    if (isExport && trust === 'nobody') return exportedRefusal(place, module, name)
    if (parent && isCall(parent) && this.#callees.isMocked(parent.callee, module)) {
      const reason = `"${name}" is passed to a function that a test may mock`
      return new Dynamic(at, reason, NO_FILE.mocked.hint, { isForTest: true })
    }
    return new Dynamic(at, `"${name}" may be changed`, HINTS.freeze)
  }
}

function createInquiry(trust: Trust, callees: Callees): Inquiry {
  const known = new Map<Module, Changes>()
  const inquiry: Inquiry = {
    trust,
    callees,
    searches: new Searches(),
    changesIn(module) {
      if (!known.has(module)) known.set(module, new Changes(module, inquiry))
      return known.get(module)!
    },
  }
  return inquiry
}
