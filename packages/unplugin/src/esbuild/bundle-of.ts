import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Bundle } from '@gqlfold/build'
import type { BuildOptions, BuildResult } from 'esbuild'

/** A build of esbuild's. There is none where it wrote to standard output. */
export function bundleOf(
  { metafile, outputFiles }: BuildResult,
  options: BuildOptions,
  root: string,
): Bundle | undefined {
  if (!metafile) return undefined
  const idOf = (path: string): string => (/^[\w-]{2,}:/.test(path) ? path : resolve(root, path))
  const scripts = Object.entries(metafile.outputs).filter(([path]) => !/\.(map|css)$/.test(path))
  if (!outputFiles && !scripts.every(([path]) => existsSync(resolve(root, path)))) return undefined

  const importers = new Map<string, string[]>(Object.keys(metafile.inputs).map((path) => [idOf(path), []]))
  const resolutions = new Map<string, string>()
  const isExternal = scripts.some(([, { imports }]) => imports.some(({ path }) => path === 'gqlfold'))
  if (isExternal) importers.set('gqlfold', [])
  for (const [importer, { imports }] of Object.entries(metafile.inputs)) {
    for (const { path, external, original } of imports) {
      importers.get(external ? path : idOf(path))?.push(idOf(importer))
      if (!external) resolutions.set(`${idOf(importer)}\0${original}`, idOf(path))
    }
  }
  return {
    chunks:
      outputFiles?.filter(({ path }) => !path.endsWith('.map')).map(({ text }) => text) ??
      scripts.map(([path]) => readFileSync(resolve(root, path), 'utf8')),
    dropsUnusedCode: !!options.bundle && options.treeShaking !== false && !options.ignoreAnnotations,
    modules: importers.keys(),
    entries: scripts.flatMap(([, { entryPoint }]) => (entryPoint ? idOf(entryPoint) : [])),
    importersOf: (id) => importers.get(id) ?? [],
    async resolve(specifier, importer) {
      const id = resolutions.get(`${importer}\0${specifier}`)
      return id ? { id } : undefined
    },
  }
}
