import type * as t from '@babel/types'
import { rootBinding, type FragmentReference } from '../evaluate/fragment-references.ts'
import { keptNodes } from '../evaluate/variants/with-tests.ts'
import type { Folding } from '../link/decide-calls.ts'
import type { Route } from '../link/fragment-routes.ts'
import type { NewImport } from '../modules/find-import-for.ts'
import type { Module } from '../modules/module.ts'
import { keyOf } from '../recognise/origins.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMember, unwrap, type Call } from '../syntax/nodes.ts'
import { ancestors, hasOwnScope, outermost } from '../syntax/positions.ts'
import type { KeptTest } from './edits.ts'
import { stringLiteral } from './string-literal.ts'
import { PURE, writeAst, writePacked, type Names } from './write-expression.ts'
import { surround, writeVariants } from './write-variants.ts'

/** A call that folds. */
export interface Folded extends Folding {
  /** Set for an operation that is in the manifest. */
  readonly documentId?: string
  /** For one with variants, their ids by fingerprint. */
  readonly variantIds?: Readonly<Record<string, string>>
}

const pathOf = (node: t.Node, module: Module): string => {
  if (!isMember(node)) return (node as t.Identifier).name
  const key = keyOf(node, module)!
  return pathOf(unwrap(node.object), module) + (node.computed ? `[${stringLiteral(key)}]` : `.${key}`)
}

/** Collects the code that takes the place of one file's folded calls. */
export class Output {
  readonly replacements = new Map<t.Node, string>()
  readonly keptTests = new Map<t.Node, readonly KeptTest[]>()
  /** The user's bindings that the new code refers to. */
  readonly referenced = new Set<Binding>()
  readonly #module: Module
  readonly #write: typeof writePacked
  readonly #folded: ReadonlyMap<Call, Folded>
  /** The expressions inside folded calls that stay. */
  readonly #kept: ReadonlySet<t.Node>
  readonly #values = new Map<Call, string>()
  readonly #helpers = new Map<string, string>()
  readonly #imports = new Map<string, string>()
  readonly #importLines: string[] = []
  readonly #hoisted = new Map<string, string>()
  readonly #declarations: string[] = []
  readonly #prefix: string

