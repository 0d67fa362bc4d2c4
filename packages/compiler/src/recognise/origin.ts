import type * as t from '@babel/types'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { requiredSpecifier } from '../syntax/globals.ts'
import { isCall, isMember, literalKey, nameOf, unwrap, type Call } from '../syntax/nodes.ts'
import { isEverReplaced } from '../syntax/positions.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'

const DEFINERS = ['gqfn', 'partial', 'gqp'] as const
const OPERATIONS = ['query', 'mutation', 'subscription'] as const
const METHODS = [...OPERATIONS, 'fragment'] as const

/** How many aliases, members and calls are followed from a name to the builder. */
const MAX_LINKS = 200

export type Definer = (typeof DEFINERS)[number] | (typeof METHODS)[number]

/** A node with the file that it stands in. */
export interface Located<Node extends t.Node = t.Node> {
  readonly node: Node
  readonly module: Module
}

/** A function whose calls are folded. `creation` is the call that made its builder, or its `useSchema` call. */
export interface DefinerOrigin {
  kind: 'definer'
  name: Definer
  creation?: Located<Call>
  /** Whether the builder is `createQueryBuilder`'s. */
  hasSchema?: boolean
}

/** Where a value comes from, once imports, re-exports and aliases have been followed. */
export type Origin =
  | { kind: 'library' }
  | { kind: 'namespace'; module: Module }
  | { kind: 'function'; name: 'createBuilder' | 'createQueryBuilder' | 'useSchema' | 'enumValue' | '$$' }
  | { kind: 'builder'; creation: Located<Call>; hasSchema: boolean }
  | { kind: 'arrayNotation'; creation: Located<Call> }
  | DefinerOrigin
  | { kind: 'fragment'; call: Located<Call> }

const LIBRARY: Record<string, Origin> = {
  createBuilder: { kind: 'function', name: 'createBuilder' },
  createQueryBuilder: { kind: 'function', name: 'createQueryBuilder' },
  $$: { kind: 'function', name: '$$' },
  useSchema: { kind: 'function', name: 'useSchema' },
  enumValue: { kind: 'function', name: 'enumValue' },
  $enum: { kind: 'function', name: 'enumValue' },
  gqfn: { kind: 'definer', name: 'gqfn' },
  raw: { kind: 'definer', name: 'gqfn' },
  partial: { kind: 'definer', name: 'partial' },
  gqp: { kind: 'definer', name: 'gqp' },
}

const includes = <Item extends string>(list: readonly Item[], name: string): name is Item => list.includes(name as Item)

const isVar = ({ declaration }: Binding, { parents }: Module): boolean =>
  (parents.get(declaration) as Partial<t.VariableDeclaration>).kind === 'var'

export const definesFragment = (name: Definer): boolean => name === 'fragment' || name === 'partial' || name === 'gqp'

/** What an export turns out to be: one of ours, a whole module, or an expression of the user's. */
export type Exported = Origin | ({ kind: 'expression' } & Located)

/** Recognises builders by binding, never by name. */
export class Origins {
  readonly #graph: ModuleGraph
  readonly #byBinding = new Map<Binding, Origin | undefined>()
  #depth = 0

  constructor(graph: ModuleGraph) {
    this.#graph = graph
  }

  of(expression: t.Node, module: Module): Origin | undefined {
    try {
      return ++this.#depth > MAX_LINKS ? undefined : this.#of(unwrap(expression), module)
    } finally {
      this.#depth--
    }
  }

  #of(node: t.Node, module: Module): Origin | undefined {
    if (node.type === 'Identifier') {
      const binding = module.bindings.get(node)
      return binding && this.ofBinding(binding, module)
    }
    if (isMember(node)) return this.#member(this.of(node.object, module), literalKey(node))
    if (!isCall(node)) return undefined

