import type * as t from '@babel/types'
import { findImport, type Exported } from '../modules/find-export.ts'
import type { JsonImport, ModuleGraph } from '../modules/module-graph.ts'
import type { Located, Module } from '../modules/module.ts'
import { importedSpecifier, requiredSpecifier } from '../syntax/globals.ts'
import type { Interpreter } from './interpreter.ts'
import { Dynamic } from './outcomes.ts'
import type { Steadiness } from './steadiness.ts'
import { holderOf, track } from './tracked.ts'
import { data, isData, isList } from './values.ts'

export const jsonOf = (exported: Exported | undefined): JsonImport | undefined =>
  exported?.kind === 'unseen' ? exported.json : undefined

/** Each host makes something else of these. */
const SPECIAL_KEYS = new Set(['__proto__', '__esModule'])

const HINT = 'Export the value from a script, frozen or "as const".'

/** The values of imported JSON files. All that import one share its objects, and nothing marks those as read-only. */
export class JsonFiles {
  readonly #graph: ModuleGraph
  readonly #interpreter: Interpreter
  readonly #steadiness: Steadiness
  readonly #values = new Map<string, unknown>()
  readonly #checked = new Set<string>()

  constructor(graph: ModuleGraph, interpreter: Interpreter, steadiness: Steadiness) {
    this.#graph = graph
    this.#interpreter = interpreter
    this.#steadiness = steadiness
  }

  /** What `require` or a default import gives, or one of the file's named exports. */
  read({ filename, name: key = 'default' }: JsonImport, name: string, at: Located): unknown {
    if (!this.#values.has(filename)) this.#values.set(filename, this.#parse(filename, name, at))
    const whole = this.#values.get(filename)
    for (const module of new Set([at.module, this.#graph.entry, ...this.#otherReadersOf(filename)])) {
      const pair = `${filename}\0${module.filename}`
      if (!this.#checked.has(pair)) this.#check(filename, whole, name, module)
      this.#checked.add(pair)
    }
    if (key === 'default') return whole
    if (isData(whole) && !isList(whole) && Object.hasOwn(whole, key)) return whole[key]
    throw new Dynamic(at, `its JSON file has no "${key}"`, 'Mend the name, or add it to the file.')
  }

  #parse(filename: string, name: string, at: Located): unknown {
    const revive = (key: string, value: unknown): unknown => {
      if (SPECIAL_KEYS.has(key)) throw new Dynamic(at, `"${name}" is JSON with the key "${key}"`, HINT)
      return typeof value === 'object' && value ? this.#interpreter.keep(value, at.node, at) : value
    }
    try {
      return JSON.parse(this.#graph.read(filename) ?? '', revive)
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      throw new Dynamic(at, `"${name}" is imported from a file that is not plain JSON`, HINT)
    }
  }

  /** The modules that the folded file imports, and that load this JSON too. Only those go on the record. */
  #otherReadersOf(filename: string): Module[] {
    const graph = this.#graph
    const survey = graph.offTheRecord()
    return specifiersIn(graph.entry).flatMap((specifier) => {
      const module = survey.glance(specifier, graph.entry.filename)
      if (!module || !loadsOf(survey, filename, module).length) return []
      const loaded = graph.load(specifier, graph.entry)
      return loaded.kind === 'namespace' ? loaded.module : []
    })
  }

  #check(filename: string, whole: unknown, name: string, module: Module): void {
    if (!isData(whole)) return
    const namespace = { ...whole, default: whole }
    data.add(namespace)
    for (const { node, key } of loadsOf(this.#graph.offTheRecord(), filename, module)) {
      const value = track(key === undefined ? namespace : key === 'default' ? whole : whole[key])
      const tracked = importedSpecifier(node) === undefined ? value : holderOf(value!)
      this.#steadiness.checkUses(module.bindings.get(node) ?? node, tracked, name, module, 'importers')
    }
  }
}

/** What a module loads: by an import, a re-export, `require` or `import()`. */
function specifiersIn(module: Module): string[] {
  const declared = module.file.program.body.flatMap((statement) => {
    if (!('source' in statement) || !statement.source) return []
    if ('importKind' in statement && statement.importKind === 'type') return []
    if ('exportKind' in statement && statement.exportKind === 'type') return []
    return statement.source.value
  })
  const called = [...module.calls, ...module.dynamicImports].flatMap(
    (node) => requiredSpecifier(node, module) ?? importedSpecifier(node) ?? [],
  )
  return [...declared, ...called]
}

/** The imported names and the calls by which a module gets at a JSON file, each with the export that it gives. */
function loadsOf(graph: ModuleGraph, filename: string, module: Module): { node: t.Node; key: string | undefined }[] {
  const imports = [...module.topLevel.values()].flatMap((binding) => {
    const json = binding.kind === 'import' ? jsonOf(findImport(graph, binding, module)) : undefined
    return json?.filename === filename ? { node: binding.identifier, key: json.name } : []
  })
  const calls = [...module.calls, ...module.dynamicImports].flatMap((node) => {
    const specifier = requiredSpecifier(node, module) ?? importedSpecifier(node)
    return specifier !== undefined && graph.resolve(specifier, module) === filename ? { node, key: 'default' } : []
  })
  return [...imports, ...calls]
}
