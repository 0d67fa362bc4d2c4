import { createBuilder, type UntypedScope } from '@gqlfold/runtime/callback'
import { NAME } from '@gqlfold/runtime/names'
import type { DocumentNode } from 'graphql'
import { MAX_DEPTH } from '../limits.ts'
import { refuse } from '../refuse.ts'
import { capitalize } from '../registry/names.ts'
import type { FieldDefinition } from '../types.ts'

/** A field's name, or the type of an inline fragment. */
export type Step = string | { readonly on: string }

interface Branch {
  readonly step: Step
  readonly below: Tree
}
type Tree = Map<string, Branch>

/** The runtime would read such a name as one of its own methods. */
const isField = (name: string): boolean => NAME.test(name) && (!name.startsWith('__') || name === '__typename')

export function stepsOf({ key, graphqlPath }: FieldDefinition): string[] {
  const steps = String(graphqlPath).split('.', MAX_DEPTH + 2)
  if (steps.length > MAX_DEPTH + 1) refuse(key, `The column "${key}" is past the limit of ${MAX_DEPTH} levels.`)
  if (typeof graphqlPath !== 'string' || !steps.every(isField)) {
    refuse(key, `The "graphqlPath" of the column "${key}" must be field names joined by dots.`)
  }
  return steps
}

function merge(paths: readonly (readonly Step[])[]): Tree {
  const top: Tree = new Map()
  for (const path of paths) {
    let level = top
    for (const step of path) {
      const id = typeof step === 'string' ? step : `on ${step.on}`
      if (!level.has(id)) level.set(id, { step, below: new Map() })
      level = level.get(id)!.below
    }
  }
  return top
}

const select = (tree: Tree): ((b: UntypedScope) => unknown[]) | undefined =>
  tree.size
    ? (b) =>
        [...tree.values()].map(({ step, below }) =>
          typeof step === 'string' ? b[step]!(select(below)) : b.__on(step.on, select(below)!),
        )
    : undefined

/** An operation with one root field, each of whose arguments is the variable of the same name. */
export function buildDocument(
  kind: 'query' | 'mutation',
  name: string,
  declarations: Readonly<Record<string, string>>,
  paths: readonly (readonly Step[])[],
): DocumentNode {
  if (typeof name !== 'string' || !isField(name)) {
    refuse(String(name), `${JSON.stringify(name)} is not the name of a root field. Use letters, digits and "_".`)
  }
  const define = createBuilder({ typename: false })[kind]
  return define(capitalize(name), declarations, (b, v) => {
    const args = Object.fromEntries(Object.keys(declarations).map((argument) => [argument, v[argument]]))
    return [b[name]!(args, select(merge(paths)))]
  }).document()
}
