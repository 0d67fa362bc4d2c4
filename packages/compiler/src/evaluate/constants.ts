import type * as t from '@babel/types'
import { $$, enumValue } from '@gqlfold/runtime/tooling'
import type { Module } from '../modules/module.ts'
import type { Exported, Located, Origin, Origins } from '../recognise/origin.ts'
import { enumMembers, type Binding } from '../syntax/analyse-scopes.ts'
import { isAsConst, isMember, literalKey, nameOf, patternIdentifiers, unwrap, type Member } from '../syntax/nodes.ts'
import { isEverReplaced, isWritten } from '../syntax/positions.ts'
import { Escapes } from './escapes.ts'
import { FragmentReferences } from './fragment-references.ts'
import { Interpreter, type Surroundings } from './interpreter.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { bindPattern } from './statements.ts'
import { capturedFrames, closures, isData, isMutable, type Frame } from './values.ts'

const GLOBALS = new Map<string, unknown>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
])

/** The values of names that are declared outside a call: known only if they provably never change. */
export class Constants implements Surroundings {
  readonly interpreter: Interpreter = new Interpreter(this)
  readonly references: FragmentReferences = new FragmentReferences()
  /** Where it is set, each node that is looked up here is added to it. */
  asked: t.Node[] | undefined
  readonly #origins: Origins
  readonly #inlinesImports: boolean
  readonly #known = new Map<Binding, { value: unknown } | { thrown: unknown }>()

  constructor(origins: Origins, inlinesImports: boolean) {
    this.#origins = origins
    this.#inlinesImports = inlinesImports
  }

  read(node: t.Identifier, module: Module): unknown {
    const at = { node, module }
    this.asked?.push(node)
    const binding = module.bindings.get(node)
    if (!binding) {
      if (GLOBALS.has(node.name)) return GLOBALS.get(node.name)
      throw new Dynamic(at, `"${node.name}" is known only at run time`, HINTS.variable)
    }
    if (binding.kind === 'parameter') throw new Dynamic(at, `"${node.name}" is a parameter`, HINTS.variable)
    const origin = this.#origins.ofBinding(binding, module)
    if (origin) return this.#valueOfOrigin(origin, at)

    if (!this.#known.has(binding)) {
      this.#known.set(binding, { thrown: new Dynamic(at, `"${node.name}" is defined by itself`, HINTS.simplify) })
      try {
        this.#known.set(binding, { value: this.interpreter.budget.fresh(() => this.#valueOfBinding(binding, at)) })
      } catch (thrown) {
        this.#known.set(binding, { thrown })
      }
    }
    const known = this.#known.get(binding)!
    if ('thrown' in known) throw known.thrown
    return known.value
  }

  readQualified(node: Member, module: Module): { value: unknown } | undefined {
    const at = { node, module }
    const owner = this.#origins.of(node.object, module)
    if (!owner || owner.kind === 'fragment') return undefined
    this.asked?.push(node)
    const origin = this.#origins.of(node, module)
    if (origin) return { value: this.#valueOfOrigin(origin, at) }
    const key = literalKey(node)
    const value = this.#valueOfImport(
      key === undefined ? undefined : this.#origins.exported(owner, key),
      key ?? '…',
      at,
    )
    if (isMutable(value)) this.#refuseEscapeThroughNamespace(node, value, module)
    return { value }
  }

  refer(node: t.Node, module: Module): unknown {
    const root = isMember(node) && literalKey(node) !== undefined ? unwrap(node.object) : node
    const binding = module.bindings.get(root)
    if (!binding?.topLevel || (binding.kind !== 'const' && binding.kind !== 'import')) return undefined
    if (root !== node && binding.declaration.type !== 'ImportNamespaceSpecifier') return undefined
    if (binding.kind === 'import') {
      const imported = this.#origins.imported(binding, module)
      const target =
        root === node || imported?.kind === 'expression'
          ? imported
          : this.#origins.exported(imported, literalKey(node as Member)!)
      if (target?.kind === 'expression' && target.module.bindings.get(target.node)?.kind === 'variable')
        return undefined
    }
    return this.references.standInFor({ node, module })
  }

