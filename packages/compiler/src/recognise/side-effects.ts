import type * as t from '@babel/types'
import { findImport } from '../modules/find-export.ts'
import { DATA_FILE } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import { isTypeDeclaration } from '../syntax/for-each-child.ts'
import { importedSpecifier, isGlobal, isGlobalMember, requiredSpecifier } from '../syntax/globals.ts'
import {
  enumMembers,
  isCall,
  isMember,
  isPlainFunction,
  literalKey,
  unwrap,
  type Call,
  type Member,
  type PlainFunction,
} from '../syntax/nodes.ts'
import { isHolder } from './origin.ts'
import type { Origins } from './origins.ts'

/** How many modules are read to show that one import does nothing. */
const MAX_MODULES = 20

/** The modules whose loading is being looked at, and how many have been in all. */
interface Search {
  readonly open: Set<Module>
  count: number
}

/** A module that reaching a builder loads, as in `require('./api').b` or `(await import('./api')).b`. */
export interface Load {
  readonly specifier: string
  /** What loads it: `await import`, or the name of the file's `require`. */
  readonly by: string
}

/** Tells whether loading a module, or evaluating an expression, does anything but make values. In doubt, it does. */
export class SideEffects {
  readonly #origins: Origins
  readonly #factories = new Map<t.Node, boolean>()

  constructor(origins: Origins) {
    this.#origins = origins
  }

  /** Whether an import can go, so that its module is loaded later or never, with nobody the wiser. */
  isInertImport(
    specifier: string,
    importer: Module,
    search: Search = { open: new Set([importer]), count: 0 },
  ): boolean {
    if (specifier === 'gqlfold/folded' || DATA_FILE.test(specifier)) return true
    const loaded = this.#origins.graph.load(specifier, importer)
    if (loaded.kind !== 'namespace') return loaded.kind === 'library'
    const { module } = loaded
    const { body } = module.file.program
    // In a cycle, the order of loading depends on which import comes first.
    if (module.component || search.open.has(module) || ++search.count > MAX_MODULES) return false
    if (module.starExports.length > MAX_MODULES) return false
    search.open.add(module)
    const isInert = body.every((statement) => this.#isInertStatement(statement, module, search))
    search.open.delete(module)
    return isInert && this.#origins.graph.replacerOf(module) !== 'plugin'
  }

  isInert(expression: t.Node | null | undefined, module: Module, search?: Search): boolean {
    if (!expression) return true
    const node = unwrap(expression)
    const all = (nodes: readonly (t.Node | null)[]): boolean =>
      nodes.every((each) => this.isInert(each, module, search))
    if (isPlainFunction(node)) return true
    if (isMember(node))
      return (
        isEnvironment(node, module) ||
        (!!this.#origins.of(node, module) && this.#isKnown(node.object, module) && all([node.object]))
      )
    if (isCall(node)) {
      const required = requiredSpecifier(node, module)
      if (required !== undefined) return this.isInertImport(required, module, search)
      if (isGlobalMember(node.callee, 'Object.freeze', module)) {
        return node.arguments.every((argument) => unwrap(argument).type !== 'Identifier') && all(node.arguments)
      }
      return this.onlyMakes(node, module) && all([node.callee, ...node.arguments])
    }
    switch (node.type) {
      case 'Identifier':
        return this.#isSteady(node, module)
      case 'TemplateLiteral':
        return node.expressions.length === 0
      case 'ArrayExpression':
        return all(node.elements)
      case 'ObjectExpression':
        return all(node.properties)
      case 'ObjectMethod':
        return !node.computed
      case 'ObjectProperty':
        return !node.computed && all([node.value])
      case 'UnaryExpression':
        return node.operator !== 'delete' && node.argument.type.endsWith('Literal') && all([node.argument])
      default:
        return node.type.endsWith('Literal')
    }
  }

  /** What a folded call must still load of what its callee did. Nothing is given where the callee does more than that. */
  loadsOf(callee: t.Node, module: Module): Load[] | undefined {
    let node = unwrap(callee)
    while (node.type !== 'Identifier' && node.type !== 'ThisExpression') {
      const required = requiredSpecifier(node, module)
      if (required !== undefined)
        return this.isInertImport(required, module)
          ? []
          : [{ specifier: required, by: ((node as Call).callee as Partial<t.Identifier>).name ?? 'module.require' }]
      const imported = node.type === 'AwaitExpression' ? importedSpecifier(unwrap(node.argument)) : undefined
      if (imported !== undefined) return [{ specifier: imported, by: 'await import' }]

      // Whether any other object has a `#private` field, or is there at all, shows only at run time.
      if (isMember(node) && !isSureMember(node)) return undefined
      if (isMember(node)) node = unwrap(node.object)
      else if (
        isCall(node) &&
        this.onlyMakes(node, module) &&
        node.arguments.every((each) => this.isInert(each, module))
      )
        node = unwrap(node.callee)
      else if (
        node.type === 'SequenceExpression' &&
        node.expressions.slice(0, -1).every((each) => this.isInert(each, module))
      )
        node = unwrap(node.expressions.at(-1)!)
      else return this.isInert(node, module) ? [] : undefined
    }
    return []
  }

  /** Whether the function that is called makes a value and does nothing else. A builder call may run callbacks, or throw. */
  onlyMakes({ callee }: Call, module: Module): boolean {
    const origin = this.#origins.of(callee, module)
    if (origin?.kind !== 'factory') return origin?.kind === 'maker' || origin?.kind === 'helper'
    const { node } = origin
    if (!this.#factories.has(node)) {
      this.#factories.set(node, false)
      this.#factories.set(node, !origin.slots && this.#isInertFunction(node as PlainFunction, origin.module))
    }
    return this.#factories.get(node)!
  }

  #isInertFunction({ params, body }: PlainFunction, module: Module): boolean {
    if (params.some(({ type }) => type !== 'Identifier')) return false
    if (body.type !== 'BlockStatement') return this.isInert(body, module)
    return body.body.every((statement) =>
      statement.type === 'ReturnStatement'
        ? this.isInert(statement.argument, module)
        : this.#isInertStatement(statement, module),
    )
  }

  /** Whether reading a member of this value runs no code, and gives the same whenever it is read. */
  #isKnown(object: t.Node, module: Module): boolean {
    const origin = this.#origins.of(object, module)
    return !!origin && origin.kind !== 'unseen' && !isHolder(origin)
  }

