import { planOf } from './plan-of.ts'
import type { GraphqlDefinition, Variables } from './types/definition.ts'

/** Copies the objects along a path, which ends early at a list, and puts a value at its end. */
function write(result: unknown, path: readonly string[], value: unknown): unknown {
  const steps: [parent: Variables | undefined, key: string][] = []
  let data = result as Variables | undefined
  for (const key of path) {
    if (Array.isArray(data)) break
    steps.push([data, key])
    data = data?.[key] as Variables | undefined
  }
  return steps.reduceRight((inner, [parent, key]) => ({ ...parent, [key]: inner }), value)
}

/** A copy of a result with new data at `parseKey`, from a value or an updater; `undefined` if that gives none. */
export function updateResult(definition: GraphqlDefinition, update: unknown, result?: unknown): unknown {
  const { path, reader } = planOf(definition)
  const value = typeof update === 'function' ? update(result && reader()(result)) : update
  return value === undefined ? undefined : write(result, path, value)
}
