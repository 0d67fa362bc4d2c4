import type { Bundle } from '@gqlfold/build'
import { resolverOf, type Context } from './sources.ts'

interface OutputContext extends Pick<Context, 'resolve'> {
  getModuleIds(): Iterable<string>
  getModuleInfo(
    id: string,
  ): { readonly importers: readonly string[]; readonly dynamicImporters: readonly string[] } | null
}

interface Chunk {
  readonly type: 'chunk'
  readonly code: string
  readonly isEntry: boolean
  readonly facadeModuleId: string | null
  readonly imports: readonly string[]
  readonly dynamicImports: readonly string[]
}

/** A build of Vite, Rollup or Rolldown, as `generateBundle` sees it. */
export function bundleOf(
  context: OutputContext,
  files: Record<string, Chunk | { type: 'asset' }>,
  dropsUnusedCode: boolean,
): Bundle {
  const chunks = Object.values(files).filter((file) => file.type === 'chunk')
  const isExternal = chunks.some(({ imports, dynamicImports }) => [...imports, ...dynamicImports].includes('gqlfold'))
  return {
    chunks: chunks.map(({ code }) => code),
    dropsUnusedCode,
    // An external counts only while the output imports it.
    modules: [...[...context.getModuleIds()].filter((id) => id !== 'gqlfold'), ...(isExternal ? ['gqlfold'] : [])],
    entries: chunks.flatMap(({ isEntry, facadeModuleId }) => (isEntry && facadeModuleId) || []),
    importersOf(id) {
      const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {}
      return [...importers, ...dynamicImporters]
    },
    resolve: resolverOf(context),
  }
}
