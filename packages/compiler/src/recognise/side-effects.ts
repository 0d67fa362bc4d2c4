import type * as t from '@babel/types'
import { isTypeDeclaration } from '../syntax/for-each-child.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isCall, isMember, isPlainFunction, unwrap } from '../syntax/nodes.ts'
import { DATA_FILE, type ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import type { Origins } from './origin.ts'

/** How many modules are read to show that one import does nothing. */
const MAX_MODULES = 500

/** Tells whether loading a module, or evaluating an expression, does anything but make values. In doubt, it does. */
export class SideEffects {
  readonly #graph: ModuleGraph
  readonly #origins: Origins

  constructor(graph: ModuleGraph, origins: Origins) {
    this.#graph = graph
    this.#origins = origins
  }

  isInertImport(specifier: string, importer: Module, visited = new Set<Module>([importer])): boolean {
    if (specifier === 'gqlfold' || specifier === 'gqlfold/folded' || DATA_FILE.test(specifier)) return true
    const module = this.#graph.load(specifier, importer)
    if (!module || visited.has(module)) return !!module
    if (module.component || visited.add(module).size > MAX_MODULES) return false
    return module.file.program.body.every((statement) => this.#isInertStatement(statement, module, visited))
  }

  isInert(expression: t.Node | null | undefined, module: Module): boolean {
    if (!expression) return true
    const node = unwrap(expression)
    const all = (nodes: readonly (t.Node | null)[]): boolean => nodes.every((each) => this.isInert(each, module))
    if (isPlainFunction(node)) return true
    if (isMember(node)) return !!this.#origins.of(node, module) && this.isInert(node.object, module)
    if (isCall(node)) {
      if (isGlobalMember(node.callee, 'Object.freeze', module)) {
        return node.arguments.every((argument) => unwrap(argument).type !== 'Identifier') && all(node.arguments)
      }
      const callee = this.#origins.of(node.callee, module)
      return !!callee && callee.kind !== 'namespace' && this.isInert(node.callee, module) && all(node.arguments)
    }
    switch (node.type) {
      case 'TemplateLiteral':
        return node.expressions.length === 0
      case 'ArrayExpression':
        return all(node.elements)
      case 'ObjectExpression':
        return all(node.properties)
      case 'ObjectProperty':
        return !node.computed && this.isInert(node.value, module)
      case 'UnaryExpression':
        return (
          node.operator !== 'delete' && node.argument.type.endsWith('Literal') && this.isInert(node.argument, module)
        )
      default:
        return node.type === 'Identifier' || node.type.endsWith('Literal')
    }
  }

  #isInertStatement(statement: t.Node, module: Module, visited: Set<Module>): boolean {
    if (isTypeDeclaration(statement) || ('declare' in statement && statement.declare)) return true
    switch (statement.type) {
      case 'ImportDeclaration':
        return statement.importKind === 'type' || this.isInertImport(statement.source.value, module, visited)
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration':
        if (statement.exportKind === 'type') return true
        if (statement.source) return this.isInertImport(statement.source.value, module, visited)
        return (
          !('declaration' in statement && statement.declaration) ||
          this.#isInertStatement(statement.declaration, module, visited)
        )
      case 'ExportDefaultDeclaration':
        return this.isInert(statement.declaration, module)
      case 'VariableDeclaration':
        return statement.declarations.every(
          ({ id, init }) =>
            (id.type === 'Identifier' || (init && this.#origins.of(init, module))) && this.isInert(init, module),
        )
      case 'FunctionDeclaration':
      case 'EmptyStatement':
        return true
      default:
        return false
    }
  }
}
