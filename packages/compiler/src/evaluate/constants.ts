import type * as t from '@babel/types'
import { $$, enumValue } from '@gqlfold/runtime/tooling'
import { findExport, findImport, type Exported } from '../modules/find-export.ts'
import { NO_FILE } from '../modules/host.ts'
import type { JsonImport } from '../modules/module-graph.ts'
import type { Located, Module } from '../modules/module.ts'
import { isBuilding, type Origin } from '../recognise/origin.ts'
import type { Origins } from '../recognise/origins.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declared } from '../syntax/declared.ts'
import { isRequire, requiredSpecifier } from '../syntax/globals.ts'
import { isConstant } from '../syntax/is-constant.ts'
import { isMember, literalKey, patternIdentifiers, unwrap, type Call, type Member } from '../syntax/nodes.ts'
import { isEverAssigned, isEverReplaced, runsBefore } from '../syntax/positions.ts'
import { isMadeReadOnly } from '../syntax/read-only.ts'
import { isInHolder } from './addresses.ts'
import { Budget } from './budget.ts'
import { enumObject } from './enum-object.ts'
import { FragmentReferences, rootBinding, rootOf } from './fragment-references.ts'
import { HeldFragments } from './held-fragments.ts'
import { Interpreter, type Surroundings } from './interpreter.ts'
import { JsonFiles, jsonOf } from './json-files.ts'
import { Dynamic, HINTS } from './outcomes.ts'
import { readGlobal } from './read-global.ts'
import { bindPattern } from './patterns.ts'
import { otherFileReader, type ReadOtherFile } from './read-other-file.ts'
import { canChange, exportedRefusal, Steadiness, trustIn } from './steadiness.ts'
import { readOnly, type Frame } from './values.ts'
import { withholdWritable } from './withhold-writable.ts'

const HELPERS = { enumValue, $$ }

/** The values of names that are declared outside a call: known only if they provably never change. */
export class Constants implements Surroundings {
  readonly interpreter: Interpreter
  readonly references: FragmentReferences = new FragmentReferences()
  readonly #recogniser: Recogniser
  readonly #origins: Origins
  readonly #steadiness: Steadiness
  readonly #readOtherFile: ReadOtherFile
  readonly #heldFragments: HeldFragments
  readonly #jsonFiles: JsonFiles
  readonly #known = new Map<Binding | t.Node, { value: unknown } | { thrown: unknown }>()
  /** The place that the app has got to when it reads what is now being read, if all that is read at once. */
  #moment: Located | undefined
  /** The names that have been read since then. */
  #reads: Located<t.Identifier>[] = []

