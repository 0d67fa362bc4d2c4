import { relative, resolve } from 'node:path'
import {
  checkOptions,
  dependenciesOf,
  loadProject,
  writeGenerated,
  type GeneratedFile,
  type PluginOptions,
} from '@gqlfold/project'
import { formatPlace, type FoldResult, type TextOptions } from '@gqlfold/compiler'
import { fileFilter, type FileFilter } from './file-filter.ts'
import type { Resolve } from './fold-with-resolver.ts'
import { listCalls, type FileRecord, type ReportedCall } from './list-calls.ts'
import { manifestOf } from './persisted.ts'
import { settingsFor, withConfig } from './settings.ts'

/** What a host that watches files lends to the fold of one of them. */
export interface Watcher {
  readonly resolve: Resolve
  watch(filename: string): void
  warn(message: string): void
}

function isReport(text: string): boolean {
  try {
    return (JSON.parse(text) as object[]).every((entry) => 'folded' in entry)
  } catch {
    return false
  }
}

/** One plugin instance: its options, joined with the config file's, and what every host does with them. */
export class Session {
  readonly filter: FileFilter
  /** Where the config file is looked for, and relative paths in the options begin. */
  root: string
  readonly #given: PluginOptions

  constructor(given: PluginOptions = {}, root: string = process.cwd()) {
    this.#given = checkOptions(given)
    this.root = root
    this.filter = fileFilter(this.options)
  }

  get options(): PluginOptions {
    return withConfig(this.#given, loadProject(this.root))
  }

  settingsFor(filename: string): TextOptions {
    return { ...settingsFor(this.#given, filename, this.root), filename, markBuilders: true }
  }

  /** Folds for a host that watches files. They are registered after an error too, so that mending one clears it. */
  async fold(source: string, filename: string, watcher: Watcher): Promise<FoldResult> {
    // A build with no builder call never loads the compiler.
    const { foldWithResolver } = await import('./fold-with-resolver.ts')
    try {
      const result = await foldWithResolver(source, this.settingsFor(filename), watcher.resolve)
      for (const file of result.dependencies) watcher.watch(file)
      for (const warning of result.warnings) watcher.warn(`${formatPlace(warning)}: ${warning.message}`)
      return result
    } catch (error) {
      for (const file of dependenciesOf(error)) watcher.watch(file)
      throw error
    }
  }

  /** Writes what the options ask for after a build that succeeded, and gives the line to print, if any. */
  finish(records: Iterable<FileRecord>): string | undefined {
    const { report = true, persisted } = this.options
    const all = [...records]
    const calls = listCalls(all, this.root)
    const files: GeneratedFile[] = []
    const path = typeof report === 'string' ? resolve(this.root, report) : undefined
    if (path) files.push({ path, code: `${JSON.stringify(calls, null, 2)}\n`, recognise: isReport })
    if (persisted) {
      const operations = all.flatMap((record) => record.operations)
      files.push(manifestOf(operations, { ...persisted, manifest: resolve(this.root, persisted.manifest) }))
    }
    writeGenerated(files)
    return report === false ? undefined : summary(calls, path && relative(this.root, path))
  }
}

function summary(calls: readonly ReportedCall[], reportPath: string | undefined): string {
  const left = calls.filter(({ folded }) => !folded).length
  const unlisted = calls.filter(({ persistable }) => persistable === false).length
  const concerns = [
    ...(left ? [`${left} left to the runtime`] : []),
    ...(unlisted ? [`${unlisted} not persistable`] : []),
  ]
  const advice = reportPath ? `see ${reportPath}` : `run "gqlfold ${left ? 'check' : 'manifest'}" to see why`
  return `gqlfold: folded ${calls.length - left} of ${calls.length} calls${concerns.length ? `; ${concerns.join(', ')} (${advice})` : ''}`
}
