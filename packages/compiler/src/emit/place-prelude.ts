import type * as t from '@babel/types'
import type { Host } from '../modules/host.ts'
import type { Module } from '../modules/module.ts'
import { ancestors } from '../syntax/positions.ts'

/** Vue moves the arguments of these, and the defaults of destructured props, out of `setup()`. */
const MACROS = ['defineProps', 'withDefaults', 'defineEmits', 'defineOptions', 'defineModel']

const statementOf = (node: t.Node, module: Module): t.Node | undefined =>
  ancestors(node, module).find((each) => module.parents.get(each) === module.component?.scope)

/**
 * The statements with Vue's macros, if one of them uses a local constant. Vue allows that only in a component with no
 * plain `<script>`, so none may be added, and the macros cannot see the folded constants.
 */
function pinnedMacros(module: Module): Set<t.Node | undefined> {
  const { component, globals, bindings } = module
  if (component?.framework !== 'vue' || component.shared) return new Set()
  const uses = MACROS.flatMap((name) => globals.get(name) ?? module.topLevel.get(name)?.references ?? [])
  const macros = new Set(uses.map((use) => statementOf(use, module)))
  macros.delete(undefined)
  const isPinned = [...new Set(bindings.values())].some(
    ({ topLevel, identifier, references }) =>
      !topLevel &&
      !macros.has(statementOf(identifier, module)) &&
      references.some((reference) => macros.has(statementOf(reference, module))),
  )
  return isPinned ? macros : new Set()
}

/** Whether a call stands where no constant that the compiler adds can be seen. */
export const isOutOfReach = (call: t.Node, module: Module): boolean =>
  !!module.component &&
  MACROS.some((name) => module.globals.has(name) || module.topLevel.has(name)) &&
  pinnedMacros(module).has(statementOf(call, module))

/** Svelte 4 knows only the older spelling, of which Svelte 5 warns. */
function svelteModuleAttribute(filename: string, host: Host): string {
  const folders = filename.split(/[\\/]/)
  while (folders.pop() !== undefined) {
    const manifest = host.read([...folders, 'node_modules/svelte/package.json'].join('/'))
    if (manifest) return /"version":\s*"[34]\./.test(manifest) ? ' context="module"' : ' module'
  }
  return ' context="module"'
}

/**
 * Where a component's constants go, and the text to put there: in the script that runs once, which is added if need be,
 * so that all instances share them. It is one line, to keep the others where they are.
 */
export function placePrelude(prelude: string, module: Module, host: Host): [offset: number, text: string] {
  const { framework, shared, instance } = module.component!
  const line = `${prelude.replaceAll('\n', ' ')} `
  const script = shared ?? (pinnedMacros(module).size ? instance : undefined)
  if (script) return [script.body[0]?.start ?? script.start, line]
  const kind = framework === 'svelte' ? svelteModuleAttribute(module.filename, host) : ''
  return [instance!.after, `<script${kind}${instance!.lang ? ` lang="${instance!.lang}"` : ''}>${line}</script>`]
}
