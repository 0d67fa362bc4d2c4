import type * as t from '@babel/types'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMember, literalKey, unwrap } from '../syntax/nodes.ts'
import { outermost } from '../syntax/positions.ts'
import { findExport, findImport, type Exported } from './find-export.ts'
import type { ModuleGraph } from './module-graph.ts'
import type { Located, Module } from './module.ts'

/** What a module can export: a name of its own, or an expression that has none. */
export type Exportable = Binding | t.Node

export const exportableOf = ({ node, module }: Located): Exportable => module.bindings.get(unwrap(node)) ?? node

export const leadsTo = (exported: Exported | undefined, target: Exportable): boolean =>
  exported?.kind === 'expression' && exportableOf(exported) === target

const importsIn = ({ topLevel }: Module): Binding[] => [...topLevel.values()].filter(({ kind }) => kind === 'import')

/** The expressions by which a module reads another's export: names that it imports, and members of namespaces. */
export function usesOfExport(graph: ModuleGraph, module: Module, target: Exportable): t.Node[] {
  const survey = graph.offTheRecord()
  const usesAt = (use: t.Node, exported: Exported | undefined): t.Node[] => {
    if (exported?.kind !== 'namespace') return leadsTo(exported, target) ? [use] : []
    const member = module.parents.get(outermost(use, module))!
    const key = isMember(member) ? literalKey(member) : undefined
    return key === undefined ? [] : usesAt(member, findExport(survey, exported, key))
  }
  return importsIn(module).flatMap((binding) => {
    const imported = binding.references.length ? findImport(survey, binding, module) : undefined
    return binding.references.flatMap((use) => usesAt(use, imported))
  })
}

/** The name under which a module imports another's export, if it does. */
export function importOf(graph: ModuleGraph, module: Module, target: Exportable): Binding | undefined {
  const survey = graph.offTheRecord()
  // A name that nothing uses may be only a type's. The one that is found goes on the record.
  return importsIn(module).find(
    (binding) =>
      binding.references.length > 0 &&
      leadsTo(findImport(survey, binding, module), target) &&
      leadsTo(findImport(graph, binding, module), target),
  )
}
