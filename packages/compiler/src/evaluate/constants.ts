import type * as t from '@babel/types'
import { $$, enumValue } from '@gqlfold/runtime/tooling'
import { findExport, findImport, type Exported } from '../modules/find-export.ts'
import { NO_FILE } from '../modules/host.ts'
import type { Located, Module } from '../modules/module.ts'
import { isBuilding, type Origin } from '../recognise/origin.ts'
import type { Origins } from '../recognise/origins.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declared } from '../syntax/declared.ts'
import { isMember, literalKey, patternIdentifiers, unwrap, type Member } from '../syntax/nodes.ts'
import { isEverReplaced, runsBefore } from '../syntax/positions.ts'
import { isMadeReadOnly } from '../syntax/read-only.ts'
import { Budget } from './budget.ts'
import { enumObject } from './enum-object.ts'
import { FragmentReferences } from './fragment-references.ts'
import { Interpreter, type Surroundings } from './interpreter.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { readGlobal } from './read-global.ts'
import { bindPattern } from './patterns.ts'
import { exportedRefusal, Steadiness } from './steadiness.ts'
import { closures, isMutable, readOnly, type Frame } from './values.ts'
import { withholdWritable } from './withhold-writable.ts'

const HELPERS = { enumValue, $$ }

/** The values of names that are declared outside a call: known only if they provably never change. */
export class Constants implements Surroundings {
  readonly interpreter: Interpreter
  readonly references: FragmentReferences = new FragmentReferences()
  readonly #recogniser: Recogniser
  readonly #origins: Origins
  readonly #steadiness: Steadiness
  readonly #inlinesImports: boolean
  readonly #known = new Map<Binding | t.Node, { value: unknown } | { thrown: unknown }>()
  /** The place that the app has got to when it reads what is now being read, if all that is read at once. */
  #moment: Located | undefined
  /** The names that have been read since then. */
  #reads: Located<t.Identifier>[] = []

