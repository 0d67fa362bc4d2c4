import type * as t from '@babel/types'
import { SOURCE } from '@gqlfold/runtime/tooling'
import type { Located, Module } from '../modules/module.ts'
import { isMember, isWrapper, literalKey, unwrap, type Call, type Member } from '../syntax/nodes.ts'
import { isMadeReadOnly } from '../syntax/read-only.ts'
import type { Budget } from './budget.ts'
import { builtInOf, callBuiltIn, callStringMethod, STRING_METHODS } from './built-ins.ts'
import { Functions } from './functions.ts'
import { callListMethod, LIST_METHODS } from './list-methods.ts'
import { BINARY, canApply, isPrimitive, isTooLarge, UNARY } from './operators.ts'
import { Dynamic, unsupported } from './outcomes.ts'
import { OwnLists } from './own-lists.ts'
import { readMember } from './read-member.ts'
import { closures, data, isData, isList, leaves, ownerOf, readOnly, scopes, UNSET, type Frame } from './values.ts'
import type { Forks } from './variants/forks.ts'
import { entriesOfSpread, readableByKey, setEntry } from './variants/objects.ts'
import { certain, isChoiceOf, leavesOf, pendingOf, whole } from './variants/pending.ts'
import type { Truth } from './variants/steps.ts'

/** What lies outside the code that is being run. */
export interface Surroundings {
  /** The value of a name that no running function declares. */
  read(node: t.Identifier, module: Module): unknown
  /** The value of `namespace.name` or `schema.enum`, if the member is one of those. */
  readQualified(node: Member, module: Module): { value: unknown } | undefined
  /** The value of a call that the interpreter does not run: `require` of JSON, or a fragment in a list or an object. */
  readCall(node: Call, module: Module): { value: unknown } | undefined
  /** Something that stands for the argument of `b.__fragment(…)`, whose value is not known. */
  refer(node: t.Node, module: Module): unknown
}

/** What the rest of an optional chain gives, once a `?.` has met `null` or `undefined`. */
const CUT_SHORT = Symbol('cut short')

/** Evaluates the subset of JavaScript that docs/folding.md lists. The only values that it changes are its own lists. */
export class Interpreter {
  readonly budget: Budget
  /** Set while a call is evaluated with its run-time tests. */
  forks: Forks | undefined
  ownLists: OwnLists = new OwnLists()
  readonly #surroundings: Surroundings
  readonly #functions: Functions = new Functions(this)

  constructor(surroundings: Surroundings, budget: Budget) {
    this.budget = budget
    this.#surroundings = surroundings
  }

  /** Runs an evaluation of its own, which shares no lists and no tests with the one that is under way. */
  apart<Result>(evaluate: () => Result, forks?: Forks): Result {
    const [outerForks, outerLists] = [this.forks, this.ownLists]
    this.forks = forks
    this.ownLists = new OwnLists(forks)
    try {
      return evaluate()
    } finally {
      this.forks = outerForks
      this.ownLists = outerLists
    }
  }

  /** Evaluates an expression whose value may be left to the app, because it may only be tested. */
  carry(node: t.Node, frame: Frame): unknown {
    return this.forks ? this.forks.carry(node, frame, () => this.evaluate(node, frame)) : this.evaluate(node, frame)
  }

  truthOf(value: unknown): Truth {
    return this.forks ? this.forks.truthOf(value) : !!value
  }

  /** The value of `test ? yes() : no()`. */
  choose(test: unknown, yes: () => unknown, no: () => unknown): unknown {
    const truth = this.truthOf(test)
    if (typeof truth === 'boolean') return truth ? yes() : no()
    return this.forks!.choice(truth, ...this.forks!.sides(truth, yes, no))
  }

