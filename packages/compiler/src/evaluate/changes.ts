import type * as t from '@babel/types'
import { exportableOf, usesOfExport, type Exportable } from '../modules/imported-as.ts'
import type { Module } from '../modules/module.ts'
import { keyOf } from '../recognise/origins.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isChangedInMarkup } from '../syntax/components/markup-writes.ts'
import { isMarkupUse } from '../syntax/components/parse-component.ts'
import { declaredFunction, isDeclaredArray, readsItself } from '../syntax/declared.ts'
import { isGlobal, isGlobalMember } from '../syntax/globals.ts'
import {
  CHANGING_METHODS,
  COPYING_METHODS,
  ITERATING_METHODS,
  READING_METHODS,
  REDUCING_METHODS,
} from '../syntax/list-methods.ts'
import { isCall, isMember, literalKey, patternIdentifiers, unwrap, type Call, type Member } from '../syntax/nodes.ts'
import { callOf, isEverReplaced, isWritten, outermost, runnerOf } from '../syntax/positions.ts'
import { isCastToWritable } from '../syntax/read-only.ts'
import { isHelper, parametersOf, type Callees, type Helper } from './callees.ts'
import { isUsedAsScope } from './is-used-as-scope.ts'
import type { Searches } from './searches.ts'
import {
  callbackOn,
  elementOf,
  elementsOf,
  hasOwn,
  holderOf,
  memberOf,
  resultOf,
  resultOfMethod,
  returning,
  type Tracked,
  type Way,
} from './tracked.ts'

const LISTING_FUNCTIONS = ['Object.values', 'Object.fromEntries', 'Array.from']
const READING_FUNCTIONS = ['Object.keys', 'Array.isArray', 'JSON.stringify']

/** Who is taken not to change a value: nobody, the modules that import it, or any code that cannot be seen. */
export type Trust = 'nobody' | 'importers' | 'unseen code'

/** What the searches of all files have in common. */
export interface Inquiry {
  readonly trust: Trust
  readonly callees: Callees
  readonly searches: Searches<Binding | t.Node, Tracked, t.Node>
  changesIn(module: Module): Changes
}

/**
 * Follows a mutable value through one file, and into the helpers that it calls, and finds a place in that file where it
 * may be changed. A use that is not known to be harmless counts as one. Each method gives that place, or nothing.
 */
export class Changes {
  readonly #module: Module
  readonly #inquiry: Inquiry
  readonly #exported: ReadonlySet<t.Node>

