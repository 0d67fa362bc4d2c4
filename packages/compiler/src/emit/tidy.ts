import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import type { Origins } from '../recognise/origin.ts'
import type { SideEffects } from '../recognise/side-effects.ts'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { requiredSpecifier } from '../syntax/globals.ts'
import { isCall, isMember, literalKey, patternIdentifiers, unwrap } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import type { Edits } from './edits.ts'
import type { Output } from './output.ts'

const BUILDER_KINDS = new Set(['builder', 'arrayNotation', 'definer', 'function', 'library'])

/** Removes what only the folded calls used, and marks the builders that stay, so that a bundler can drop them. */
export function tidy(
  module: Module,
  output: Output,
  origins: Origins,
  sideEffects: SideEffects,
): Omit<Edits, 'prelude' | 'replacements'> {
  const removals = new Set<t.Node>()
  const bareImports = new Set<t.ImportDeclaration>()
  const pureCalls = new Set<t.Node>()
  const pureReads = new Set<t.VariableDeclarator>()
  const body = [...module.file.program.body, ...(module.component?.scope.body ?? [])]

  const isGone = (reference: t.Node): boolean =>
    ancestors(reference, module).some((node) => output.replacements.has(node) || removals.has(node))
  const isLive = (binding: Binding): boolean => output.referenced.has(binding) || !binding.references.every(isGone)
  const bindingsOf = (pattern: t.Node): Binding[] =>
    patternIdentifiers(pattern).flatMap((name) => module.bindings.get(name) ?? [])
  const haveDied = (bindings: Binding[]): boolean =>
    bindings.some(({ references }) => references.length) && !bindings.some(isLive)

  const holdsBuilder = ({ id, init }: t.VariableDeclarator): boolean => {
    const value = init && unwrap(init)
    if (!value || !mayMakeBuilder(value, id)) return false
    if (isCall(value) && requiredSpecifier(value, module) === 'gqlfold') return true
    return BUILDER_KINDS.has(origins.of(value, module)?.kind ?? '') && sideEffects.isInert(value, module)
  }

  // Backwards, since a declaration can only be kept alive by those after it.
  for (const statement of body.toReversed()) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (statement.type === 'ExportDefaultDeclaration') {
      const value = unwrap(statement.declaration)
      if (isCall(value) && mayMakeBuilder(value) && origins.of(value.callee, module)?.kind === 'function')
        pureCalls.add(value)
    }
    if (declaration?.type !== 'VariableDeclaration') continue
    const builders = declaration.declarations.filter(holdsBuilder)
    const isUnused =
      declaration === statement &&
      builders.length === declaration.declarations.length &&
      haveDied(builders.flatMap(({ id }) => bindingsOf(id)))
    if (isUnused) removals.add(statement)
    for (const declarator of isUnused ? [] : builders) {
      const value = unwrap(declarator.init!)
      if (isCall(value) && requiredSpecifier(value, module)) continue
      if (
        isMember(value)
          ? declarator.id.type === 'Identifier' || isFlatPattern(declarator.id)
          : isFlatPattern(declarator.id)
      ) {
        pureReads.add(declarator)
      } else if (
        isCall(value) &&
        !/__PURE__\s*\*\/\s*$/.test(module.source.slice(Math.max(0, value.start! - 20), value.start!))
      ) {
        pureCalls.add(value)
      }
    }
  }

  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration') continue
    const dead = statement.specifiers.filter(({ local }) => haveDied(bindingsOf(local)))
    if (!dead.length) continue
    if (statement.specifiers.some(({ local }) => bindingsOf(local).some(isLive))) {
      for (const specifier of dead) removals.add(specifier)
    } else if (sideEffects.isInertImport(statement.source.value, module)) {
      // What else it names is types, or nothing that the file uses.
      for (const node of dead.length === statement.specifiers.length ? [statement] : dead) removals.add(node)
    } else {
      for (const specifier of dead) removals.add(specifier)
      bareImports.add(statement)
    }
  }
  return { removals, bareImports, pureCalls, pureReads }
}

const isFlatPattern = (pattern: t.Node): boolean =>
  pattern.type === 'ObjectPattern' &&
  pattern.properties.length > 0 &&
  pattern.properties.every(
    (part) => part.type === 'ObjectProperty' && part.value.type === 'Identifier' && literalKey(part) !== undefined,
  )

/** Rules out, without reading another file, most declarations that hold no builder. */
function mayMakeBuilder(value: t.Node, pattern?: t.Node): boolean {
  const NAMES = /^(query|mutation|subscription|fragment|gqfn|raw|partial|gqp|enum|b|schema)$/
  if (isCall(value)) return value.arguments.length < 2
  if (isMember(value)) return NAMES.test(literalKey(value) ?? '')
  return value.type === 'Identifier' && !!pattern
}
