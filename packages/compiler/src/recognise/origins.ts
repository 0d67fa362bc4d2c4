import type * as t from '@babel/types'
import { findExport, findImport, MAX_LINKS, type Exported, type LibraryName } from '../modules/find-export.ts'
import { NO_FILE, type NoFile } from '../modules/host.ts'
import { unseen, type ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { importedSpecifier, isDynamicImport, isGlobalMember, isRequire, requiredSpecifier } from '../syntax/globals.ts'
import { declared } from '../syntax/declared.ts'
import { isSetFromOutside } from '../syntax/is-constant.ts'
import {
  isCall,
  isMember,
  isPlainFunction,
  literalKey,
  literalText,
  unwrap,
  type Call,
  type Member,
  type PlainFunction,
} from '../syntax/nodes.ts'
import { isEverAssigned, isEverReplaced, outermost, ownerOfThis, runsBefore } from '../syntax/positions.ts'
import { resultOf } from './factories.ts'
import { ARRAY_DEFINERS, BUILDER_METHODS, definesFragment, isHolder, type Origin, type Slot } from './origin.ts'
import { privateSlotOf, slotOf } from './slots.ts'

const LIBRARY: Record<LibraryName, Origin> = {
  createBuilder: { kind: 'maker', name: 'createBuilder' },
  createQueryBuilder: { kind: 'maker', name: 'createQueryBuilder' },
  useSchema: { kind: 'maker', name: 'useSchema' },
  $$: { kind: 'helper', name: '$$' },
  enumValue: { kind: 'helper', name: 'enumValue' },
  $enum: { kind: 'helper', name: 'enumValue' },
  gqfn: { kind: 'definer', name: 'gqfn' },
  raw: { kind: 'definer', name: 'gqfn' },
  partial: { kind: 'definer', name: 'partial' },
  gqp: { kind: 'definer', name: 'gqp' },
}

const TOO_FAR: NoFile = {
  reason: `is past the limit of ${MAX_LINKS} aliases, members and calls`,
  hint: 'Import the builder directly.',
}

const includes = <Item extends string>(list: readonly Item[], name: string): name is Item => list.includes(name as Item)

/** An origin that also rests on these slots. */
function through(slots: readonly Slot[] | undefined, origin: Origin | undefined): Origin | undefined {
  if (!slots || !origin) return origin
  return { ...origin, slots: [...new Set([...slots, ...(origin.slots ?? [])])] }
}

/** The name in `a.name`, `a['name']` or `a[KEY]`, where `KEY` is a constant string. */
export function keyOf(node: Member | t.ObjectProperty, module: Module): string | undefined {
  const key = isMember(node) ? node.property : node.key
  return literalKey(node) ?? (node.computed ? literalText(declared(key, module)) : undefined)
}

/** Tells what an expression stands for, by binding and never by name. It gives nothing where that cannot be proved. */
export class Origins {
  readonly graph: ModuleGraph
  readonly #known = new Map<Binding | t.Node, Origin | undefined>()
  #depth = 0

  constructor(graph: ModuleGraph) {
    this.graph = graph
  }

  of(expression: t.Node, module: Module): Origin | undefined {
    const node = unwrap(expression)
    if (node.type !== 'Identifier') return this.#once(node, () => this.#ofExpression(node, module))
    const binding = module.bindings.get(node)
    return binding && !runsBefore(node, binding, module) ? this.ofBinding(binding, module) : undefined
  }

  ofBinding(binding: Binding, module: Module): Origin | undefined {
    return this.#once(binding, () => {
      const origin = this.ofDeclared(binding, module)
      return origin && keepsItsValue(binding, origin, module) ? origin : undefined
    })
  }

  ofExported(exported: Exported | undefined): Origin | undefined {
    if (exported?.kind === 'libraryName') return LIBRARY[exported.name]
    return exported?.kind === 'expression' ? this.of(exported.node, exported.module) : exported
  }

  member(object: Origin | undefined, key: string | undefined): Origin | undefined {
    if (object?.kind === 'unseen') return object
    return object && key !== undefined ? through(object.slots, this.#member(object, key)) : undefined
  }

  inSlot(slot: Slot | undefined): Origin | undefined {
    return slot?.node.value ? this.#heldValue(slot.node.value, slot.module, [slot]) : undefined
  }

  /** What a function of the user's returns. */
  returned(factory: PlainFunction, module: Module): Origin | undefined {
    const result = resultOf(factory)
    return result && this.#heldValue(result, module)
  }

  /** The output refers to a fragment by its name, so one that a holder gives is not followed. */
  #heldValue(expression: t.Node, module: Module, slots?: Slot[]): Origin | undefined {
    const origin = this.of(expression, module)
    return origin?.kind === 'fragment' ? undefined : through(slots, origin)
  }

  #once(key: Binding | t.Node, find: () => Origin | undefined): Origin | undefined {
    if (this.#known.has(key)) return this.#known.get(key)
    if (this.#depth >= MAX_LINKS) return unseen(TOO_FAR)
    // What leads back to itself, as in an import cycle, has no origin.
    this.#known.set(key, undefined)
    this.#depth++
    try {
      const origin = find()
      // From a nearer start, it may be within the limit.
      if (origin?.kind === 'unseen' && origin.cause === TOO_FAR) this.#known.delete(key)
      else this.#known.set(key, origin)
      return origin
    } finally {
      this.#depth--
    }
  }

  #ofExpression(node: t.Node, module: Module): Origin | undefined {
    if (isDynamicImport(node)) return { kind: 'promise', value: this.#load(importedSpecifier(node), module) }
    if (isCall(node)) return this.#ofCall(node, module)
    if (isPlainFunction(node)) return { kind: 'factory', node, module }
    if (isMember(node)) {
      if (node.property.type === 'PrivateName') return this.inSlot(privateSlotOf(node, module))
      return this.member(this.of(node.object, module), keyOf(node, module))
    }
    switch (node.type) {
      case 'ObjectExpression':
        return { kind: 'object', node, module }
      case 'ClassDeclaration':
      case 'ClassExpression':
        return { kind: 'class', node, module }
      case 'NewExpression': {
        const made = this.of(node.callee, module)
        return made?.kind === 'class' ? { ...made, kind: 'instance' } : undefined
      }
      case 'ThisExpression': {
        const { owner, isStatic } = ownerOfThis(node, module) ?? {}
        return (
          owner && {
            kind: owner.type === 'ObjectExpression' ? 'object' : isStatic ? 'class' : 'instance',
            node: owner,
            module,
            isThis: true,
          }
        )
      }
      case 'AwaitExpression': {
        const awaited = this.of(node.argument, module)
        return awaited?.kind === 'promise' ? through(awaited.slots, awaited.value) : undefined
      }
      case 'SequenceExpression':
        return this.#heldValue(node.expressions.at(-1)!, module)
      default:
        return undefined
    }
  }

  #ofCall(node: Call, module: Module): Origin | undefined {
    if (isRequire(node, module)) return this.#load(requiredSpecifier(node, module), module)
    if (isGlobalMember(node.callee, 'Object.freeze', module))
      return node.arguments[0] && this.#heldValue(node.arguments[0], module)
    const callee = this.of(node.callee, module)
    const call = { node, module }
    switch (callee?.kind) {
      case 'unseen':
        return callee
      case 'definer':
        return definesFragment(callee.name) ? through(callee.slots, { kind: 'fragment', call }) : undefined
      case 'factory':
        return through(callee.slots, this.returned(callee.node as PlainFunction, callee.module))
      case 'maker':
        return through(
          callee.slots,
          callee.name === 'useSchema'
            ? { kind: 'arrayNotation', creation: call }
            : { kind: 'builder', creation: call, hasSchema: callee.name === 'createQueryBuilder' },
        )
      default:
        return undefined
    }
  }

  #load(specifier: string | undefined, importer: Module): Origin {
    return specifier === undefined ? unseen(NO_FILE.missing) : this.graph.load(specifier, importer)
  }

  #member(object: Origin, key: string): Origin | undefined {
    if (isHolder(object)) return this.inSlot(slotOf(object, key))
    switch (object.kind) {
      case 'library':
      case 'namespace':
        return this.ofExported(findExport(this.graph, object, key))
      case 'builder':
        return includes(BUILDER_METHODS, key) ? { ...object, kind: 'definer', name: key } : undefined
      case 'arrayNotation':
        if (key === 'enum') return LIBRARY.enumValue
        return includes(ARRAY_DEFINERS, key) ? { ...object, kind: 'definer', name: key } : undefined
      default:
        return undefined
    }
  }

  /** What a name is declared as, whether or not it stays that. */
  ofDeclared(binding: Binding, module: Module): Origin | undefined {
    const { declaration, identifier, kind } = binding
    if (kind === 'import') return this.ofExported(findImport(this.graph, binding, module))
    if (kind === 'parameter' || (declaration.type === 'VariableDeclarator' && kind !== 'other'))
      return this.#ofPattern(identifier, module)
    if (declaration.type === 'TSImportEqualsDeclaration') {
      const { moduleReference } = declaration
      return moduleReference.type === 'TSExternalModuleReference'
        ? this.#load(moduleReference.expression.value, module)
        : undefined
    }
    return 'id' in declaration && declaration.id === identifier ? this.of(declaration, module) : undefined
  }

  /** What a name, or a pattern around one, is given. */
  #ofPattern(pattern: t.Node, module: Module): Origin | undefined {
    const parent = module.parents.get(pattern)!
    if (parent.type === 'VariableDeclarator') return parent.init ? this.of(parent.init, module) : undefined
    if (parent.type === 'ObjectProperty')
      return this.member(this.#ofPattern(module.parents.get(parent)!, module), keyOf(parent, module))
    const promise = isPlainFunction(parent) && parent.params[0] === pattern ? promiseBefore(parent, module) : undefined
    const awaited = promise && this.of(promise, module)
    return awaited?.kind === 'promise' ? through(awaited.slots, awaited.value) : undefined
  }
}

