import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Recogniser } from '../recognise/recogniser.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declaredFunction, isDeclaredArray, readsItself } from '../syntax/declared.ts'
import { isGlobal, isGlobalMember } from '../syntax/globals.ts'
import {
  isCall,
  isMember,
  isPlainFunction,
  literalKey,
  patternIdentifiers,
  unwrap,
  type Call,
  type Member,
  type PlainFunction,
} from '../syntax/nodes.ts'
import { callOf, isEverReplaced, isWritten, outermost, runnerOf } from '../syntax/positions.ts'
import { Searches } from './searches.ts'
import { callbackOn, elementsOf, hasOwn, holderOf, memberOf, resultOf, returning, type Tracked } from './tracked.ts'

/** gqlfold's own functions change nothing that they are given. */
const READERS = new Set(['definer', 'maker', 'helper', 'fragment'])
const READING_METHODS = new Set(['includes', 'indexOf', 'lastIndexOf', 'join'])
const COPYING_METHODS = new Set(['at', 'concat', 'flat', 'slice'])
const ITERATING_METHODS = new Set(['every', 'filter', 'find', 'findIndex', 'flatMap', 'forEach', 'map', 'some'])
const LISTING_FUNCTIONS = ['Object.values', 'Object.entries']
const READING_FUNCTIONS = ['Object.keys', 'Array.isArray', 'JSON.stringify']

/**
 * Follows a mutable value through one file, and finds a place where it may be changed.
 * A use that is not known to be harmless counts as one. Each method gives that place, or nothing.
 */
export class Changes {
  readonly #module: Module
  readonly #recogniser: Recogniser
  readonly #trustsImporters: boolean
  readonly #searches = new Searches<Binding | t.Node, Tracked, t.Node>()

  constructor(module: Module, recogniser: Recogniser, trustsImporters: boolean) {
    this.#module = module
    this.#recogniser = recogniser
    this.#trustsImporters = trustsImporters
  }