  constructor(module: Module, inquiry: Inquiry) {
    this.#module = module
    this.#inquiry = inquiry
    this.#exported = new Set(
      [...module.exports.values()].flatMap((each) => ('expression' in each ? each.expression : [])),
    )
  }

  ofBinding(binding: Binding, value: Tracked | undefined): t.Node | undefined {
    if (!value) return undefined
    return this.#inquiry.searches.from(binding, value, () => {
      if (this.#isShared(binding) && this.#mayImporterChange(binding, value)) return binding.identifier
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
    if (isMarkupUse(node)) {
      const isChanged = isChangedInMarkup((node as t.Identifier).name, this.#module.component!)
      return isChanged ? node : this.#ofHandedOver(node, value)
    }
    if (isWritten(node, this.#module) || readsItself(expression, this.#module)) return node
    if (this.#exported.has(node)) {
      return this.#mayImporterChange(exportableOf({ node, module: this.#module }), value) ? node : undefined
    }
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
        return container.type === 'NewExpression'
          ? this.#ofHandedOver(node, elements)
          : this.ofExpression(container, elements)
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
        if (!owner || !isHelper(owner) || owner.async || owner.generator) return node
        return this.#ofFunction(owner, returning(value))
      }
      case 'ForOfStatement': {
        const { left } = parent
        return this.#ofPattern(left.type === 'VariableDeclaration' ? left.declarations[0]!.id : left, elementOf(value))
      }
      case 'NewExpression':
        if (parent.callee === node) return value.kind === 'way' ? undefined : node
        if (isGlobal(parent.callee, 'Set', this.#module) && !elementsOf(value)) return undefined
        return this.#inquiry.callees.isUnseen(parent.callee, this.#module) ? this.#ofHandedOver(node, value) : node
      case 'JSXExpressionContainer':
        return this.#ofHandedOver(node, value) ?? (this.#mayComponentChange(parent, value) ? node : undefined)
      case 'JSXSpreadAttribute':
      case 'JSXOpeningElement':
      case 'JSXClosingElement':
      case 'JSXMemberExpression':
      case 'ExportDefaultDeclaration':
        return this.#ofHandedOver(node, value)
      case 'TemplateLiteral':
        return parents.get(parent)?.type === 'TaggedTemplateExpression' ? node : undefined
      case 'BinaryExpression':
        return parent.operator === 'instanceof' ? node : undefined
      case 'UnaryExpression':
      case 'IfStatement':
      case 'SwitchStatement':
      case 'ForInStatement':
      case 'ExpressionStatement':
        return undefined
      default:
        return node
    }
  }

  /** Importers that are trusted are not looked at, apart from the file that is being folded. */
  #mayImporterChange(exported: Exportable, value: Tracked): boolean {
    const { trust, callees, changesIn } = this.#inquiry
    if (value.kind === 'callback' ? !value.isEvident : trust === 'nobody') return true
    const { entry } = callees.graph
    if (entry === this.#module) return false
    return usesOfExport(callees.graph, entry, exported).some((use) => changesIn(entry).ofExpression(use, value))
  }

  /** For a place where a value goes to code that cannot be seen. A cast shows that its type no longer protects it. */
  #ofHandedOver(node: t.Node, value: Tracked): t.Node | undefined {
    const isProtected = value.kind === 'way' || (value.kind !== 'callback' && !isCastToWritable(node))
    return this.#inquiry.trust === 'unseen code' && isProtected ? undefined : node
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

  #ofFunction(node: Helper, value: Tracked): t.Node | undefined {
    return this.#inquiry.searches.from(node, value, () => {
      if (node.type === 'ObjectMethod') return this.ofExpression(this.#module.parents.get(node)!, holderOf(value))
      const binding =
        node.type !== 'ArrowFunctionExpression' && node.id ? this.#module.bindings.get(node.id) : undefined
      if (node.type === 'FunctionDeclaration' && binding) return this.ofBinding(binding, value)
      return (binding && this.ofBinding(binding, value)) ?? this.ofExpression(node, value)
    })
  }

  #ofPattern(pattern: t.Node, value: Tracked | undefined): t.Node | undefined {
    if (!value) return undefined
    if (pattern.type === 'AssignmentPattern') return this.#ofPattern(pattern.left, value)
    if (pattern.type === 'Identifier') {
      const binding = this.#module.bindings.get(pattern)
      return binding ? this.ofBinding(binding, value) : pattern
    }
    if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern') return pattern
    for (const part of pattern.type === 'ObjectPattern' ? pattern.properties : pattern.elements) {
      const place =
        part?.type === 'ObjectProperty'
          ? this.#ofPattern(part.value, memberOf(value, literalKey(part)))
          : part?.type === 'RestElement'
            ? this.#ofPattern(part.argument, elementsOf(value))
            : part && this.#ofPattern(part, elementOf(value))
      if (place) return place
    }
    return undefined
  }

  #ofMember(member: Member, value: Tracked): t.Node | undefined {
    const key = keyOf(member, this.#module)
    if (value.kind === 'way' && isBeside(value, member, key)) return undefined
    if (isWritten(member, this.#module)) return member
    const call = callOf(member, this.#module)
    if (!call || hasOwn(value, key) || (value.kind === 'way' && key === value.key)) {
      const isTag = this.#module.parents.get(outermost(member, this.#module))?.type === 'TaggedTemplateExpression'
      return isTag ? member : this.ofExpression(member, memberOf(value, key))
    }
    if (READING_METHODS.has(key)) return undefined
    const [callback] = call.arguments
    if (COPYING_METHODS.has(key) || (key === 'toSorted' && !callback))
      return this.ofExpression(call, resultOfMethod(key!, value))
    if (callback && (ITERATING_METHODS.has(key) || REDUCING_METHODS.has(key) || key === 'toSorted')) {
      if (this.#mayCallbackChange(callback, key!, elementOf(value))) return member
      // What a function of this file returns is followed from there.
      const isFollowed = this.#inquiry.trust !== 'unseen code' && !!declaredFunction(callback, this.#module)
      const isMade = key === 'map' || key === 'flatMap' || (REDUCING_METHODS.has(key) && call.arguments.length > 1)
      return isFollowed && isMade ? undefined : this.ofExpression(call, resultOfMethod(key!, value))
    }
    // A method of an object of helpers may be the very function that is followed.
    return value.kind === 'callback' && !CHANGING_METHODS.has(key) ? this.#ofCalled(call, value) : member
  }

  #mayCallbackChange(callback: t.Node, method: string, elements: Tracked | undefined): boolean {
    const { callees, changesIn } = this.#inquiry
    if (callees.isReader(callback, this.#module) || isGlobal(callback, 'Boolean', this.#module)) return false
    const helper = callees.helperOf(callback, this.#module)
    if (!helper) {
      const isTrusted = this.#inquiry.trust === 'unseen code' && elements?.kind !== 'callback'
      return !isTrusted || !callees.isUnseen(callback, this.#module)
    }
    const parameters = parametersOf(helper.node)
    // The parameter after the index would be the array itself.
    const taken = ITERATING_METHODS.has(method) ? 1 : 2
    if (parameters.length > taken + 1 || parameters.some(({ type }) => type === 'RestElement')) return true
    return parameters.slice(0, taken).some((each) => changesIn(helper.module).#ofPattern(each, elements))
  }

  /** Follows a prop into a component that is a plain function of the project. */
  #mayComponentChange(container: t.JSXExpressionContainer, value: Tracked): boolean {
    const { callees, changesIn, searches } = this.#inquiry
    const attribute = this.#module.parents.get(container)!
    if (attribute.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier' || value.kind !== 'value')
      return false
    const element = this.#module.parents.get(attribute) as t.JSXOpeningElement
    const component = callees.helperOf(element.name, this.#module)
    const [props] = component ? parametersOf(component.node) : []
    const way: Way = { kind: 'way', key: attribute.name.name, rest: value }
    return !!props && !!searches.from(container, value, () => changesIn(component!.module).#ofPattern(props, way))
  }

  #ofCalled(call: Call, value: Tracked): t.Node | undefined {
    if (value.kind === 'way') return undefined
    if (value.kind !== 'callback' || value.isReturned) return this.ofExpression(call, resultOf(value))
    const args = call.arguments.slice(0, value.parameter + 1)
    const isPassed = args.length > value.parameter && args.every(({ type }) => type !== 'SpreadElement')
    return isPassed && this.#isScope(args.at(-1)!, value.isEvident) ? this.ofExpression(call, value) : call
  }

  #ofArgument(call: Call, argument: t.Node, value: Tracked): t.Node | undefined {
    const callee = unwrap(call.callee)
    const module = this.#module
    const { callees, changesIn } = this.#inquiry
    const isOneOf = (paths: string[]): boolean =>
      call.arguments.length === 1 && paths.some((path) => isGlobalMember(callee, path, module))
    if (isGlobalMember(callee, 'Object.freeze', module)) return this.ofExpression(call, value)
    if (isOneOf(READING_FUNCTIONS)) return undefined
    if (isOneOf(['Object.entries'])) return this.ofExpression(call, resultOfMethod('entries', value))
    if (isOneOf(LISTING_FUNCTIONS)) return this.ofExpression(call, elementsOf(value))
    if (callees.isReader(callee, module) || this.#isScope(callee, false)) return undefined
    if (isMember(callee) && isDeclaredArray(callee.object, module)) {
      const method = literalKey(callee)
      if (method === 'concat')
        return this.ofExpression(
          call,
          value.kind === 'value' && Array.isArray(value.value) ? elementsOf(value) : holderOf(value),
        )
      const getsElements = value.kind === 'callback' && !value.isReturned
      if (ITERATING_METHODS.has(method) && call.arguments.length === 1 && !getsElements) {
        return this.ofExpression(call, resultOf(value))
      }
    }
    const helper = callees.helperOf(callee, module)
    if (!helper) return callees.isUnseen(callee, module) ? this.#ofHandedOver(argument, value) : argument
    const index = call.arguments.indexOf(argument as t.Expression)
    if (call.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return argument
    const parameters = parametersOf(helper.node)
    const last = parameters[Math.min(index, parameters.length - 1)]
    const changes = changesIn(helper.module)
    const place =
      last?.type === 'RestElement'
        ? changes.#ofPattern(last.argument, holderOf(value))
        : parameters[index] && changes.#ofPattern(parameters[index], value)
    return place && helper.module !== module ? argument : place
  }

  /** Whether an expression is `b` or `$`, or something of theirs such as `b.books().directive`. */
  #isScope(expression: t.Node, isEvident: boolean): boolean {
    let node = unwrap(expression)
    while (isMember(node) || isCall(node)) node = unwrap(isMember(node) ? node.object : node.callee)
    const binding = this.#module.bindings.get(node)
    if (binding?.kind !== 'parameter' || !isHelper(binding.declaration) || isEverReplaced(binding, this.#module))
      return false
    // With a default, it is something else wherever the runtime passes nothing.
    if (this.#module.parents.get(binding.identifier)?.type === 'AssignmentPattern') return false
    const parameter = parametersOf(binding.declaration).findIndex((param) =>
      patternIdentifiers(param).includes(binding.identifier),
    )
    const callback = callbackOn(parameter, isEvident || isUsedAsScope(binding, this.#module))
    return !this.#ofFunction(binding.declaration, callback)
  }
}

/** Whether a member leaves the way to a fragment alone, as `Card.displayName = …` does, or is what lays it. */
const isBeside = (way: Way, member: Member, key: string | undefined): boolean =>
  member === way.setAt ||
  (key !== undefined && key !== way.key && key !== 'length' && key !== 'prototype' && !(key in Array.prototype))
