import type * as t from '@babel/types'
import { forEachChild, isTypeDeclaration } from './for-each-child.ts'
import { namespaceNames, sharedNames } from './merged-declarations.ts'
import { enumMembers, isFunction, isMember, patternIdentifiers, type Call } from './nodes.ts'

export interface Binding {
  readonly identifier: t.Identifier
  readonly kind: 'const' | 'variable' | 'parameter' | 'function' | 'import' | 'enum' | 'other'
  /** The declarator, function, import specifier or enum that declares it. */
  readonly declaration: t.Node
  readonly topLevel: boolean
  readonly references: t.Node[]
  /** Declared more than once, as `var`, functions and merged enums can be. */
  redeclared: boolean
}

export interface Scopes {
  readonly parents: Map<t.Node, t.Node>
  /** The binding of each identifier that declares one or refers to one. A global has none. */
  readonly bindings: Map<t.Node, Binding>
  readonly topLevel: Map<string, Binding>
  /** In order, and apart from those such as `b.id()` on a parameter, which are most of any selection. */
  readonly calls: Call[]
  /** Each `import(…)`. */
  readonly dynamicImports: t.Node[]
  readonly thisUses: t.ThisExpression[]
  /** Each `object.#name`. */
  readonly privateMembers: t.Node[]
  readonly hasJsx: boolean
  /** Functions that read their `this` or `arguments`. */
  readonly reflective: Set<t.Node>
  /** References to globals, by name. */
  readonly globals: Map<string, t.Node[]>
  /** With `eval` or `with` in a file, no name can be trusted. */
  readonly opaque: boolean
}

interface Scope {
  readonly parent?: Scope
  /** Where a `var` lands. */
  readonly isFunction: boolean
  /** Of a function's body, its parameters: a `var` of the same name starts with the argument. */
  readonly parameters?: Map<string, Binding>
  /** The nearest function that has a `this` of its own. */
  readonly owner?: t.Node
  names?: Map<string, Binding>
}

interface Scoped<Node extends t.Node = t.Node> {
  readonly node: Node
  readonly scope: Scope
}

