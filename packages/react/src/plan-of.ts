import { readOutline, type DefinitionOutline } from '@gqlfold/runtime/document'
import { findPath } from './find-path.ts'
import { fingerprint } from './fingerprint.ts'
import type { GraphqlDefinition, Variables } from './types/definition.ts'

type Select = (data: unknown) => unknown

/** What is worked out from a definition's document. */
export interface Plan {
  readonly document: unknown
  readonly operation: string
  readonly path: string[]
  readonly hash: string
  /** Throws an error that names the definition. */
  fail(problem: string): never
  /** Gives the function from a result to the selected data: the same one each time, so that TanStack can skip it. */
  reader(select?: Select): Select
}

/** An operation, a document or text. */
type Source = { document?(): Source; definitions?: readonly DefinitionOutline[] } | undefined

const plans = new WeakMap<GraphqlDefinition, Plan>()

function remember<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, create: () => Value): Value {
  if (!cache.has(key)) cache.set(key, create())
  return cache.get(key)!
}

const whole: Select = (data) => data

/** Reads a definition's document, on the first use only. */
export const planOf = (definition: GraphqlDefinition): Plan => remember(plans, definition, () => createPlan(definition))

function createPlan({ document: source, parseKey }: GraphqlDefinition): Plan {
  const document = (source as Source)?.document?.() ?? (source as Source)
  const definitions = document?.definitions ?? readOutline(`${document}`)
  const root = definitions.find((each) => each.operation && each.selectionSet)

  function fail(problem: string): never {
    // An operation with no name goes by its first field.
    const name = (root ?? definitions[0])?.name ?? root?.selectionSet?.selections[0]?.name
    throw new Error(`Definition "${name?.value}" ${problem}.`)
  }

  function hash(): string {
    try {
      return fingerprint(document?.definitions ?? document)
    } catch {
      fail('is circular or nested too deep')
    }
  }

  // Only the data shows where a list is. An inferred path ends there, as it does in the types.
  function step(data: unknown, key: string): unknown {
    if (!Array.isArray(data)) return (data as Variables | null)?.[key] ?? null
    return parseKey ? fail(`has a list in its parseKey "${parseKey}"`) : data
  }

  if (!root?.operation) fail('has no operation')
  const path = findPath(root, definitions, parseKey, fail)
  const readers = new WeakMap<Select, Select>()
  return {
    document,
    operation: root.operation,
    path,
    hash: hash(),
    fail,
    reader: (select = whole) => remember(readers, select, () => (data) => select(path.reduce(step, data))),
  }
}
