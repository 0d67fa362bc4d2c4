import type * as t from '@babel/types'
import { rootBinding, type FragmentReference } from '../evaluate/fragment-references.ts'
import { keptNodes } from '../evaluate/variants/with-tests.ts'
import type { Linked } from '../link/linker.ts'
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
export interface Folded extends Linked {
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
export class Output implements Names {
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

  local(name: string): string {
    return `${this.#prefix}$${name}`
  }

  fragmentAtCall({ use }: FragmentReference): string {
    this.referenced.add(rootBinding(use)!)
    return pathOf(use.node, this.#module)
  }

  helper(name: string): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, `${this.#prefix}_${name}`)
    return this.#helpers.get(name)!
  }

  fragment(reference: FragmentReference): string {
    const binding = rootBinding(reference.use)
    if (!binding?.topLevel) return this.#valueOf(reference.definition!.node)
    this.referenced.add(binding)
    return pathOf(reference.use.node, this.#module)
  }

  get prelude(): string {
    const isModule = isEsModule(this.#module)
    const names = [...this.#helpers].map(([name, local]) => `${name}${isModule ? ' as' : ':'} ${local}`).join(', ')
    const load = isModule
      ? `import { ${names} } from "gqlfold/folded";`
      : `const { ${names} } = require("gqlfold/folded");`
    return [...(names ? [load] : []), ...this.#declarations].join('\n')
  }

  #replace(call: Call): void {
    const { definition, variants, variantIds } = this.#folded.get(call)!
    const { loads, earlyReads } = definition
    const steps = [...loads.map(({ specifier, by }) => `${by}(${stringLiteral(specifier)})`), ...earlyReads]
    for (const binding of earlyReads.flatMap((name) => this.#module.topLevel.get(name) ?? []))
      this.referenced.add(binding)
    const value = variants ? writeVariants(definition, this, variantIds) : { start: this.#valueOf(call), kept: [] }
    const { start, kept } = steps.length ? surround(`(${steps.join(', ')}, `, value, ')') : value
    this.replacements.set(call, start)
    if (kept.length) this.keptTests.set(call, kept)
  }

  #valueOf(call: Call): string {
    if (this.#values.has(call)) return this.#values.get(call)!
    const module = this.#module
    const { definition, needsBuilderRules, documentId } = this.#folded.get(call)!
    const isDocument = definition.shape === 'document'
    let code = this.#write(definition, this)
    if (documentId) code = `${PURE}${this.helper('withId')}(${code}, ${stringLiteral(documentId)})`
    if (needsBuilderRules && !isDocument) code = `${PURE}${this.helper('linkOnRequest')}(${code})`
    // Elsewhere, an object literal might be read as a block.
    const fitsInPlace =
      !code.startsWith('{') || module.parents.get(outermost(call, module))?.type === 'VariableDeclarator'
    if (!fitsInPlace || hasOwnScope(call, module)) {
      code = this.#hoist(
        code,
        ancestors(call, module).some(({ type }) => type === 'FunctionDeclaration'),
      )
    }
    if (needsBuilderRules && isDocument) code = `${this.helper('linkNow')}(${code})`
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
