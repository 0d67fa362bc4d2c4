import type * as t from '@babel/types'
import type { ParsedFile } from './parse-file.ts'
import { ancestors } from './positions.ts'

/** Vue moves the arguments of these, and the defaults of destructured props, out of `setup()`. */
const MACROS = ['defineProps', 'withDefaults', 'defineEmits', 'defineOptions', 'defineModel']

const statementOf = (node: t.Node, module: ParsedFile): t.Node | undefined =>
  ancestors(node, module).find((each) => module.parents.get(each) === module.component?.scope)

/**
 * The statements with Vue's macros, if one of them uses a local constant. Vue allows that only in a component with no
 * plain `<script>`, so none may be added, and the macros cannot see the folded constants.
 */
function findPinnedMacros(module: ParsedFile): Set<t.Node | undefined> {
  const { component, globals, bindings } = module
  if (component?.framework !== 'vue' || component.shared) return new Set()
  const uses = MACROS.flatMap((name) => globals.get(name) ?? module.topLevel.get(name)?.references ?? [])
  const macros = new Set(uses.map((use) => statementOf(use, module)))
  macros.delete(undefined)
  if (!macros.size) return macros
  const isPinned = [...new Set(bindings.values())].some(
    ({ topLevel, identifier, references }) =>
      !topLevel &&
      !macros.has(statementOf(identifier, module)) &&
      references.some((reference) => macros.has(statementOf(reference, module))),
  )
  return isPinned ? macros : new Set()
}

const pinned = new WeakMap<ParsedFile, Set<t.Node | undefined>>()

function pinnedMacros(module: ParsedFile): Set<t.Node | undefined> {
  if (!pinned.has(module)) pinned.set(module, findPinnedMacros(module))
  return pinned.get(module)!
}

export const hasPinnedMacros = (module: ParsedFile): boolean => pinnedMacros(module).size > 0

/** Whether a call stands where no constant that the compiler adds can be seen. */
export const isOutOfReach = (call: t.Node, module: ParsedFile): boolean =>
  hasPinnedMacros(module) && pinnedMacros(module).has(statementOf(call, module))
