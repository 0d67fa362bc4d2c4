import type * as t from '@babel/types'
import type { Folded } from '../link/decide-calls.ts'
import type { FragmentReference } from '../evaluate/fragment-references.ts'
import type { Module } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isMember, literalKey, unwrap, type Call } from '../syntax/nodes.ts'
import { ancestors, outermost } from '../syntax/positions.ts'
import { stringLiteral } from './string-literal.ts'
import { PURE, writeAst, writePacked, type Names } from './write-expression.ts'

// Under any of these, a call may run more than once, or see names that the top level does not.
const OWN_SCOPE = /Function|Method|Class|Block|^For|While|Switch/

/** The name that a reference begins with: `Card`, or `parts` of `parts.Card`. */
export function rootBinding({ use: { node, module } }: FragmentReference): Binding | undefined {
  let root = node
  while (isMember(root)) root = unwrap(root.object)
  return module.bindings.get(root)
}

const pathOf = (node: t.Node): string => {
  if (!isMember(node)) return (node as t.Identifier).name
  const key = literalKey(node)!
  return pathOf(unwrap(node.object)) + (node.computed ? `[${stringLiteral(key)}]` : `.${key}`)
}

/** Collects the code that takes the place of one file's folded calls. */
export class Output implements Names {
  readonly replacements = new Map<t.Node, string>()
  /** The user's bindings that the new code refers to. */
  readonly referenced = new Set<Binding>()
  readonly #module: Module
  readonly #write: typeof writePacked
  readonly #folded: ReadonlyMap<Call, Folded>
  readonly #helpers = new Map<string, string>()
  readonly #hoisted = new Map<string, string>()
  readonly #declarations: string[] = []
  readonly #prefix: string

  constructor(module: Module, emit: 'packed' | 'ast', folded: ReadonlyMap<Call, Folded>) {
    this.#module = module
    this.#write = emit === 'ast' ? writeAst : writePacked
    this.#folded = folded
    let prefix = '_gql'
    const names = [...module.topLevel.keys()].join()
    while (module.source.includes(prefix) || names.includes(prefix)) prefix += '$'
    this.#prefix = prefix
    for (const call of folded.keys()) {
      // A call in a branch that a folded call does not take goes with it.
      if (!ancestors(call, module).some((node) => folded.has(node as Call))) this.#replace(call)
    }
  }

  helper(name: string): string {
    if (!this.#helpers.has(name)) this.#helpers.set(name, `${this.#prefix}_${name}`)
    return this.#helpers.get(name)!
  }

  fragment(reference: FragmentReference): string {
    const binding = rootBinding(reference)
    if (!binding?.topLevel) return this.#replace(reference.definition!.node)
    this.referenced.add(binding)
    return pathOf(reference.use.node)
  }

  get prelude(): string {
    const isModule =
      !!this.#module.component || this.#module.file.program.body.some(({ type }) => /^(Import|Export)/.test(type))
    const names = [...this.#helpers].map(([name, local]) => `${name}${isModule ? ' as' : ':'} ${local}`).join(', ')
    const load = isModule
      ? `import { ${names} } from "gqlfold/folded";`
      : `const { ${names} } = require("gqlfold/folded");`
    return [...(names ? [load] : []), ...this.#declarations].join('\n')
  }

  #replace(call: Call): string {
    let replacement = this.replacements.get(call)
    if (replacement) return replacement
    const { definition, needsBuilderRules, documentId } = this.#folded.get(call)!
    const isDocument = definition.shape === 'document'
    let code = this.#write(definition, this)
    if (documentId) code = `${PURE}${this.helper('withId')}(${code}, ${stringLiteral(documentId)})`
    if (needsBuilderRules && !isDocument) code = `${PURE}${this.helper('linkOnRequest')}(${code})`
    const around = ancestors(call, this.#module)
    const isInitialiser = this.#module.parents.get(outermost(call, this.#module))?.type === 'VariableDeclarator'
    // Elsewhere, an object literal might be read as a block.
    const staysInPlace = !around.some(({ type }) => OWN_SCOPE.test(type)) && (isInitialiser || !code.startsWith('{'))
    replacement = staysInPlace
      ? code
      : this.#hoist(
          code,
          around.some(({ type }) => type === 'FunctionDeclaration'),
        )
    if (needsBuilderRules && isDocument) replacement = `${this.helper('linkNow')}(${replacement})`
    this.replacements.set(call, replacement)
    return replacement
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