  evaluate(node: t.Node, frame: Frame): unknown {
    this.budget.spend(1, node, frame.module)
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value
      case 'NullLiteral':
        return null
      case 'BigIntLiteral':
        return BigInt(node.value)
      case 'TemplateLiteral':
        return node.quasis.reduce<string>((text, { value }, index) => {
          const hole = node.expressions[index]
          return this.#operate(node, frame, '+', text + value.cooked, hole ? this.evaluate(hole, frame) : '') as string
        }, '')
      case 'Identifier':
        return this.#read(node, frame)
      case 'ArrayExpression':
        return this.#literal(this.evaluateAll(node.elements, node, frame), node, frame)
      case 'ObjectExpression':
        return this.#object(node, frame)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#functions.create(node, frame)
      case 'MemberExpression':
      case 'OptionalMemberExpression':
      case 'CallExpression':
      case 'OptionalCallExpression': {
        const value = this.#leaf(node, frame) ?? this.#link(node, frame)
        return value === CUT_SHORT ? undefined : value
      }
      case 'ConditionalExpression':
        return this.choose(
          this.carry(node.test, frame),
          () => this.evaluate(node.consequent, frame),
          () => this.evaluate(node.alternate, frame),
        )
      case 'LogicalExpression':
        return this.#logical(node, frame)
      case 'BinaryExpression':
        return this.#operate(
          node,
          frame,
          node.operator,
          this.evaluate(node.left, frame),
          this.evaluate(node.right, frame),
        )
      case 'UnaryExpression':
        if (node.operator === '!')
          return this.choose(
            this.evaluate(node.argument, frame),
            () => false,
            () => true,
          )
        return this.#operate(node, frame, node.operator, this.evaluate(node.argument, frame))
      default:
        return isWrapper(node) ? this.evaluate(node.expression, frame) : unsupported(node, frame)
    }
  }

  /** Evaluates the elements of an array or the arguments of a call. */
  evaluateAll(nodes: readonly (t.Node | null)[], owner: t.Node, frame: Frame, mayBeTests = false): unknown[] {
    const values: unknown[] = []
    for (const node of nodes) {
      if (!node) return unsupported(owner, frame, 'a hole in an array')
      if (node.type !== 'SpreadElement') {
        values.push(mayBeTests ? this.carry(node, frame) : this.evaluate(node, frame))
        continue
      }
      const items = this.itemsOf(this.evaluate(node.argument, frame), node, frame, (other) =>
        isFragment(certain(other)) ? [other] : unsupported(node, frame, 'this spread'),
      )
      this.budget.spend(items.length, node, frame.module)
      for (const item of items) values.push(item)
    }
    return values
  }

  /** The items of a list, or the one item that stands for those of a choice of lists. */
  itemsOf(value: unknown, node: t.Node, frame: Frame, ofOther: (other: unknown) => unknown[]): unknown[] {
    const ofLeaf = (leaf: unknown): unknown[] => (isList(leaf) ? leaf : ofOther(leaf))
    if (pendingOf(value)?.kind !== 'choice') return ofLeaf(value)
    return [this.forks!.distribute(value, (leaf) => this.keep([...ofLeaf(leaf)], node, frame), 'items')]
  }

  /** Makes one list of a choice of lists. It is a copy, so from now on neither it nor they may be changed. */
  asList(value: unknown, node: t.Node, frame: Frame): unknown {
    if (!isChoiceOf(value)) return value
    const copy = this.keep(this.itemsOf(value, node, frame, certain as () => never), node, frame)
    for (const list of [copy, ...leavesOf(value)]) this.ownLists.noteCopied(list as object)
    return copy
  }

  /** The runtime takes a choice of selections, as lists or as callbacks, and no other value that depends on a test. */
  forRuntime(values: unknown[], node: t.Node, frame: Frame): unknown[] {
    const { forks } = this
    if (!forks) return values
    return whole(values).map((value) =>
      isChoiceOf(value, (leaf) => closures.has(leaf as object))
        ? (...params: unknown[]) =>
            forks.distribute(value, (callback) => Reflect.apply(callback as () => unknown, undefined, params))
        : certain(this.asList(value, node, frame)),
    )
  }

  keyOf(node: Member | t.ObjectMember, frame: Frame): string {
    const key = literalKey(node) ?? this.evaluate(isMember(node) ? node.property : node.key, frame)
    return isPrimitive(certain(key)) ? String(key) : unsupported(node, frame, 'an object as a key')
  }

  /** Marks an array or an object as the interpreter's own. */
  keep<Value extends object>(value: Value, node: t.Node, { module }: Frame): Value {
    data.add(value)
    if (Array.isArray(value)) this.ownLists.add(value)
    else if (this.forks) readableByKey(value as Record<string, unknown>, this.forks)
    return this.budget.measure(value, Array.isArray(value) ? value : Object.values(value), { node, module })
  }

  /** Calls into the runtime, and gives its refusal a place in the source. */
  callRuntime(call: () => unknown, parts: readonly unknown[], at: Located): unknown {
    for (const part of parts) if (isData(part)) this.budget.spend(this.budget.sizeOf(part), at.node, at.module)
    const [result, returned] = this.#functions.lend(call, at)
    return this.budget.measure(result, parts, at, returned)
  }

  #read(node: t.Identifier, frame: Frame): unknown {
    const { module } = frame
    const binding = module.bindings.get(node)
    const owner = ownerOf(binding, frame)
    const value = owner ? owner.get(binding!) : this.apart(() => this.#surroundings.read(node, module))
    if (value === UNSET)
      throw new Dynamic({ node, module }, `"${node.name}" may be read before it is set`, 'Move its declaration up.')
    if (!owner) this.forks?.noteRead({ node, module })
    return value
  }

  #logical({ operator, left, right }: t.LogicalExpression, frame: Frame): unknown {
    const evaluateRight = (): unknown => this.evaluate(right, frame)
    if (operator === '??') return certain(this.evaluate(left, frame)) ?? evaluateRight()
    const value = this.carry(left, frame)
    if (operator === '||') return this.choose(value, () => value, evaluateRight)
    const pending = pendingOf(value)
    return this.choose(value, evaluateRight, () => (pending ? this.forks!.falsy(pending.cause) : value))
  }

  #operate(node: t.Node, frame: Frame, operator: string, left: unknown, right?: unknown): unknown {
    const apply = (node.type === 'UnaryExpression' ? UNARY : BINARY)[operator]
    if (!apply || !canApply(operator, certain(left), certain(right)))
      return unsupported(node, frame, `"${operator}" on these values`)
    if (isTooLarge(operator, left, right)) this.budget.refuse({ node, module: frame.module })
    const result = apply(left as number, right as number)
    this.budget.spend(this.budget.sizeOf(result), node, frame.module)
    return result
  }

  #object(node: t.ObjectExpression, frame: Frame): object {
    const object: Record<string, unknown> = {}
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.evaluate(property.argument, frame)
        if (typeof spread === 'function') unsupported(property, frame, 'this spread')
        this.budget.spend(this.budget.sizeOf(spread), property, frame.module)
        for (const [key, value] of entriesOfSpread(spread, this.forks!)) setEntry(object, key, value)
      } else if (property.type === 'ObjectProperty' || property.kind === 'method') {
        const key = this.keyOf(property, frame)
        if (key === '__proto__') unsupported(property, frame, 'the key "__proto__"')
        const isMethod = property.type !== 'ObjectProperty'
        setEntry(object, key, isMethod ? this.#functions.create(property, frame) : this.carry(property.value, frame))
      } else unsupported(property, frame)
    }
    return this.#literal(object, node, frame)
  }

  #literal(value: object, node: t.Node, frame: Frame): object {
    // Nothing that is made inside a function is exported as it is written.
    if (!frame.locals && isMadeReadOnly(node, frame.module)) readOnly.add(value)
    return this.keep(value, node, frame)
  }

  /** A short cut for `b.id()`, which is most of any selection. The runtime gives an equal value for it every time. */
  #leaf(node: Member | Call, frame: Frame): unknown {
    if (node.type !== 'CallExpression' || node.arguments.length) return undefined
    const { callee } = node
    if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier') return undefined
    const binding = frame.module.bindings.get(callee.object)
    const known = leaves.get(ownerOf(binding, frame)?.get(binding!) as object)
    if (!known) return undefined
    const { name } = callee.property
    if (!known.has(name)) known.set(name, this.#call(node, frame))
    return known.get(name)
  }

  #link(node: Member | Call, frame: Frame): unknown {
    if (!isMember(node)) return this.#call(node, frame)
    const qualified = this.#qualified(node, frame)
    if (qualified) return qualified.value
    const object = this.#before(node, frame)
    if (object === CUT_SHORT) return object
    const key = this.keyOf(node, frame)
    return readMember(this.forks && isList(object) ? whole(object) : object, key, { node, module: frame.module })
  }

  /** What a member is read from, or what a call calls. */
  #before(link: Member | Call, frame: Frame): unknown {
    const node = isMember(link) ? link.object : link.callee
    const isChained = link.type.startsWith('Optional') && node.type.startsWith('Optional')
    const value = isChained ? this.#link(node as Member | Call, frame) : this.evaluate(node, frame)
    return link.optional && value == null ? CUT_SHORT : value
  }

  #qualified(node: Member, frame: Frame): { value: unknown } | undefined {
    let root = unwrap(node.object)
    while (isMember(root)) root = unwrap(root.object)
    if (root.type !== 'Identifier' || ownerOf(frame.module.bindings.get(root), frame)) return undefined
    return this.apart(() => this.#surroundings.readQualified(node, frame.module))
  }

  #call(node: Call, frame: Frame): unknown {
    const { module } = frame
    const callee = unwrap(node.callee)
    const at = { node: isMember(callee) ? callee.property : node, module }
    const known = frame.locals ? undefined : this.apart(() => this.#surroundings.readCall(node, module))
    if (known) return known.value
    const builtIn = builtInOf(callee, frame)
    if (builtIn) return callBuiltIn(this, builtIn, node, frame)

    let receiver: unknown
    let target: unknown
    let args: unknown[] | undefined
    if (isMember(callee) && !this.#qualified(callee, frame)) {
      receiver = this.asList(this.#before(callee, frame), node, frame)
      if (receiver === CUT_SHORT && node.type === 'OptionalCallExpression') return CUT_SHORT
      const key = this.keyOf(callee, frame)
      if (isList(receiver) && LIST_METHODS.has(key))
        return callListMethod({ interpreter: this, list: receiver, method: key, node, frame })
      if (typeof receiver === 'string' && STRING_METHODS.has(key))
        return callStringMethod(this, receiver, key, node, frame)
      target = readMember(isList(receiver) ? whole(receiver) : receiver, key, at)
      if (key === '__fragment' && scopes.has(receiver as object) && node.arguments.length === 1) {
        args = [this.#fragmentArgument(node.arguments[0]!, frame)]
      }
    } else target = this.#before(node, frame)
    if (target === CUT_SHORT || (node.optional && target == null)) return CUT_SHORT

    const closure = closures.get(certain(target) as object)
    const values = args ?? this.evaluateAll(node.arguments, node, frame, !!closure)
    if (typeof target !== 'function') return unsupported(node, frame, 'a call of something that is not a function')
    if (closure) return closure.invoke(whole(values))
    const apply = (given: unknown[]): unknown => {
      const known = this.forRuntime(given, node, frame)
      return this.callRuntime(() => Reflect.apply(target, receiver, known), [receiver, ...known], at)
    }
    return args && this.forks ? this.forks.distribute(args[0], (fragment) => apply([fragment])) : apply(values)
  }

  #fragmentArgument(node: t.Node, frame: Frame): unknown {
    try {
      return this.evaluate(node, frame)
    } catch (error) {
      const reference = error instanceof Dynamic && this.#surroundings.refer(unwrap(node), frame.module)
      if (reference) return reference
      throw error
    }
  }
}

const isFragment = (value: unknown): boolean => typeof value === 'function' && SOURCE in value
