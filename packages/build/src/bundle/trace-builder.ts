import { isAbsolute, join, normalize } from 'node:path'
import { givesBuilder, planText, SCRIPT, type CallReport } from '@gqlfold/compiler'
import { askBundler } from '../ask-bundler.ts'
import { createDiskHost } from '../disk/disk-host.ts'
import type { Bundle } from './bundle.ts'

/** A module that imports gqlfold, or imports a module that gives a builder. */
export interface Importer {
  readonly filename: string
  readonly importsLibrary: boolean
  readonly givesBuilder: boolean
  /** Absent for a module that is not on the disk. */
  readonly calls: readonly CallReport[] | undefined
}

const OWN_FILE = /^(.*)[\\/]dist[\\/](index|drift|drift[\\/]\w+)\.c?js$/

export const filenameOf = (id: string): string => (isAbsolute(id) ? normalize(id.split('?')[0]!) : id)

/** Which of gqlfold's entries with a builder in it a module is, if any. */
export function ownEntryOf(id: string): 'library' | 'tables' | undefined {
  if (id === 'gqlfold') return 'library'
  const [, folder, name] = OWN_FILE.exec(id) ?? []
  if (!folder) return undefined
  const manifest = createDiskHost().read(join(folder, 'package.json'))
  if (!manifest || (JSON.parse(manifest) as { name?: string }).name !== 'gqlfold') return undefined
  return name === 'index' ? 'library' : 'tables'
}

/**
 * Follows the builder up a bundle's imports, from gqlfold itself, and has the recogniser read each module on the way.
 * So a module is read for what it imports, whatever its text looks like and wherever it is.
 */
export async function traceBuilder(bundle: Bundle, modules: readonly string[]): Promise<Importer[]> {
  const idsByFile = new Map<string, string[]>()
  for (const id of modules) idsByFile.set(filenameOf(id), [...(idsByFile.get(filenameOf(id)) ?? []), id])
  const importersOf = (ids: readonly string[]): string[] =>
    ids.flatMap((id) => [...bundle.importersOf(id)].map(filenameOf))

  const direct = new Set(importersOf(modules.filter((id) => ownEntryOf(id) === 'library')))
  const reached = new Set(direct)
  const importers: Importer[] = []
  for (const filename of reached) {
    const importer = { filename, importsLibrary: direct.has(filename), ...(await read(filename, bundle)) }
    importers.push(importer)
    if (importer.givesBuilder) for (const next of importersOf(idsByFile.get(filename) ?? [])) reached.add(next)
  }
  return importers
}

async function read(filename: string, bundle: Bundle): Promise<Pick<Importer, 'givesBuilder' | 'calls'>> {
  const source = isAbsolute(filename) && SCRIPT.test(filename) ? createDiskHost().read(filename) : undefined
  if (source === undefined) return { givesBuilder: false, calls: undefined }
  const { givesBuilder: gives, calls } = await askBundler({ resolve: bundle.resolve }, (host) => ({
    givesBuilder: givesBuilder(source, host, filename),
    calls: planText(source, host, { filename }).plan.calls,
    dependencies: [],
  }))
  return { givesBuilder: gives, calls }
}