/** The `promise` of `promise.then(callback)`. */
function promiseBefore(callback: PlainFunction, module: Module): t.Node | undefined {
  const argument = outermost(callback, module)
  const call = module.parents.get(argument)!
  if (!isCall(call) || call.arguments[0] !== argument || module.reflective.has(callback)) return undefined
  const callee = unwrap(call.callee)
  return isMember(callee) && literalKey(callee) === 'then' ? callee.object : undefined
}

/** Whether a name has the value that it is declared with, wherever it is read. */
function keepsItsValue(binding: Binding, origin: Origin, module: Module): boolean {
  const { parents } = module
  const statement = parents.get(binding.declaration)!
  const block = parents.get(statement)!
  if (statement.type === 'VariableDeclaration' && statement.kind === 'var') {
    // Until it is set, a `var` is `undefined`, which a selection drops without an error.
    if (origin.kind === 'fragment') return false
    const isInBlock = ({ start, end }: t.Node): boolean => !(start! < block.start! || end! > block.end!)
    const isAlwaysSet =
      /^(Program|ExportNamedDeclaration|StaticBlock)$/.test(block.type) ||
      (block.type === 'BlockStatement' && binding.references.every(isInBlock))
    if (!isAlwaysSet) return false
  }
  if (isSetFromOutside(binding, module)) return false
  // What is written to a holder is a matter of its slots, and a module that is not seen may be anything already.
  return isHolder(origin)
    ? !isEverAssigned(binding, module)
    : origin.kind === 'unseen' || !isEverReplaced(binding, module)
}