/** Binds each identifier of a program to its declaration, in one pass without recursion. */
export function analyseScopes(program: t.Program): Scopes {
  const topLevel = new Map<string, Binding>()
  const root: Scope = { isFunction: true, names: topLevel }
  const parents = new Map<t.Node, t.Node>()
  const bindings = new Map<t.Node, Binding>()
  const allCalls: Call[] = []
  const reflective = new Set<t.Node>()
  const globals = new Map<string, t.Node[]>()
  const uses: Scoped<t.Identifier | t.JSXIdentifier>[] = []
  const dynamicImports: t.Node[] = []
  const thisUses: t.ThisExpression[] = []
  const privateMembers: t.Node[] = []
  let hasWith = false
  let hasJsx = false

  const declare = (
    pattern: t.Node | null | undefined,
    scope: Scope,
    kind: Binding['kind'],
    declaration: t.Node,
  ): void => {
    for (const identifier of patternIdentifiers(pattern ?? null)) {
      const earlier = scope.names?.get(identifier.name) ?? scope.parameters?.get(identifier.name)
      if (earlier) earlier.redeclared = true
      const binding = earlier ?? {
        identifier,
        kind,
        declaration,
        topLevel: scope === root,
        references: [],
        redeclared: false,
      }
      ;(scope.names ??= new Map()).set(identifier.name, binding)
      bindings.set(identifier, binding)
    }
  }

  const functionScope = (scope: Scope): Scope => (scope.isFunction ? scope : functionScope(scope.parent!))
  const within = (parent: Scope, isFunction = false, owner = parent.owner): Scope => ({ parent, isFunction, owner })

  // The blocks of one namespace or enum see each other's members. Any two blocks of a name are taken to be of one.
  const blocksByName = new Map<string, Map<string, Binding>>()
  const merged = (block: t.TSModuleDeclaration | t.TSEnumDeclaration, scope: Scope): Scope => {
    const { id } = block
    const name = (namespaceNames(id).at(-1) as Partial<t.Identifier>).name ?? ''
    if (!blocksByName.has(name)) blocksByName.set(name, new Map())
    const shared: Scope = { ...within(scope), names: blocksByName.get(name) }
    for (const identifier of sharedNames(block)) declare({ ...identifier }, shared, 'other', block)
    return shared
  }

  /** Declares what a node declares, and gives the scope of its children. */
  const enter = (node: t.Node, scope: Scope): Scope => {
    if (node.type === 'MemberExpression') return scope
    if (isFunction(node)) {
      if (node.type === 'FunctionDeclaration') {
        declare(node.id, scope, 'function', node)
        // Outside strict mode, a function in a block is also a `var` of the function around it.
        if (!scope.isFunction && program.sourceType === 'script' && node.id) {
          declare({ ...node.id }, functionScope(scope), 'other', node)
        }
      }
      const named = node.type === 'FunctionExpression' && node.id ? within(scope) : scope
      if (named !== scope) declare((node as t.FunctionExpression).id, named, 'other', node)
      const inner = within(named, true, node.type === 'ArrowFunctionExpression' ? scope.owner : node)
      for (const parameter of node.params) declare(parameter, inner, 'parameter', node)
      return inner
    }
    switch (node.type) {
      case 'CallExpression':
      case 'OptionalCallExpression':
        ;(node.callee.type === 'Import' ? dynamicImports : allCalls).push(node)
        return scope
      case 'ImportExpression':
        dynamicImports.push(node)
        return scope
      case 'PrivateName':
        if (isMember(parents.get(node)!)) privateMembers.push(parents.get(node)!)
        return scope
      case 'JSXElement':
      case 'JSXFragment':
        hasJsx = true
        return scope
      case 'VariableDeclaration': {
        const kind = node.declare ? 'other' : node.kind === 'const' ? 'const' : 'variable'
        for (const each of node.declarations)
          declare(each.id, node.kind === 'var' ? functionScope(scope) : scope, kind, each)
        return scope
      }
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const isType =
            node.importKind === 'type' || (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type')
          if (!isType) declare(specifier.local, scope, 'import', specifier)
        }
        return scope
      case 'BlockStatement':
        return isFunction(parents.get(node)!) ? { ...within(scope, true), parameters: scope.names } : within(scope)
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'SwitchStatement':
        return within(scope)
      case 'StaticBlock':
      case 'TSModuleBlock':
        return within(scope, true)
      case 'CatchClause':
      case 'ClassExpression': {
        const inner = within(scope)
        declare(node.type === 'CatchClause' ? node.param : node.id, inner, 'other', node)
        return inner
      }
      case 'ClassDeclaration':
      case 'TSImportEqualsDeclaration':
        declare(node.id, scope, 'other', node)
        return scope
      case 'TSModuleDeclaration':
        for (const name of namespaceNames(node.id)) declare(name, scope, 'other', node)
        return merged(node, scope)
      case 'TSEnumDeclaration': {
        declare(node.id, scope, node.declare ? 'other' : 'enum', node)
        const inner = within(merged(node, scope))
        for (const member of enumMembers(node)) declare(member.id, inner, 'other', member)
        return inner
      }
      case 'ThisExpression':
        thisUses.push(node)
        if (scope.owner) reflective.add(scope.owner)
        return scope
      case 'WithStatement':
        hasWith = true
        return scope
      default:
        return scope
    }
  }

  const pending: Scoped[] = [{ node: program, scope: root }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, scope: outer } = next
    const inner = enter(node, outer)
    forEachChild(node, (child, key) => {
      parents.set(child, node)
      // A method's key and a switch's subject are evaluated before their node's scope begins.
      const scope = key === 'key' || key === 'discriminant' || key === 'decorators' ? outer : inner
      if (child.type === 'Identifier' || child.type === 'JSXIdentifier') {
        if (isReference(node, key) && !bindings.has(child)) uses.push({ node: child, scope })
        if (child.type === 'Identifier' && child.decorators?.length) pending.push({ node: child, scope })
      } else if (!isTypeDeclaration(child) && !isForeignExport(child)) pending.push({ node: child, scope })
    })
  }

  for (const { node: use, scope } of uses) {
    let binding: Binding | undefined
    for (let at: Scope | undefined = scope; at && !binding; at = at.parent) binding = at.names?.get(use.name)
    if (binding) {
      binding.references.push(use)
      bindings.set(use, binding)
    } else {
      if (use.name === 'arguments' && scope.owner) reflective.add(scope.owner)
      if (!globals.has(use.name)) globals.set(use.name, [])
      globals.get(use.name)!.push(use)
    }
  }
  // What `import()` gives to a callback is a parameter too.
  const isOnParameter = ({ callee }: Call): boolean =>
    !dynamicImports.length &&
    bindings.get(callee.type === 'MemberExpression' ? callee.object : callee)?.kind === 'parameter'
  const calls = allCalls.filter((call) => !isOnParameter(call)).sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
  const opaque = hasWith || globals.has('eval')
  return {
    parents,
    bindings,
    topLevel,
    calls,
    dynamicImports,
    thisUses,
    privateMembers,
    hasJsx,
    reflective,
    globals,
    opaque,
  }
}

function isReference(parent: t.Node, key: string): boolean {
  if (key === 'property' || key === 'key') return 'computed' in parent && !!parent.computed
  if (key === 'imported' || key === 'exported' || key === 'id') return false
  return (parent.type !== 'JSXAttribute' && !parent.type.startsWith('Import')) || parent.type === 'ImportExpression'
}

/** `export { name } from` and `export type { Name }` refer to no value of this file. */
const isForeignExport = (node: t.Node): boolean =>
  node.type === 'ExportNamedDeclaration'
    ? !node.declaration && (!!node.source || node.exportKind === 'type')
    : node.type === 'ExportSpecifier' && node.exportKind === 'type'