  constructor(recogniser: Recogniser, inlinesImports: boolean) {
    this.#recogniser = recogniser
    this.#origins = recogniser.origins
    this.#steadiness = new Steadiness(recogniser, inlinesImports)
    this.#readOtherFile = otherFileReader(this.#origins.graph, inlinesImports)
    this.#heldFragments = new HeldFragments(this.#origins, this.#steadiness, this.#readOtherFile)
    this.interpreter = new Interpreter(this, new Budget(this.#origins.graph.entry))
    this.#jsonFiles = new JsonFiles(this.#origins.graph, this.interpreter, this.#steadiness)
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
    if (!isOurs(owner)) return this.#readJsonExport(at) ?? this.#readHeldFragment(at)
    if (owner.kind === 'fragment') return undefined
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

  readCall(node: Call, module: Module): { value: unknown } | undefined {
    const at = { node, module }
    const specifier = requiredSpecifier(node, module)
    const loaded = specifier === undefined ? undefined : this.#origins.graph.load(specifier, module)
    if (jsonOf(loaded)) return { value: this.#valueOfJson(jsonOf(loaded)!, specifier!, at) }
    const origin = isInHolder(at) ? this.#origins.of(node, module) : undefined
    return origin?.kind === 'fragment' ? { value: this.#valueOfOrigin(origin, at) } : undefined
  }

  refer(node: t.Node, module: Module): unknown {
    const key = isMember(node) ? literalKey(node) : undefined
    const root = key === undefined ? node : unwrap((node as Member).object)
    const binding = module.bindings.get(root)
    if (!binding?.topLevel || (!isConstant(binding, module) && binding.kind !== 'import')) return undefined
    if (this.#isTooEarly(root, binding, module)) return undefined

    const { graph } = this.#origins
    let source = binding.kind === 'import' ? findImport(graph, binding, module) : undefined
    if (key !== undefined) {
      const owner = this.#origins.ofBinding(binding, module)
      if (owner?.kind === 'namespace' && !owner.slots) source = findExport(graph, owner, key)
      else if (binding.declaration.type !== 'ImportNamespaceSpecifier') return undefined
    }
    return source?.kind === 'expression' && isAssignable(source)
      ? undefined
      : this.references.standInFor({ node, module })
  }

  /** For `namespace.name`, where the namespace is a JSON file's. */
  #readJsonExport(at: Located<Member>): { value: unknown } | undefined {
    const { node, module } = at
    const binding = module.bindings.get(unwrap(node.object))
    const json = binding?.kind === 'import' && jsonOf(findImport(this.#origins.graph, binding, module))
    const name = literalKey(node)
    if (!json || json.name !== undefined || name === undefined) return undefined
    // By the standard, which an attribute asks for, a JSON file has only a default export.
    const { attributes } = module.parents.get(binding.declaration) as t.ImportDeclaration
    return attributes?.length && name !== 'default'
      ? undefined
      : { value: this.#valueOfJson({ ...json, name }, name, at) }
  }

  #readHeldFragment(at: Located<Member>): { value: unknown } | undefined {
    const root = rootBinding(at)
    const call = root && !this.#isTooEarly(at.node, root, at.module) && this.#heldFragments.find(at)
    if (!call) return undefined
    this.#reads.push({ node: rootOf(at.node) as t.Identifier, module: at.module })
    return { value: this.references.standInFor(at, call) }
  }

  #valueOfJson(json: JsonImport, name: string, at: Located): unknown {
    return this.#readOtherFile(json.filename, name, at, () => this.#jsonFiles.read(json, name, at))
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
    const required = requiredExport(binding, module, this.#origins)
    if (kind === 'import' || required) {
      const value = this.#valueOfImport(required ?? findImport(this.#origins.graph, binding, module), name, at)
      if (canChange(value)) this.#steadiness.checkBinding(binding, value, name, module, trustIn(value))
      return value
    }
    if (kind === 'function' ? !isEverAssigned(binding, module) : kind === 'enum' && !isEverReplaced(binding, module)) {
      return this.at({ node: declaration, module }, () =>
        declaration.type === 'TSEnumDeclaration'
          ? enumObject(this.interpreter, declaration, module)
          : this.interpreter.evaluate(declaration, { module }),
      )
    }
    if (!isConstant(binding, module) || declaration.type !== 'VariableDeclarator' || !declaration.init) {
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
    if (!canChange(value)) return value

    // Names that are destructured together may share a value.
    const siblings = patternIdentifiers(id).map((identifier) => module.bindings.get(identifier)!)
    const [doubt] = siblings.flatMap((each) => this.#steadiness.doubtAbout(each, locals.get(each), name, module) ?? [])
    if (!doubt) return value
    if (!isMadeReadOnly(unwrap(init!), module) || (value !== whole && !readOnly.has(value))) throw doubt
    for (const each of siblings) this.#steadiness.checkBinding(each, locals.get(each), name, module, 'unseen code')
    return this.#trustedPart(value, doubt)
  }

  #valueOfImport(exported: Exported | undefined, name: string, at: Located): unknown {
    const json = jsonOf(exported)
    if (json?.name !== undefined) return this.#valueOfJson(json, name, at)
    if (json) throw new Dynamic(at, 'a whole module is used as a value', 'Import the names that the call needs.')
    if (exported?.kind !== 'expression') {
      const { reason, hint } = exported?.kind === 'unseen' ? exported.cause : NO_FILE.unrelated
      const isForTest = exported?.kind === 'unseen' && exported.cause === NO_FILE.mocked
      throw new Dynamic(at, `"${name}" is imported from a module that ${reason}`, hint, { isForTest })
    }
    return this.#readOtherFile(exported.module.filename, name, at, () =>
      this.#once(exported.node, name, at, () => this.at(exported, () => this.#valueOfExport(exported, name, at))),
    )
  }

  #valueOfExport({ node, module }: Located, name: string, at: Located): unknown {
    const value = this.interpreter.evaluate(node, { module })
    this.#steadiness.checkCaptured([value], name)
    // A named constant has answered for itself; `export default […]` has not.
    const isLoose = unwrap(node).type !== 'Identifier' && canChange(value)
    if (isLoose && !isMadeReadOnly(unwrap(node), module)) {
      throw new Dynamic(at, `"${name}" is imported, and is not a primitive, frozen or "as const"`, HINTS.export)
    }
    return isLoose ? this.#trustedPart(value, exportedRefusal(node, module, name)) : value
  }

  #trustedPart(value: unknown, refusal: Dynamic): unknown {
    const trusted = withholdWritable(value, refusal)
    return trusted === value ? value : this.interpreter.budget.measure(trusted, [value], refusal.at)
  }
}

/** Whether a value is gqlfold's or a module, and so not one for the interpreter to work out. */
const isOurs = (origin: Origin | undefined): origin is Origin =>
  !!origin &&
  (isBuilding(origin) || origin.kind === 'fragment' || origin.kind === 'helper' || origin.kind === 'namespace')

/** The export that `const { name } = require(…)` or `const name = require(…).name` takes. */
function requiredExport(binding: Binding, module: Module, origins: Origins): Exported | undefined {
  const { declaration, identifier } = binding
  if (declaration.type !== 'VariableDeclarator' || !declaration.init || !isConstant(binding, module)) return undefined
  const value = unwrap(declaration.init)
  const property = module.parents.get(identifier)!
  const [source, key] =
    property.type === 'ObjectProperty' && module.parents.get(property) === declaration.id
      ? [value, literalKey(property)]
      : isMember(value) && declaration.id === identifier
        ? [unwrap(value.object), literalKey(value)]
        : []
  const loaded = source && isRequire(source, module) ? origins.of(source, module) : undefined
  return loaded?.kind === 'namespace' && key !== undefined ? findExport(origins.graph, loaded, key) : undefined
}

function isAssignable({ node, module }: Located): boolean {
  const binding = module.bindings.get(node)
  return binding?.kind === 'variable' && !isConstant(binding, module)
}

/** Follows local aliases of a fragment out to a name that the top level can see, if there is one. */
function outermostName({ node, module }: Located): Located {
  for (;;) {
    const alias = module.bindings.get(node)?.topLevel === false ? declared(node, module) : undefined
    if (!alias || (alias.type !== 'Identifier' && !isMember(alias))) return { node, module }
    node = alias
  }
}
