import type { Host } from '../modules/host.ts'
import type { Module } from '../modules/module.ts'
import { hasPinnedMacros } from '../syntax/vue-macros.ts'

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
  const script = shared ?? (hasPinnedMacros(module) ? instance : undefined)
  if (script) return [script.body[0]?.start ?? script.start, line]
  const kind = framework === 'svelte' ? svelteModuleAttribute(module.filename, host) : ''
  return [instance!.after, `<script${kind}${instance!.lang ? ` lang="${instance!.lang}"` : ''}>${line}</script>`]
}
