import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Origins } from '../recognise/origin.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { declaredFunction, isDeclaredArray, readsItself } from '../syntax/declared.ts'
import { isGlobal, isGlobalMember } from '../syntax/globals.ts'
import {
  isCall,
  isFunction,
  isMember,
  isPlainFunction,
  literalKey,
  patternIdentifiers,
  unwrap,
  type Call,
  type Member,
  type PlainFunction,
} from '../syntax/nodes.ts'
import { ancestors, callOf, isEverReplaced, isWritten, outermost } from '../syntax/positions.ts'
import { Callback, CALLBACKS, elementsOf, HOLDER, holderOf, memberOf } from './tracked.ts'
import { isData, isMutable } from './values.ts'

const READING_METHODS = new Set(['includes', 'indexOf', 'lastIndexOf', 'join'])
const COPYING_METHODS = new Set(['at', 'concat', 'flat', 'slice'])
const ITERATING_METHODS = new Set(['every', 'filter', 'find', 'findIndex', 'flatMap', 'forEach', 'map', 'some'])
const LISTING_FUNCTIONS = ['Object.values', 'Object.entries']
const READING_FUNCTIONS = ['Object.keys', 'Array.isArray', 'JSON.stringify']

/**
 * Follows a mutable value through one file, and finds a place where it may be changed.
 * A use that is not known to be harmless counts as one. Each method gives that place, or nothing.
 */
export class Escapes {
  readonly #module: Module
  readonly #origins: Origins
  readonly #trustsImporters: boolean
  readonly #followed = new Map<Binding | t.Node, Set<unknown>>()

  constructor(module: Module, origins: Origins, trustsImporters: boolean) {
    this.#module = module
    this.#origins = origins
    this.#trustsImporters = trustsImporters
  }

  ofBinding(binding: Binding, value: unknown): t.Node | undefined {
    if (!isMutable(value) || !this.#isNew(binding, value)) return undefined
    if (this.#isShared(binding) && !this.#trusts(value)) return binding.identifier
    for (const reference of binding.references) {
      const place = this.ofExpression(reference, value)
      if (place) return place
    }
    return undefined
  }

  ofExpression(expression: t.Node, value: unknown): t.Node | undefined {
    if (!isMutable(value)) return undefined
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
        const owner = ancestors(node, this.#module).find(isFunction)
        if (!owner || !isPlainFunction(owner) || owner.async || owner.generator) return node
        return this.#ofFunction(owner, value instanceof Callback ? value.returned : HOLDER)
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

  #trusts(value: unknown): boolean {
    return this.#trustsImporters && !(value instanceof Callback)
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

  /** A path that comes back to where it has been adds no use. */
  #isNew(place: Binding | t.Node, value: unknown): boolean {
    const values = this.#followed.get(place) ?? new Set()
    if (values.has(value)) return false
    this.#followed.set(place, values.add(value))
    return true
  }

  #ofFunction(node: PlainFunction, value: unknown): t.Node | undefined {
    if (!this.#isNew(node, value)) return undefined
    const binding = node.type !== 'ArrowFunctionExpression' && node.id ? this.#module.bindings.get(node.id) : undefined
    if (node.type === 'FunctionDeclaration') return binding ? this.ofBinding(binding, value) : node
    return (binding && this.ofBinding(binding, value)) ?? this.ofExpression(node, value)
  }

  #ofPattern(pattern: t.Node, value: unknown): t.Node | undefined {
    if (pattern.type === 'AssignmentPattern') return this.#ofPattern(pattern.left, value)
    const parts: [t.Node, unknown][] =
      pattern.type === 'Identifier'
        ? [[pattern, value]]
        : pattern.type === 'ObjectPattern'
          ? pattern.properties.map((part) =>
              part.type === 'ObjectProperty'
                ? [part.value, memberOf(value, literalKey(part))]
                : [part, elementsOf(value)],
            )
          : patternIdentifiers(pattern).map((identifier) => [identifier, elementsOf(value)])
    if (isMember(pattern)) return pattern
    for (const [part, partValue] of parts) {
      const binding = this.#module.bindings.get(part)
      const place =
        part.type !== 'Identifier'
          ? this.#ofPattern(part, partValue)
          : binding
            ? this.ofBinding(binding, partValue)
            : part
      if (place) return place
    }
    return undefined
  }

  #ofMember(member: Member, value: unknown): t.Node | undefined {
    if (isWritten(member, this.#module)) return member
    const key = literalKey(member)
    const call = callOf(member, this.#module)
    const isOwn = isData(value) && key !== undefined && Object.hasOwn(value, key)
    if (!call || isOwn) {
      const isTag = this.#module.parents.get(outermost(member, this.#module))?.type === 'TaggedTemplateExpression'
      return isTag ? member : this.ofExpression(member, memberOf(value, key))
    }
    if (READING_METHODS.has(key!)) return undefined
    const elements = elementsOf(value)
    if (COPYING_METHODS.has(key!)) return this.ofExpression(call, elements)
    const [argument] = call.arguments
    if (!ITERATING_METHODS.has(key!) || !argument) return member
    const isOurs = this.#origins.of(argument, this.#module)?.kind === 'function'
    if (isOurs || isGlobal(argument, 'Boolean', this.#module)) return this.ofExpression(call, elements)
    // A third parameter would be the array itself.
    const callback = declaredFunction(argument, this.#module)
    if (!callback || callback.params.length > 2 || callback.params.some((param) => param.type === 'RestElement'))
      return member
    return (callback.params[0] && this.#ofPattern(callback.params[0], elements)) ?? this.ofExpression(call, elements)
  }

  #ofCalled(call: Call, value: unknown): t.Node | undefined {
    if (!(value instanceof Callback)) return this.ofExpression(call, HOLDER)
    if (value !== value.direct) return this.ofExpression(call, value.direct)
    const args = call.arguments.slice(0, value.parameter + 1)
    const getsScope =
      args.length > value.parameter && args.every(({ type }) => type !== 'SpreadElement') && this.#isScope(args.at(-1)!)
    return getsScope ? this.ofExpression(call, value) : call
  }

  #ofArgument(call: Call, argument: t.Node, value: unknown): t.Node | undefined {
    const callee = unwrap(call.callee)
    const module = this.#module
    if (isGlobalMember(callee, 'Object.freeze', module)) return this.ofExpression(call, value)
    if (call.arguments.length === 1 && READING_FUNCTIONS.some((path) => isGlobalMember(callee, path, module)))
      return undefined
    if (LISTING_FUNCTIONS.some((path) => isGlobalMember(callee, path, module)))
      return this.ofExpression(call, elementsOf(value))
    const origin = this.#origins.of(callee, module)
    if (
      origin?.kind === 'definer' ||
      origin?.kind === 'function' ||
      origin?.kind === 'fragment' ||
      this.#isScope(callee)
    ) {
      return undefined
    }
    if (isMember(callee) && isDeclaredArray(callee.object, module)) {
      const method = literalKey(callee)
      if (method === 'concat')
        return this.ofExpression(call, Array.isArray(value) ? elementsOf(value) : holderOf(value))
      const getsElements = value instanceof Callback && value === value.direct
      if (ITERATING_METHODS.has(method!) && call.arguments.length === 1 && !getsElements) {
        return this.ofExpression(call, value instanceof Callback ? value.direct : HOLDER)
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
    const callback =
      CALLBACKS[binding.declaration.params.findIndex((param) => patternIdentifiers(param).includes(binding.identifier))]
    return !!callback && !this.#ofFunction(binding.declaration, callback)
  }
}
