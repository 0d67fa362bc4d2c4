import { variables } from '@gqlfold/runtime/tooling'
import type { Located } from '../modules/module.ts'
import { Dynamic, HINTS, placed } from './outcomes.ts'
import { closures, isData, scopes } from './values.ts'
import { certain } from './variants/pending.ts'

const SELECTION_METHODS = new Set(['alias', 'include', 'skip', 'directive', 'with'])

/** Reads a property. Nothing that is inherited can be reached, so neither can `Function` or any other built-in. */
export function readMember(object: unknown, key: string, at: Located): unknown {
  const properties = certain(object) as Record<string, unknown>
  if (scopes.has(properties)) {
    try {
      const value = properties[key]
      if (value === variables) scopes.add(value as object)
      return value
    } catch (error) {
      throw placed(error, at)
    }
  }
  if (isData(object) || typeof object === 'string') {
    if (Object.hasOwn(properties, key) || !(key in Object(object))) return properties[key]
  } else if (SELECTION_METHODS.has(key) && !closures.has(properties) && typeof properties?.[key] === 'function') {
    return properties[key]
  }
  throw new Dynamic(at, `".${key}" is not evaluated while building`, HINTS.simplify)
}