    const required = requiredSpecifier(node, module)
    if (required !== undefined) return this.#namespace(required, module)
    const callee = this.of(node.callee, module)
    if (callee?.kind === 'definer')
      return definesFragment(callee.name) ? { kind: 'fragment', call: { node, module } } : undefined
    if (callee?.kind !== 'function') return undefined
    const creation = { node, module }
    if (callee.name === 'useSchema') return { kind: 'arrayNotation', creation }
    const hasSchema = callee.name === 'createQueryBuilder'
    return hasSchema || callee.name === 'createBuilder' ? { kind: 'builder', creation, hasSchema } : undefined
  }

  ofBinding(binding: Binding, module: Module): Origin | undefined {
    if (!this.#byBinding.has(binding)) {
      // A binding that leads back to itself, as in an import cycle, has no origin.
      this.#byBinding.set(binding, undefined)
      const origin = this.#declared(binding, module)
      // Until it is set, a `var` is `undefined`, which a selection drops without an error.
      const mayBeUnset = origin?.kind === 'fragment' && isVar(binding, module)
      this.#byBinding.set(binding, origin && !mayBeUnset && !isEverReplaced(binding, module) ? origin : undefined)
    }
    return this.#byBinding.get(binding)
  }

  /** What an import specifier stands for. */
  imported({ declaration }: Binding, module: Module): Exported | undefined {
    const { source } = module.parents.get(declaration) as t.ImportDeclaration
    const namespace = this.#namespace(source.value, module)
    if (declaration.type === 'ImportNamespaceSpecifier') return namespace
    return this.exported(namespace, declaration.type === 'ImportSpecifier' ? nameOf(declaration.imported) : 'default')
  }

  exported(namespace: Origin | undefined, name: string, visited = new Set<string>()): Exported | undefined {
    if (namespace?.kind === 'library') return Object.hasOwn(LIBRARY, name) ? LIBRARY[name] : undefined
    if (namespace?.kind !== 'namespace') return undefined
    const { module } = namespace
    const key = `${module.filename}\0${name}`
    if (visited.has(key) || module.opaque) return undefined
    visited.add(key)

    const own = module.exports.get(name)
    if (own && 'expression' in own) return { kind: 'expression', node: own.expression, module }
    if (own) {
      const target = this.#namespace(own.specifier, module)
      return own.name === '*' ? target : this.exported(target, own.name, visited)
    }
    for (const specifier of name === 'default' ? [] : module.starExports) {
      const found = this.exported(this.#namespace(specifier, module), name, visited)
      if (found) return found
    }
    return undefined
  }

  #follow(exported: Exported | undefined): Origin | undefined {
    return exported?.kind === 'expression' ? this.of(exported.node, exported.module) : exported
  }

  #namespace(specifier: string, importer: Module): Origin | undefined {
    if (specifier === 'gqlfold') return { kind: 'library' }
    const module = specifier.startsWith('gqlfold/') ? undefined : this.#graph.load(specifier, importer)
    return module && { kind: 'namespace', module }
  }

  #member(object: Origin | undefined, key: string | undefined): Origin | undefined {
    if (key === undefined) return undefined
    if (object?.kind === 'builder')
      return includes(METHODS, key) ? { ...object, kind: 'definer', name: key } : undefined
    if (object?.kind === 'arrayNotation')
      return key === 'enum'
        ? LIBRARY.enumValue
        : includes(DEFINERS, key)
          ? { ...object, kind: 'definer', name: key }
          : undefined
    return this.#follow(this.exported(object, key))
  }

  #declared(binding: Binding, module: Module): Origin | undefined {
    const { declaration, identifier } = binding
    if (binding.kind === 'import') return this.#follow(this.imported(binding, module))
    if (declaration.type !== 'VariableDeclarator' || !declaration.init || binding.kind === 'other') return undefined
    if (declaration.id === identifier) return this.of(declaration.init, module)
    const property = module.parents.get(identifier)
    return property?.type === 'ObjectProperty' && module.parents.get(property) === declaration.id
      ? this.#member(this.of(declaration.init, module), literalKey(property))
      : undefined
  }
}
