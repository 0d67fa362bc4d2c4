import type { SelectionNode, VariableNode } from 'graphql'
import { variableNode } from '../document/nodes.ts'
import { checkName } from './check-name.ts'

/** Leads from a selection or a variable, as people hold it, to its syntax. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol.for('gqlfold.node')

/** Marks an entry that adds itself to a selection. The compiler makes these for what a run-time test selects. */
export const READ: unique symbol = /* @__PURE__ */ Symbol()

/** A selection that is being read. */
export interface Reading {
  readonly parent: string
  readonly selections: SelectionNode[]
  add(entry: unknown): void
}

export interface SelfReading {
  readonly [READ]?: (reading: Reading) => void
}

export interface VariableValue {
  readonly [NODE]: VariableNode
}

/** Object literals only, from any realm: no arrays, dates, maps or class instances. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** An object on which every name is a property. */
export const scopeOf = <Target extends object>(target: Target, get: (name: string) => unknown): Target =>
  new Proxy(target, { get: (_, key) => (typeof key === 'string' ? get(key) : target[key as keyof Target]) })

export const variable = (name: string): VariableValue => ({ [NODE]: variableNode(checkName(name, 'variable')) })

/**
 * `v` in callback notation, `$.vars` in array notation, and what a function that gives directives gets in either.
 * Its `vars` is itself, so it also stands for the variable of that name.
 */
export const variables: object = /* @__PURE__ */ scopeOf(/* @__PURE__ */ variable('vars'), (name) =>
  name === 'vars' ? variables : variable(name),
)
