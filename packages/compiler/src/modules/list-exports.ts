import type * as t from '@babel/types'
import type { Binding } from '../syntax/analyse-scopes.ts'
import { isGlobal, isGlobalMember } from '../syntax/globals.ts'
import { exportedIdentifiers } from '../syntax/merged-declarations.ts'
import { isMember, literalKey, nameOf } from '../syntax/nodes.ts'
import type { ParsedFile } from '../syntax/parse-file.ts'
import { ownerOfThis } from '../syntax/positions.ts'

/** An expression of this module, or another module's export. The name `*` is that whole module. */
export type Export = { expression: t.Node } | { specifier: string; name: string }

export interface Exports {
  readonly exports: Map<string, Export>
  /** The specifiers of `export * from`. */
  readonly starExports: string[]
  /** Bindings whose declaration has `export` before it. Other exports show among a binding's references. */
  readonly exportedInPlace: Set<Binding>
  readonly isCommonJs: boolean
  /** Whether those are all its exports, and nothing in the file can replace one unseen. */
  readonly hasPlainExports: boolean
}

export function listExports(parsed: ParsedFile): Exports {
  const { file, bindings, globals } = parsed
  const { body } = file.program
  const isModule = !!parsed.component || body.some(({ type }) => type.startsWith('Export'))
  const isCommonJs =
    !isModule &&
    (globals.has('module') || globals.has('exports') || body.some(({ type }) => type === 'TSExportAssignment'))
  const assigned = isCommonJs ? commonJsExports(parsed) : new Map<string, Export>()
  const exports = assigned ?? new Map<string, Export>()
  const starExports: string[] = []
  const exportedInPlace = new Set<Binding>()

  const exportInPlace = (identifier: t.Identifier, name = identifier.name): void => {
    const binding = bindings.get(identifier)
    if (!binding) return
    exportedInPlace.add(binding)
    exports.set(name, { expression: identifier })
  }

  for (const statement of body) {
    if ('exportKind' in statement && statement.exportKind === 'type') continue
    for (const identifier of exportedIdentifiers(statement)) exportInPlace(identifier)
    if (statement.type === 'ExportAllDeclaration') starExports.push(statement.source.value)
    else if (statement.type === 'ExportDefaultDeclaration') {
      // A component's default export is made by its framework.
      if (parsed.component) continue
      const { declaration } = statement
      const isNamed = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration'
      if (isNamed && declaration.id) exportInPlace(declaration.id, 'default')
      else exports.set('default', { expression: declaration })
    } else if (statement.type === 'ExportNamedDeclaration') {
      const { source } = statement
      for (const specifier of statement.specifiers) {
        const name = nameOf(specifier.exported)
        if (specifier.type !== 'ExportSpecifier') {
          exports.set(name, {
            specifier: source!.value,
            name: specifier.type === 'ExportDefaultSpecifier' ? 'default' : '*',
          })
        } else if (specifier.exportKind !== 'type') {
          exports.set(
            name,
            source ? { specifier: source.value, name: nameOf(specifier.local) } : { expression: specifier.local },
          )
        }
      }
    }
  }
  return { exports, starExports, exportedInPlace, isCommonJs, hasPlainExports: !!assigned && !parsed.opaque }
}

/** Reads `exports.a = …` and `module.exports = { … }`, if the file does nothing else with its exports. */
function commonJsExports(parsed: ParsedFile): Map<string, Export> | undefined {
  const { globals, file, thisUses, parents } = parsed
  // A function that is called on the exports gets them as `this`, and so does the top level.
  const mayBeExports = (use: t.Node): boolean => {
    const owner = ownerOfThis(use, parsed)?.owner
    return !owner || parents.get(owner)?.type === 'AssignmentExpression'
  }
  if (thisUses.some(mayBeExports)) return undefined

  const exports = new Map<string, Export>()
  const isModuleExports = (node: t.Node): boolean => isGlobalMember(node, 'module.exports', parsed)
  // As in `require.main === module`, `typeof exports` and `module.require`.
  const isHarmless = (use: t.Node): boolean =>
    /^(Binary|Unary)/.test(parents.get(use)!.type) || isGlobalMember(parents.get(use)!, 'module.require', parsed)
  const mentions = ['module', 'exports']
    .flatMap((name) => globals.get(name) ?? [])
    .filter((use) => !isHarmless(use)).length
  let understood = 0

  for (const statement of file.program.body) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') continue
    const { left, right, operator } = statement.expression
    if (operator !== '=' || !isMember(left)) continue
    if (isModuleExports(left) && right.type === 'ObjectExpression' && mentions === 1) {
      for (const property of right.properties) {
        const name = property.type === 'ObjectProperty' && literalKey(property)
        if (!name) return undefined
        exports.set(name, { expression: property.value })
      }
      understood++
    } else if (isGlobal(left.object, 'exports', parsed) || isModuleExports(left.object)) {
      const name = literalKey(left)
      if (!name || exports.has(name)) return undefined
      exports.set(name, { expression: right })
      understood++
    }
  }
  // What a `default` stands for depends on the importer's host.
  return understood && understood === mentions && !exports.has('default') ? exports : undefined
}
