import type * as t from '@babel/types'
import { findExport } from './find-export.ts'
import { NO_FILE } from './host.ts'
import { exportableOf, leadsTo, type Exportable } from './imported-as.ts'
import type { ModuleGraph } from './module-graph.ts'
import type { Module } from './module.ts'

/** An import that can be added to a file. */
export interface NewImport {
  readonly specifier: string
  readonly name: string
}

/** How many modules are read to show that an import is in no cycle. */
const MAX_MODULES = 200

/** TypeScript drops an import whose names are never used as values. */
const isKept = ({ importKind, phase, specifiers }: t.ImportDeclaration, { bindings }: Module): boolean =>
  importKind !== 'type' &&
  !phase &&
  (!specifiers.length || specifiers.some(({ local }) => bindings.get(local)?.references.length))

/** The specifiers of what is certain to be loaded before a module runs. */
const loadedBy = (module: Module): string[] =>
  module.file.program.body.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return isKept(statement, module) ? statement.source.value : []
    const isExport = statement.type === 'ExportAllDeclaration' || statement.type === 'ExportNamedDeclaration'
    return isExport && statement.source && statement.exportKind !== 'type' ? statement.source.value : []
  })

function join(folder: readonly string[], relative: string): string {
  const parts = [...folder]
  for (const part of relative.split('/')) {
    if (part === '.') continue
    if (part !== '..' || !parts.length || parts.at(-1) === '..') parts.push(part)
    else if (parts.pop() === '.') parts.push('..')
  }
  return parts.join('/')
}

/** How a file may spell what its import, `outer`, imports as `inner`. The first may name a file or a folder. */
function spellings(outer: string, inner: string): string[] {
  if (!inner.startsWith('.')) return [inner]
  const parts = outer.split('/').filter(Boolean)
  return [join(parts.slice(0, -1), inner), join(parts, inner)]
}

/** In a cycle, the folded file can run while that import is still waiting for its own. */
function mayLeadBack(survey: ModuleGraph, specifier: string): boolean {
  const pending: [specifier: string, importer: string][] = [[specifier, survey.entry.filename]]
  const seen = new Set<string>()
  for (const [next, filename] of pending) {
    if (next === 'gqlfold' || next.startsWith('gqlfold/')) continue
    const target = survey.resolve(next, { filename })
    if (target === survey.entry.filename || target === NO_FILE.missing || seen.size > MAX_MODULES) return true
    if (typeof target !== 'string' || seen.has(target)) continue
    seen.add(target)
    const module = survey.glance(next, filename)
    for (const inner of module ? loadedBy(module) : []) pending.push([inner, target])
  }
  return false
}

/**
 * Finds how the folded file can import what `owner` exports, from a module that its own imports load already. An
 * import of that, after the last of them, leaves the order of evaluation as it is.
 */
export function findImportFor(graph: ModuleGraph, owner: Module, target: Exportable): NewImport | undefined {
  const { entry } = graph
  if (entry.component || owner.isCommonJs) return undefined
  const names = [...owner.exports].flatMap(([name, each]) =>
    'expression' in each && exportableOf({ node: each.expression, module: owner }) === target ? name : [],
  )
  const survey = graph.offTheRecord()
  const onTheWay = new Set(graph.dependencies)
  const pending = entry.file.program.body
    .filter((statement) => statement.type === 'ImportDeclaration')
    .filter((statement) => names.length > 0 && isKept(statement, entry))
    .map(({ source }) => ({ specifier: source.value, first: source.value }))

  for (const { specifier, first } of pending) {
    const filename = survey.resolve(specifier, entry)
    if (typeof filename !== 'string' || !onTheWay.delete(filename)) continue
    const loaded = survey.load(specifier, entry)
    if (loaded.kind !== 'namespace' || loaded.module.isCommonJs) continue
    const name = names.find((each) => leadsTo(findExport(survey, loaded, each), target))
    if (name !== undefined && (specifier === first || !mayLeadBack(survey, first))) {
      // Again on the record, so that the bundler confirms it.
      return leadsTo(findExport(graph, graph.load(specifier, entry), name), target) ? { specifier, name } : undefined
    }
    // A dev server bundles an installed package, and would load one of its files a second time.
    if (filename.includes('node_modules')) continue
    for (const inner of loadedBy(loaded.module)) {
      const file = survey.resolve(inner, loaded.module)
      if (typeof file !== 'string' || !onTheWay.has(file)) continue
      const spelt = spellings(specifier, inner).find((each) => survey.resolve(each, entry) === file)
      if (spelt !== undefined) pending.push({ specifier: spelt, first })
    }
  }
  return undefined
}
