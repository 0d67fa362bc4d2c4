import type * as t from '@babel/types'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { nameOf, unwrap } from '../syntax/nodes.ts'
import { NO_FILE } from './host.ts'
import { unseen, type Loaded, type ModuleGraph } from './module-graph.ts'
import type { Located, Module } from './module.ts'
import { starsFor } from './star-index.ts'

/** The values that `gqlfold` exports. */
const LIBRARY_NAMES = [
  'createBuilder',
  'createQueryBuilder',
  'useSchema',
  'gqfn',
  'raw',
  'partial',
  'gqp',
  'enumValue',
  '$enum',
  '$$',
] as const

export type LibraryName = (typeof LIBRARY_NAMES)[number]

/** How many aliases, members, calls and modules are followed from a name to its source. */
export const MAX_LINKS = 200

/** Where a name comes from: a whole module, one of gqlfold's exports, or an expression of the user's. */
export type Exported = Loaded | { kind: 'libraryName'; name: LibraryName } | ({ kind: 'expression' } & Located)

/** What an import specifier stands for. */
export function findImport(graph: ModuleGraph, binding: Binding, module: Module): Exported | undefined {
  return followImport(graph, binding, module, new Set())
}

/** Follows an export through renames and barrels to the place where it is made. */
export function findExport(graph: ModuleGraph, from: Loaded, name: string): Exported | undefined {
  return follow(graph, from, name, new Set())
}

/** The modules and names on the way, and those that have been searched in vain. */
type Visited = Set<string>

function followImport(
  graph: ModuleGraph,
  { declaration }: Binding,
  module: Module,
  visited: Visited,
  depth = 0,
): Exported | undefined {
  const { source } = module.parents.get(declaration) as t.ImportDeclaration
  const from = graph.load(source.value, module)
  if (declaration.type === 'ImportNamespaceSpecifier') return from
  return follow(
    graph,
    from,
    declaration.type === 'ImportSpecifier' ? nameOf(declaration.imported) : 'default',
    visited,
    depth,
  )
}

function follow(graph: ModuleGraph, from: Loaded, name: string, visited: Visited, depth = 0): Exported | undefined {
  if (from.kind === 'unseen') return from.json ? { ...from, json: { ...from.json, name } } : from
  if (from.kind === 'library') {
    // What the default is depends on the host's way with CommonJS.
    if (name === 'default') return unseen(NO_FILE.unreadable)
    const known = LIBRARY_NAMES.find((each) => each === name)
    return known && { kind: 'libraryName', name: known }
  }
  const { module } = from
  if (!module.hasPlainExports || depth > MAX_LINKS) return unseen(NO_FILE.unreadable)
  const key = `${module.filename}\0${name}`
  if (visited.has(key)) return undefined
  visited.add(key)

  const next = (specifier: string, exported = name): Exported | undefined =>
    follow(graph, graph.load(specifier, module), exported, visited, depth + 1)
  const own = module.exports.get(name)
  if (own && 'specifier' in own)
    return own.name === '*' ? graph.load(own.specifier, module) : next(own.specifier, own.name)
  if (own) {
    const binding = module.bindings.get(unwrap(own.expression))
    // `export default name` takes a copy, where `export { name }` hands the import on.
    const isHandedOn = binding?.kind === 'import' && module.parents.get(own.expression)?.type === 'ExportSpecifier'
    return isHandedOn
      ? followImport(graph, binding, module, visited, depth + 1)
      : { kind: 'expression', node: own.expression, module }
  }
  if (name === 'default') return module.isCommonJs ? from : undefined

  let hidden: Exported | undefined
  for (const specifier of starsFor(graph, module, name)) {
    const star = graph.load(specifier, module)
    // Which names a JSON file has is not known here.
    const found = star.kind === 'unseen' ? unseen(star.cause) : next(specifier)
    if (found && (found.kind !== 'unseen' || found.json)) return found
    if (found && (!hidden || found.cause !== NO_FILE.unrelated)) hidden = found
  }
  return hidden
}
