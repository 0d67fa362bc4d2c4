import type * as t from '@babel/types'
import { NO_FILE } from '../modules/host.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located, Module } from '../modules/module.ts'
import type { Origin } from '../recognise/origin.ts'
import { keyOf } from '../recognise/origins.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import { membersOf, protectionOf, protectionOfObject } from '../recognise/slots.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declaredFunction } from '../syntax/declared.ts'
import { isGlobal } from '../syntax/globals.ts'
import { CHANGING_METHODS } from '../syntax/list-methods.ts'
import { isCall, isMember, isPlainFunction, literalKey, unwrap, type PlainFunction } from '../syntax/nodes.ts'
import { callOf, isEverAssigned, isEverReplaced } from '../syntax/positions.ts'
import { rootBinding, rootOf } from './fragment-references.ts'

/** A function that the interpreter can run. */
export type Helper = PlainFunction | t.ObjectMethod

export const isHelper = (node: t.Node): node is Helper => isPlainFunction(node) || node.type === 'ObjectMethod'

export const parametersOf = ({ params }: Helper): t.Node[] =>
  params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')

/** gqlfold's own functions change nothing that they are given. */
const READERS = new Set(['definer', 'maker', 'helper', 'fragment'])

/** An import, what a call gives, or a parameter of a function that the file does not call. */
function comesFromElsewhere(binding: Binding, module: Module): boolean {
  const { kind, declaration } = binding
  if (isEverAssigned(binding, module)) return false
  if (declaration.type === 'VariableDeclarator') return !!declaration.init && isCall(rootOf(unwrap(declaration.init)))
  if (kind !== 'parameter') return kind === 'import'
  const named = declaration.type === 'FunctionDeclaration' ? declaration : module.parents.get(declaration)!
  const owner = 'id' in named && named.id ? module.bindings.get(named.id) : undefined
  return ![declaration, ...(owner?.references ?? [])].some((use) => callOf(use, module))
}

/** Tells what is known of the function that a value is passed to. */
export class Callees {
  readonly graph: ModuleGraph
  readonly #recogniser: Recogniser
  readonly #inlinesImports: boolean

  constructor(recogniser: Recogniser, inlinesImports: boolean) {
    this.graph = recogniser.origins.graph
    this.#recogniser = recogniser
    this.#inlinesImports = inlinesImports
  }

  isReader(callee: t.Node, module: Module): boolean {
    const origin = this.#recogniser.origins.of(callee, module)
    return !!origin && READERS.has(origin.kind) && !this.#recogniser.unsureSlot(origin)
  }

  /** The function that is certain to be called, if it gets values only through its parameters. */
  helperOf(callee: t.Node, module: Module): Located<Helper> | undefined {
    const local = declaredFunction(callee, module)
    if (local) return { node: local, module }
    const helper = this.#written(unwrap(callee), module)
    if (!helper || helper.module.reflective.has(helper.node)) return undefined
    const isCurrent = helper.module === module || (this.#inlinesImports && !this.graph.replacerOf(helper.module))
    return isCurrent ? helper : undefined
  }

  /** Whether a function is out of sight, and is not one of the built-ins that are there to change or keep a value. */
  isUnseen(expression: t.Node, module: Module): boolean {
    const callee = unwrap(expression)
    if (isMember(callee)) {
      const isWriter = ['Object', 'Reflect'].some((name) => isGlobal(callee.object, name, module))
      const method = literalKey(callee)
      if (isWriter || CHANGING_METHODS.has(method) || method === 'call' || method === 'apply') return false
    }
    const { origins } = this.#recogniser
    const origin = origins.of(isMember(callee) ? callee.object : callee, module)
    // The code of this file is in sight, even where it cannot be followed.
    if (origin && 'node' in origin && origin.module === module) return false
    const root = rootBinding({ node: callee, module })
    return !root || comesFromElsewhere(root, module)
  }

  /** Whether a function is not followed only because a test may mock its module. */
  isMocked(callee: t.Node, module: Module): boolean {
    const origin = this.#recogniser.origins.of(callee, module)
    if (origin?.kind === 'unseen') return origin.cause === NO_FILE.mocked
    const helper = this.#written(unwrap(callee), module)
    return !!helper && helper.module !== module && this.graph.replacerOf(helper.module) === 'test'
  }

  #written(callee: t.Node, module: Module): Located<Helper> | undefined {
    const { origins } = this.#recogniser
    const root = rootBinding({ node: callee, module })
    if (root && isEverReplaced(root, module)) return undefined
    const sureOrigin = (node: t.Node): Origin | undefined => {
      const origin = node.type === 'JSXIdentifier' ? root && origins.ofBinding(root, module) : origins.of(node, module)
      return origin?.slots?.some((slot) => !protectionOf(slot)) ? undefined : origin
    }
    const origin = sureOrigin(callee)
    if (origin?.kind === 'factory') return { node: origin.node as PlainFunction, module: origin.module }
    if (!isMember(callee)) return undefined
    const owner = sureOrigin(callee.object)
    if (owner?.kind !== 'object' || owner.isThis || !protectionOfObject(owner)) return undefined
    const method = membersOf(owner).get(keyOf(callee, module)!)
    return method?.type === 'ObjectMethod' && method.kind === 'method'
      ? { node: method, module: owner.module }
      : undefined
  }
}