  constructor(recogniser: Recogniser, inlinesImports: boolean) {
    this.#recogniser = recogniser
    this.#origins = recogniser.origins
    this.#steadiness = new Steadiness(recogniser)
    this.#inlinesImports = inlinesImports
    this.interpreter = new Interpreter(this, new Budget(this.#origins.graph.entry))
  }

  /** Evaluates, with a budget of its own, what the app evaluates at `moment`. With none, callbacks run later. */
  at<Result>(moment: Located | undefined, evaluate: (reads: readonly Located<t.Identifier>[]) => Result): Result {
    const [outerMoment, outerReads] = [this.#moment, this.#reads]
    this.#moment = moment
    this.#reads = []
    try {
      return this.interpreter.budget.fresh(() => evaluate(this.#reads))
    } finally {
      this.#moment = outerMoment
      this.#reads = outerReads
    }
  }

  read(node: t.Identifier, module: Module): unknown {
    const at = { node, module }
    const binding = module.bindings.get(node)
    if (!binding) return readGlobal(at)
    if (this.#isTooEarly(node, binding, module)) {
      throw new Dynamic(at, `"${node.name}" is read before it is set`, 'Move its declaration above the call.')
    }
    const origin = this.#origins.ofBinding(binding, module)
    if (origin?.kind !== 'helper') this.#reads.push(at)
    if (isOurs(origin)) return this.#valueOfOrigin(origin, at)
    if (binding.kind === 'parameter') throw new Dynamic(at, `"${node.name}" is a parameter`, HINTS.variable)
    return this.#once(binding, node.name, at, () => this.#valueOfBinding(binding, at))
  }

  readQualified(node: Member, module: Module): { value: unknown } | undefined {
    const at = { node, module }
    const owner = this.#origins.of(node.object, module)
    if (!isOurs(owner) || owner.kind === 'fragment') return undefined
    const origin = this.#origins.of(node, module)
    if (isOurs(origin)) return { value: this.#valueOfOrigin(origin, at) }
    const key = literalKey(node)
    const isExport = owner.kind === 'namespace' && key !== undefined && !owner.slots
    const value = this.#valueOfImport(
      isExport ? findExport(this.#origins.graph, owner, key) : undefined,
      key ?? '…',
      at,
    )
    this.#steadiness.checkMember(node, value, module)
    return { value }
  }

  refer(node: t.Node, module: Module): unknown {
    const key = isMember(node) ? literalKey(node) : undefined
    const root = key === undefined ? node : unwrap((node as Member).object)
    const binding = module.bindings.get(root)
    if (!binding?.topLevel || (binding.kind !== 'const' && binding.kind !== 'import')) return undefined
    if (this.#isTooEarly(root, binding, module)) return undefined

    const { graph } = this.#origins
    let source = binding.kind === 'import' ? findImport(graph, binding, module) : undefined
    if (key !== undefined) {
      const owner = this.#origins.ofBinding(binding, module)
      if (owner?.kind === 'namespace' && !owner.slots) source = findExport(graph, owner, key)
      else if (binding.declaration.type !== 'ImportNamespaceSpecifier') return undefined
    }
    const isVariable = source?.kind === 'expression' && source.module.bindings.get(source.node)?.kind === 'variable'
    return isVariable ? undefined : this.references.standInFor({ node, module })
  }

  #isTooEarly(use: t.Node, binding: Binding, module: Module): boolean {
    return runsBefore(this.#moment?.module === module ? this.#moment.node : use, binding, module)
  }

  #once(key: Binding | t.Node, name: string, at: Located, evaluate: () => unknown): unknown {
    if (!this.#known.has(key)) {
      this.#known.set(key, { thrown: new Dynamic(at, `"${name}" is defined by itself`, HINTS.simplify) })
      try {
        this.#known.set(key, { value: evaluate() })
      } catch (thrown) {
        this.#known.set(key, { thrown })
      }
    }
    const known = this.#known.get(key)!
    if ('thrown' in known) throw known.thrown
    return known.value
  }

  #valueOfOrigin(origin: Origin, at: Located): unknown {
    if (origin.kind === 'namespace' || origin.kind === 'library') {
      throw new Dynamic(at, 'a whole module is used as a value', 'Import the names that the call needs.')
    }
    if (isBuilding(origin)) throw new Dynamic(at, 'a builder is used inside another call', HINTS.fragment)
    if (this.#recogniser.unsureSlot(origin))
      throw new Dynamic(at, 'it comes through a property that may be replaced', HINTS.fragment)
    if (origin.kind === 'fragment') return this.references.standInFor(outermostName(at), origin.call)
    return origin.kind === 'helper' ? HELPERS[origin.name] : undefined
  }

  #valueOfBinding(binding: Binding, at: Located<t.Identifier>): unknown {
    const { module } = at
    const { declaration, kind } = binding
    const { name } = at.node
    if (kind === 'import') {
      const value = this.#valueOfImport(findImport(this.#origins.graph, binding, module), name, at)
      this.#steadiness.checkBinding(binding, value, name, module, 'trusted')
      return value
    }
    if ((kind === 'function' || kind === 'enum') && !isEverReplaced(binding, module)) {
      return this.at({ node: declaration, module }, () =>
        declaration.type === 'TSEnumDeclaration'
          ? enumObject(this.interpreter, declaration, module)
          : this.interpreter.evaluate(declaration, { module }),
      )
    }
    if (kind !== 'const' || declaration.type !== 'VariableDeclarator' || !declaration.init) {
      throw new Dynamic(at, `"${name}" is not a constant`, HINTS.constant)
    }
    return this.at({ node: declaration, module }, () => this.#valueOfConstant(binding, declaration, module))
  }

  #valueOfConstant(binding: Binding, { id, init }: t.VariableDeclarator, module: Module): unknown {
    const { name } = binding.identifier
    const locals = new Map<Binding, unknown>()
    const frame: Frame = { module, locals }
    const whole = this.interpreter.evaluate(init!, { module })
    bindPattern(this.interpreter, id, whole, frame)
    this.#steadiness.checkCaptured([whole, ...locals.values()], name)
    const value = locals.get(binding)
    if (!isMutable(value)) return value

    // Names that are destructured together may share a value.
    const shared = patternIdentifiers(id)
      .map((identifier) => module.bindings.get(identifier)!)
      .filter((sibling) => !this.#steadiness.isPrivate(sibling, locals.get(sibling), module))
    if (!shared.length) return value
    const isTrusted = isMadeReadOnly(unwrap(init!), module) && (value === whole || readOnly.has(value))
    for (const sibling of shared)
      this.#steadiness.checkBinding(sibling, locals.get(sibling), name, module, isTrusted ? 'trusted' : 'untrusted')
    return this.#trustedPart(value, { node: binding.identifier, module }, name)
  }

  #valueOfImport(exported: Exported | undefined, name: string, at: Located): unknown {
    if (exported?.kind !== 'expression') {
      const { reason, hint } = exported?.kind === 'unseen' ? exported.cause : NO_FILE.unrelated
      const isForTest = exported?.kind === 'unseen' && exported.cause === NO_FILE.mocked
      throw new Dynamic(at, `"${name}" is imported from a module that ${reason}`, hint, { isForTest })
    }
    if (!this.#inlinesImports) {
      const reason = `"${name}" is imported, and this host cannot watch the file that it comes from`
      throw new Dynamic(at, reason, 'Define it in this file, or pass it as a GraphQL variable.')
    }
    const { node, module } = exported
    const replacer = this.#origins.graph.replacerOf(module)
    if (replacer === 'plugin') {
      const hint = 'Pass it as a GraphQL variable. Under esbuild, put gqlfold first among the plugins.'
      throw new Dynamic(at, `"${name}" is imported from a module that another plugin may load or change`, hint)
    }
    const value = this.#once(node, name, at, () => this.at(exported, () => this.#valueOfExport(exported, name, at)))
    if (replacer === 'test') {
      throw new Dynamic(at, `"${name}" is imported, and a test may mock its module`, NO_FILE.mocked.hint, {
        isForTest: true,
      })
    }
    return value
  }

  #valueOfExport({ node, module }: Located, name: string, at: Located): unknown {
    const value = this.interpreter.evaluate(node, { module })
    this.#steadiness.checkCaptured([value], name)
    // A named constant has answered for itself; `export default […]` has not.
    const isLoose = unwrap(node).type !== 'Identifier' && isMutable(value)
    if ((isLoose && !isMadeReadOnly(unwrap(node), module)) || closures.has(value as object)) {
      throw new Dynamic(at, `"${name}" is imported, and is not a primitive, frozen or "as const"`, HINTS.export)
    }
    return isLoose ? this.#trustedPart(value, { node, module }, name) : value
  }

  #trustedPart(value: unknown, at: Located, name: string): unknown {
    const trusted = withholdWritable(value, exportedRefusal(at.node, at.module, name))
    return trusted === value ? value : this.interpreter.budget.measure(trusted, [value], at)
  }
}

/** Whether a value is gqlfold's or a module, and so not one for the interpreter to work out. */
const isOurs = (origin: Origin | undefined): origin is Origin =>
  !!origin &&
  (isBuilding(origin) || origin.kind === 'fragment' || origin.kind === 'helper' || origin.kind === 'namespace')

/** Follows local aliases of a fragment out to a name that the top level can see, if there is one. */
function outermostName({ node, module }: Located): Located {
  for (;;) {
    const alias = module.bindings.get(node)?.topLevel === false ? declared(node, module) : undefined
    if (!alias || (alias.type !== 'Identifier' && !isMember(alias))) return { node, module }
    node = alias
  }
}
