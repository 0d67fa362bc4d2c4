import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { PlainFunction } from '../syntax/nodes.ts'
import { isBuilding, isHolder, type Holder, type Origin } from './origin.ts'
import type { Origins } from './origins.ts'
import { membersOf, slotOf } from './slots.ts'

/** Stands for a holder or a module, however it was reached. An instance goes by its class's body. */
type Identity = t.Node | Module

function identityOf(origin: Origin): Identity | undefined {
  if (origin.kind === 'instance') return (origin.node as t.Class).body
  return isHolder(origin) ? origin.node : origin.kind === 'namespace' ? origin.module : undefined
}

/** Tells what code could reach if it were given a value. */
export class Contents {
  readonly #origins: Origins
  readonly #holdsBuilder = new Map<Identity | undefined, boolean>()

  constructor(origins: Origins) {
    this.#origins = origins
  }

  holdsBuilder(origin: Origin | undefined): origin is Origin {
    if (!origin) return false
    const searched: Identity[] = []
    for (const part of this.#within(origin, (each) => !this.#holdsBuilder.has(identityOf(each)))) {
      const identity = identityOf(part)
      if (isBuilding(part) || this.#holdsBuilder.get(identity)) {
        if (identityOf(origin)) this.#holdsBuilder.set(identityOf(origin), true)
        return true
      }
      if (identity) searched.push(identity)
    }
    for (const identity of searched) this.#holdsBuilder.set(identity, false)
    return false
  }

  /** The holders in a value, itself among them, down to those that `isNew` refuses. */
  holdersIn(origin: Origin, isNew: (holder: Holder) => boolean): Holder[] {
    return [...this.#within(origin, (part) => !isHolder(part) || isNew(part))].filter(isHolder)
  }

  *#within(origin: Origin, opens: (part: Origin) => boolean): Generator<Origin> {
    const seen = new Set<Identity>()
    const pending = [origin]
    for (const part of pending) {
      const identity = identityOf(part)
      if (identity && seen.has(identity)) continue
      if (identity) seen.add(identity)
      yield part
      if (opens(part)) for (const inner of this.#partsOf(part)) if (inner) pending.push(inner)
    }
  }

  #partsOf(origin: Origin): (Origin | undefined)[] {
    const origins = this.#origins
    if (origin.kind === 'promise') return [origin.value]
    if (origin.kind === 'factory') return [origins.returned(origin.node as PlainFunction, origin.module)]
    if (origin.kind === 'namespace') {
      const { module } = origin
      return [
        ...[...module.exports.keys()].map((name) => origins.member(origin, name)),
        ...module.starExports.map((specifier) => origins.graph.load(specifier, module)),
      ]
    }
    if (!isHolder(origin)) return []
    const values = [...membersOf(origin).keys()].map((key) => origins.inSlot(slotOf(origin, key)))
    if (origin.kind === 'object') return values
    // A class makes instances, and each of those has the class as its `constructor`.
    return [...values, { ...origin, kind: origin.kind === 'class' ? 'instance' : 'class' }]
  }
}