  #valueOfOrigin(origin: Origin, at: Located): unknown {
    if (origin.kind === 'fragment') return this.references.standInFor(at, origin.call)
    if (origin.kind === 'function' && origin.name === 'enumValue') return enumValue
    if (origin.kind === 'function' && origin.name === '$$') return $$
    if (origin.kind === 'namespace' || origin.kind === 'library') {
      throw new Dynamic(at, 'a whole module is used as a value', 'Import the names that the call needs.')
    }
    throw new Dynamic(at, 'a builder is used inside another call', HINTS.fragment)
  }

  #valueOfBinding(binding: Binding, at: Located<t.Identifier>): unknown {
    const { module } = at
    const { declaration, kind } = binding
    const { name } = at.node
    if (kind === 'import') {
      const value = this.#valueOfImport(this.#origins.imported(binding, module), name, at)
      this.#refuseEscape(new Escapes(module, this.#origins, true).ofBinding(binding, value), name, module)
      return value
    }
    if ((kind === 'function' || kind === 'enum') && !isEverReplaced(binding, module)) {
      return declaration.type === 'TSEnumDeclaration'
        ? this.#enum(declaration, module)
        : this.interpreter.evaluate(declaration, { module })
    }
    if (kind !== 'const' || declaration.type !== 'VariableDeclarator' || !declaration.init) {
      throw new Dynamic(at, `"${name}" is not a constant`, HINTS.constant)
    }

    const frame: Frame = { module, locals: new Map() }
    const whole = this.interpreter.evaluate(declaration.init, { module })
    bindPattern(this.interpreter, declaration.id, whole, frame)
    this.#refuseChangeOfCaptured([whole, ...frame.locals!.values()], name)
    const value = frame.locals!.get(binding)
    if (isMutable(value)) {
      const escapes = new Escapes(module, this.#origins, isAsConst(declaration.init))
      // Names that are destructured together may share a value.
      for (const identifier of patternIdentifiers(declaration.id)) {
        const sibling = module.bindings.get(identifier)!
        this.#refuseEscape(escapes.ofBinding(sibling, frame.locals!.get(sibling)), name, module)
      }
    }
    return value
  }

  #valueOfImport(exported: Exported | undefined, name: string, at: Located): unknown {
    if (exported?.kind !== 'expression') {
      throw new Dynamic(at, `"${name}" is imported from a module that the compiler cannot read`, HINTS.variable)
    }
    if (!this.#inlinesImports) {
      const reason = `"${name}" is imported, and this host cannot watch the file that it comes from`
      throw new Dynamic(at, reason, 'Define it in this file, or pass it as a GraphQL variable.')
    }
    const value = this.interpreter.evaluate(exported.node, { module: exported.module })
    this.#refuseChangeOfCaptured([value], name)
    // A named constant has answered for itself; `export default […]` has not.
    const isLoose = unwrap(exported.node).type !== 'Identifier' && isMutable(value) && !isAsConst(exported.node)
    if (isLoose || closures.has(value as object)) {
      throw new Dynamic(at, `"${name}" is imported, and is not a primitive, frozen or "as const"`, HINTS.export)
    }
    return value
  }

  /** A function that a constant holds may be called at any time, and change the variables that it has closed over. */
  #refuseChangeOfCaptured(values: unknown[], name: string): void {
    for (const { module, locals = [] } of capturedFrames(values)) {
      for (const [binding, value] of locals) {
        const write = binding.references.find((reference) => isWritten(reference, module))
        this.#refuseEscape(write, name, module)
        if (isData(value))
          this.#refuseEscape(new Escapes(module, this.#origins, false).ofBinding(binding, value), name, module)
      }
    }
  }

  #refuseEscapeThroughNamespace(node: Member, value: unknown, module: Module): void {
    const key = literalKey(node)!
    const binding = module.bindings.get(unwrap(node.object))
    if (!binding) return this.#refuseEscape(node, key, module)
    const namespace = this.interpreter.keep({ [key]: value }, node, { module })
    for (const reference of binding.references) {
      const parent = module.parents.get(reference)!
      if (isMember(parent) && (literalKey(parent) ?? key) !== key) continue
      this.#refuseEscape(new Escapes(module, this.#origins, true).ofExpression(reference, namespace), key, module)
    }
  }

  #refuseEscape(place: t.Node | undefined, name: string, module: Module): void {
    if (!place) return
    const binding = module.bindings.get(place)
    if (binding?.identifier === place || module.parents.get(place)?.type.startsWith('Export')) {
      throw new Dynamic({ node: place, module }, `"${name}" is exported, so another module may change it`, HINTS.export)
    }
    throw new Dynamic({ node: place, module }, `"${name}" may be changed`, HINTS.freeze)
  }

  #enum(declaration: t.TSEnumDeclaration, module: Module): object {
    const members: Record<string, unknown> = {}
    const frame: Frame = { module, locals: new Map() }
    let next: unknown = 0
    for (const { id, initializer } of enumMembers(declaration)) {
      const value: unknown = initializer ? this.interpreter.evaluate(initializer, frame) : next
      members[nameOf(id)] = value
      if (typeof value === 'number') members[value] = nameOf(id)
      if (id.type === 'Identifier') bindPattern(this.interpreter, id, value, frame)
      next = typeof value === 'number' ? value + 1 : undefined
    }
    return Object.freeze(this.interpreter.keep(members, declaration, frame))
  }
}