  constructor(module: Module, emit: 'packed' | 'ast', folded: ReadonlyMap<Call, Folded>) {
    this.#module = module
    this.#write = emit === 'ast' ? writeAst : writePacked
    this.#folded = folded
    this.#prefix = unusedPrefix(module)
    this.#kept = new Set(
      [...folded.values()].flatMap(({ definition }) =>
        definition.conditional ? keptNodes(definition.conditional) : [],
      ),
    )
    // A call in a branch that a folded call does not take goes with it.
    for (const call of folded.keys()) if (!this.isInsideFolded(call)) this.#replace(call)
  }

  /** Whether a node goes with a folded call around it. */
  isInsideFolded(node: t.Node): boolean {
    let isKept = false
    for (const each of [node, ...ancestors(node, this.#module)]) {
      if (each !== node && this.#folded.has(each as Call)) {
        if (!isKept) return true
        isKept = false
      }
      isKept ||= this.#kept.has(each)
    }
    return false
  }

  get addedImports(): string {
    return this.#importLines.join('\n')
  }

  #helper(name: string): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, `${this.#prefix}_${name}`)
    return this.#helpers.get(name)!
  }

  get prelude(): string {
    const isModule = isEsModule(this.#module)
    const names = [...this.#helpers].map(([name, local]) => `${name}${isModule ? ' as' : ':'} ${local}`).join(', ')
    const load = isModule
      ? `import { ${names} } from "gqlfold/folded";`
      : `const { ${names} } = require("gqlfold/folded");`
    return [...(names ? [load] : []), ...this.#declarations].join('\n')
  }

  #namesFor(call: Call): Names {
    const { routes } = this.#folded.get(call)!
    const names: Names = {
      helper: (name) => this.#helper(name),
      local: (name) => `${this.#prefix}$${name}`,
      fragment: (reference) => {
        const route = routes.get(reference)
        if (route) return this.#follow(route, names)
        return rootBinding(reference.use)?.topLevel
          ? this.#asWritten(reference)
          : this.#valueOf(reference.definition!.node)
      },
      fragmentAtCall: (reference) => {
        const route = routes.get(reference)
        if (!route) return this.#asWritten(reference)
        return route.kind === 'name' ? this.#atTopLevel(names.fragment(reference)) : names.fragment(reference)
      },
    }
    return names
  }

  #asWritten({ use }: FragmentReference): string {
    this.referenced.add(rootBinding(use)!)
    return pathOf(use.node, this.#module)
  }

  #follow(route: Route, names: Names): string {
    if (route.kind === 'copy') return this.#hoist(this.#write(route.definition, names), true)
    if (route.kind === 'name') this.referenced.add(route.binding)
    const root = route.kind === 'name' ? route.binding.identifier.name : this.#import(route)
    return root + route.keys.map((key) => `[${stringLiteral(key)}]`).join('')
  }

  #import({ specifier, name }: NewImport): string {
    const key = `${specifier}\0${name}`
    if (!this.#imports.has(key)) {
      const local = `${this.#prefix}_${this.#imports.size + 1}`
      const imported = /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name)
      this.#imports.set(key, local)
      this.#importLines.push(`import { ${imported} as ${local} } from ${stringLiteral(specifier)};`)
    }
    return this.#imports.get(key)!
  }

  /** Reads a name where no local one can hide it. */
  #atTopLevel(path: string): string {
    if (!this.#hoisted.has(path)) {
      const name = `${this.#prefix}${this.#hoisted.size + 1}`
      this.#declarations.push(`function ${name}() { return ${path}; }`)
      this.#hoisted.set(path, `${name}()`)
    }
    return this.#hoisted.get(path)!
  }

  #replace(call: Call): void {
    const { definition, variants, variantIds } = this.#folded.get(call)!
    const { loads, earlyReads } = definition
    const steps = [...loads.map(({ specifier, by }) => `${by}(${stringLiteral(specifier)})`), ...earlyReads]
    for (const binding of earlyReads.flatMap((name) => this.#module.topLevel.get(name) ?? []))
      this.referenced.add(binding)
    const value = variants
      ? writeVariants(definition, this.#namesFor(call), variantIds)
      : { start: this.#valueOf(call), kept: [] }
    const { start, kept } = steps.length ? surround(`(${steps.join(', ')}, `, value, ')') : value
    this.replacements.set(call, start)
    if (kept.length) this.keptTests.set(call, kept)
  }

  #valueOf(call: Call): string {
    if (this.#values.has(call)) return this.#values.get(call)!
    const module = this.#module
    const { definition, needsBuilderRules, documentId } = this.#folded.get(call)!
    const isDocument = definition.shape === 'document'
    let code = this.#write(definition, this.#namesFor(call))
    if (documentId) code = `${PURE}${this.#helper('withId')}(${code}, ${stringLiteral(documentId)})`
    if (needsBuilderRules && !isDocument) code = `${PURE}${this.#helper('linkOnRequest')}(${code})`
    // Elsewhere, an object literal might be read as a block.
    const fitsInPlace =
      !code.startsWith('{') || module.parents.get(outermost(call, module))?.type === 'VariableDeclarator'
    if (!fitsInPlace || hasOwnScope(call, module)) {
      code = this.#hoist(
        code,
        ancestors(call, module).some(({ type }) => type === 'FunctionDeclaration'),
      )
    }
    if (needsBuilderRules && isDocument) code = `${this.#helper('linkNow')}(${code})`
    this.#values.set(call, code)
    return code
  }

  /** In an import cycle, a declared function can be called before its module has run, and so before any `const` is set. */
  #hoist(code: string, mayRunEarly: boolean): string {
    const key = `${mayRunEarly}${code}`
    if (!this.#hoisted.has(key)) {
      const name = `${this.#prefix}${this.#hoisted.size + 1}`
      this.#declarations.push(
        mayRunEarly
          ? `var ${name}_; function ${name}() { return ${name}_ || (${name}_ = ${code}); }`
          : `const ${name} = ${code};`,
      )
      this.#hoisted.set(key, mayRunEarly ? `${name}()` : name)
    }
    return this.#hoisted.get(key)!
  }
}

/** A file with no `import` or `export` statement is one only if it cannot be CommonJS. */
function isEsModule({ component, file, filename, globals, isCommonJs }: Module): boolean {
  if (component || file.program.body.some(({ type }) => /^(Import|Export)/.test(type))) return true
  const isTypeScriptRequire = file.program.body.some(({ type }) => type === 'TSImportEqualsDeclaration')
  return !(isCommonJs || isTypeScriptRequire || globals.has('require') || /\.c[jt]s$/.test(filename))
}

/** A prefix that no name in the file begins with. */
function unusedPrefix({ source, topLevel }: Module): string {
  // Under Babel, an earlier plugin may have added names that are not in the text.
  const taken = [source, ...topLevel.keys()].join().matchAll(/_gql\$*/g)
  const longest = [...taken].reduce((length, [prefix]) => Math.max(length, prefix.length + 1), 0)
  return '_gql'.padEnd(longest, '$')
}
