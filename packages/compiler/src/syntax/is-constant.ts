import type * as t from '@babel/types'
import type { Binding } from './analyse-scopes.ts'
import { isAssignedInMarkup } from './components/markup-writes.ts'
import { isMarkupUse } from './components/parse-component.ts'
import type { ParsedFile } from './parse-file.ts'
import { isWritten } from './positions.ts'

const isExport = (node: t.Node | undefined): boolean => !!node?.type.startsWith('Export')

/** A variable that a Svelte component or a namespace exports can be set from outside. */
export const isSetFromOutside = (binding: Binding, { parents }: ParsedFile): boolean =>
  binding.kind === 'variable' &&
  !binding.topLevel &&
  (isExport(parents.get(parents.get(binding.declaration)!)) ||
    binding.references.some((use) => isExport(parents.get(use))))

function isNeverAssigned(binding: Binding, file: ParsedFile): boolean {
  const { declaration, identifier, redeclared, references } = binding
  const statement = file.parents.get(declaration) as t.VariableDeclaration
  // A `var` can be read before it is set, without an error.
  if (statement.kind !== 'let' || redeclared || isSetFromOutside(binding, file)) return false
  return !references.some((use) =>
    isMarkupUse(use) ? isAssignedInMarkup(identifier.name, file.component!) : isWritten(use, file),
  )
}

const known = new WeakMap<Binding, boolean>()

/** Whether a name is a `const`, or a `let` that keeps the value that it is declared with. */
export function isConstant(binding: Binding, file: ParsedFile): boolean {
  if (binding.kind !== 'variable') return binding.kind === 'const'
  if (!known.has(binding)) known.set(binding, isNeverAssigned(binding, file))
  return known.get(binding)!
}