  /** Whether a name has one value, so that it does not matter when it is read. */
  #isSteady(node: t.Identifier, module: Module): boolean {
    const binding = module.bindings.get(node)
    if (!binding) return isGlobal(node, 'undefined', module)
    if (binding.kind !== 'import') return binding.kind !== 'variable' || !!this.#origins.of(node, module)
    const source = findImport(this.#origins.graph, binding, module)
    if (source?.kind !== 'expression') return !!source
    return source.module.bindings.get(source.node)?.kind !== 'variable'
  }

  #isInertStatement(statement: t.Node, module: Module, search?: Search): boolean {
    if (isTypeDeclaration(statement) || ('declare' in statement && statement.declare)) return true
    switch (statement.type) {
      case 'ImportDeclaration':
        if (statement.importKind === 'type') return true
        // Names that are only types need not lead to a file, and a bundler would warn of the attempt to find one.
        return !hasOnlyTypes(statement, module) && this.isInertImport(statement.source.value, module, search)
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        if (statement.exportKind === 'type') return true
        if (statement.source) return this.isInertImport(statement.source.value, module, search)
        return (
          !('declaration' in statement && statement.declaration) ||
          this.#isInertStatement(statement.declaration, module, search)
        )
      case 'ExportDefaultDeclaration':
        return this.isInert(statement.declaration, module, search)
      case 'ExpressionStatement': {
        const { expression } = statement
        const isExport = module.isCommonJs && module.hasPlainExports && expression.type === 'AssignmentExpression'
        return isExport && isExports(expression.left, module) && this.isInert(expression.right, module, search)
      }
      case 'VariableDeclaration':
        return statement.declarations.every(
          ({ id, init }) =>
            (id.type === 'Identifier' || (isFlatPattern(id) && !!init && this.#isKnown(init, module))) &&
            this.isInert(init, module, search),
        )
      case 'TSEnumDeclaration':
        return (
          !module.bindings.get(statement.id)?.redeclared &&
          enumMembers(statement).every(({ initializer }) => this.isInert(initializer, module))
        )
      case 'FunctionDeclaration':
      case 'EmptyStatement':
        return true
      default:
        return false
    }
  }
}

/** `{ a, b: c }`, with no defaults, rests or computed keys. */
export const isFlatPattern = (pattern: t.Node): pattern is t.ObjectPattern =>
  pattern.type === 'ObjectPattern' &&
  pattern.properties.length > 0 &&
  pattern.properties.every(
    (part) => part.type === 'ObjectProperty' && part.value.type === 'Identifier' && literalKey(part) !== undefined,
  )

const isSureMember = ({ object, property, optional }: Member): boolean =>
  unwrap(object).type === 'ThisExpression' ? !optional : property.type !== 'PrivateName'

const hasOnlyTypes = ({ specifiers, source }: t.ImportDeclaration, { bindings }: Module): boolean =>
  source.value !== 'gqlfold' &&
  specifiers.length > 0 &&
  !specifiers.some(({ local }) => bindings.get(local)?.references.length)

const isExports = (target: t.Node, module: Module): boolean =>
  isMember(target) &&
  (isGlobal(target.object, 'exports', module) ||
    [target, target.object].some((node) => isGlobalMember(node, 'module.exports', module)))

/** `import.meta.env.NAME` or `process.env.NAME`, which bundlers replace with a literal. */
function isEnvironment(node: t.Node, module: Module): boolean {
  const variables = isMember(node) && literalKey(node) !== undefined ? node.object : node
  if (!isMember(variables) || literalKey(variables) !== 'env') return false
  return variables.object.type === 'MetaProperty' || isGlobal(variables.object, 'process', module)
}