  ofBinding(binding: Binding, value: Tracked | undefined): t.Node | undefined {
    if (!value) return undefined
    return this.#searches.from(binding, value, () => {
      if (this.#isShared(binding) && !this.#trusts(value)) return binding.identifier
      for (const reference of binding.references) {
        const place = this.ofExpression(reference, value)
        if (place) return place
      }
      return undefined
    })
  }

  ofExpression(expression: t.Node, value: Tracked | undefined): t.Node | undefined {
    if (!value) return undefined
    const { parents } = this.#module
    const node = outermost(expression, this.#module)
    const parent = parents.get(node)!
    if (isWritten(node, this.#module) || readsItself(expression, this.#module)) return node
    if (isMember(parent)) return parent.object === node ? this.#ofMember(parent, value) : undefined
    if (isCall(parent))
      return parent.callee === node ? this.#ofCalled(parent, value) : this.#ofArgument(parent, node, value)

    switch (parent.type) {
      case 'ArrayExpression':
        return this.ofExpression(parent, holderOf(value))
      case 'ObjectProperty':
        return parent.value === node ? this.ofExpression(parents.get(parent)!, holderOf(value)) : undefined
      case 'SpreadElement': {
        const container = parents.get(parent)!
        const elements = elementsOf(value)
        if (!elements) return undefined
        if (isCall(container)) return this.#ofArgument(container, parent, elements)
        return container.type === 'NewExpression' ? node : this.ofExpression(container, elements)
      }
      case 'ConditionalExpression':
        return parent.test === node ? undefined : this.ofExpression(parent, value)
      case 'LogicalExpression':
        return this.ofExpression(parent, value)
      case 'VariableDeclarator':
        return this.#ofPattern(parent.id, value)
      case 'AssignmentPattern':
        return parents.get(parent)?.type === 'TSParameterProperty' ? node : this.#ofPattern(parent.left, value)
      case 'ReturnStatement':
      case 'ArrowFunctionExpression': {
        const owner = runnerOf(node, this.#module)
        if (!owner || !isPlainFunction(owner) || owner.async || owner.generator) return node
        return this.#ofFunction(owner, returning(value))
      }
      case 'ForOfStatement':
        return elementsOf(value) ? node : undefined
      case 'ExportSpecifier':
      case 'ExportDefaultDeclaration':
        return this.#trusts(value) ? undefined : node
      case 'TemplateLiteral':
        return parents.get(parent)?.type === 'TaggedTemplateExpression' ? node : undefined
      case 'BinaryExpression':
        return parent.operator === 'instanceof' ? node : undefined
      case 'UnaryExpression':
      case 'IfStatement':
      case 'ForInStatement':
      case 'ExpressionStatement':
        return undefined
      default:
        return node
    }
  }

  #trusts(value: Tracked): boolean {
    return this.#trustsImporters && value.kind !== 'callback'
  }

  /** Whether code outside this file, or outside a namespace in it, can name a binding. */
  #isShared(binding: Binding): boolean {
    const { parents, exportedInPlace } = this.#module
    const statement = parents.get(binding.declaration)!
    return (
      exportedInPlace.has(binding) ||
      ([statement, parents.get(statement)].some((node) => node?.type === 'ExportNamedDeclaration') &&
        binding.kind !== 'parameter')
    )
  }

  #ofFunction(node: PlainFunction, value: Tracked): t.Node | undefined {
    return this.#searches.from(node, value, () => {
      const binding =
        node.type !== 'ArrowFunctionExpression' && node.id ? this.#module.bindings.get(node.id) : undefined
      if (node.type === 'FunctionDeclaration') return binding ? this.ofBinding(binding, value) : node
      return (binding && this.ofBinding(binding, value)) ?? this.ofExpression(node, value)
    })
  }

  #ofPattern(pattern: t.Node, value: Tracked | undefined): t.Node | undefined {
    if (!value) return undefined
    if (pattern.type === 'AssignmentPattern') return this.#ofPattern(pattern.left, value)
    if (isMember(pattern)) return pattern
    if (pattern.type === 'Identifier') {
      const binding = this.#module.bindings.get(pattern)
      return binding ? this.ofBinding(binding, value) : pattern
    }
    for (const part of pattern.type === 'ObjectPattern' ? pattern.properties : patternIdentifiers(pattern)) {
      const place =
        part.type === 'ObjectProperty'
          ? this.#ofPattern(part.value, memberOf(value, literalKey(part)))
          : this.#ofPattern(part, elementsOf(value))
      if (place) return place
    }
    return undefined
  }

  #ofMember(member: Member, value: Tracked): t.Node | undefined {
    if (isWritten(member, this.#module)) return member
    const key = literalKey(member)
    const call = callOf(member, this.#module)
    if (!call || hasOwn(value, key)) {
      const isTag = this.#module.parents.get(outermost(member, this.#module))?.type === 'TaggedTemplateExpression'
      return isTag ? member : this.ofExpression(member, memberOf(value, key))
    }
    if (READING_METHODS.has(key!)) return undefined
    const elements = elementsOf(value)
    if (COPYING_METHODS.has(key!)) return this.ofExpression(call, elements)
    const [argument] = call.arguments
    if (!ITERATING_METHODS.has(key!) || !argument) return member
    const isOurs = this.#recogniser.origins.of(argument, this.#module)?.kind === 'helper'
    if (isOurs || isGlobal(argument, 'Boolean', this.#module)) return this.ofExpression(call, elements)
    // A third parameter would be the array itself.
    const callback = declaredFunction(argument, this.#module)
    if (!callback || callback.params.length > 2 || callback.params.some((param) => param.type === 'RestElement'))
      return member
    return (callback.params[0] && this.#ofPattern(callback.params[0], elements)) ?? this.ofExpression(call, elements)
  }

  #ofCalled(call: Call, value: Tracked): t.Node | undefined {
    if (value.kind !== 'callback' || value.isReturned) return this.ofExpression(call, resultOf(value))
    const args = call.arguments.slice(0, value.parameter + 1)
    const getsScope =
      args.length > value.parameter && args.every(({ type }) => type !== 'SpreadElement') && this.#isScope(args.at(-1)!)
    return getsScope ? this.ofExpression(call, value) : call
  }

  #ofArgument(call: Call, argument: t.Node, value: Tracked): t.Node | undefined {
    const callee = unwrap(call.callee)
    const module = this.#module
    if (isGlobalMember(callee, 'Object.freeze', module)) return this.ofExpression(call, value)
    if (call.arguments.length === 1 && READING_FUNCTIONS.some((path) => isGlobalMember(callee, path, module)))
      return undefined
    if (LISTING_FUNCTIONS.some((path) => isGlobalMember(callee, path, module)))
      return this.ofExpression(call, elementsOf(value))
    const origin = this.#recogniser.origins.of(callee, module)
    const isOurs = origin && READERS.has(origin.kind) && !this.#recogniser.unsureSlot(origin)
    if (isOurs || this.#isScope(callee)) return undefined
    if (isMember(callee) && isDeclaredArray(callee.object, module)) {
      const method = literalKey(callee)
      if (method === 'concat')
        return this.ofExpression(
          call,
          value.kind === 'value' && Array.isArray(value.value) ? elementsOf(value) : holderOf(value),
        )
      const getsElements = value.kind === 'callback' && !value.isReturned
      if (ITERATING_METHODS.has(method!) && call.arguments.length === 1 && !getsElements) {
        return this.ofExpression(call, resultOf(value))
      }
    }
    const helper = declaredFunction(callee, module)
    const index = call.arguments.indexOf(argument as t.Expression)
    if (!helper || call.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return argument
    const parameters = helper.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this')
    const parameter = parameters[Math.min(index, parameters.length - 1)]
    if (parameter?.type === 'RestElement') return this.#ofPattern(parameter.argument, holderOf(value))
    return parameters[index] && this.#ofPattern(parameters[index], value)
  }

  /** Whether an expression is `b` or `$`, or something of theirs such as `b.books().directive`. */
  #isScope(expression: t.Node): boolean {
    let node = unwrap(expression)
    while (isMember(node) || isCall(node)) node = unwrap(isMember(node) ? node.object : node.callee)
    const binding = this.#module.bindings.get(node)
    if (binding?.kind !== 'parameter' || !isPlainFunction(binding.declaration) || isEverReplaced(binding, this.#module))
      return false
    // With a default, it is something else wherever the runtime passes nothing.
    if (this.#module.parents.get(binding.identifier)?.type === 'AssignmentPattern') return false
    const parameter = binding.declaration.params.findIndex((param) =>
      patternIdentifiers(param).includes(binding.identifier),
    )
    return !this.#ofFunction(binding.declaration, callbackOn(parameter))
  }
}
