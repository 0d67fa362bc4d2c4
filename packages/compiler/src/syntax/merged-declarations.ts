import type * as t from '@babel/types'
import { isTypeDeclaration } from './for-each-child.ts'
import { enumMembers, patternIdentifiers } from './nodes.ts'

/** Babel 8 gives `namespace A.B` one dotted name, where Babel 7 nests two declarations. */
export const namespaceNames = (id: t.Node): t.Node[] =>
  id.type === 'TSQualifiedName' ? [...namespaceNames(id.left), id.right] : [id]

/** The names that an `export` statement declares. */
export function exportedIdentifiers(statement: t.Node): t.Identifier[] {
  if (statement.type === 'TSImportEqualsDeclaration') return statement.isExport ? [statement.id] : []
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
  if (!declaration || isTypeDeclaration(declaration)) return []
  const declarators: t.Node[] = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
  return declarators.flatMap((each) => ('id' in each ? patternIdentifiers(each.id ?? null) : []))
}

/** The names that one block of a namespace or an enum shares with the other blocks. */
export function sharedNames(block: t.TSModuleDeclaration | t.TSEnumDeclaration): t.Identifier[] {
  if (block.type === 'TSEnumDeclaration') return enumMembers(block).flatMap(({ id }) => patternIdentifiers(id))
  const body = block.body as t.Node | undefined
  if (body?.type === 'TSModuleDeclaration') return patternIdentifiers(body.id)
  return body?.type === 'TSModuleBlock' ? body.body.flatMap(exportedIdentifiers) : []
}
