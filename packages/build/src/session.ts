import { relative, resolve } from 'node:path'
import { foldText, formatPlace, type FoldResult, type TextOptions } from '@gqlfold/compiler'
import {
  checkOptions,
  dependenciesOf,
  loadProject,
  writeGenerated,
  type GeneratedFile,
  type PluginOptions,
} from '@gqlfold/project'
import { askBundler, type Bundler } from './ask-bundler.ts'
import { fileFilter, type FileFilter } from './file-filter.ts'
import { listCalls } from './list-calls.ts'
import { manifestOf } from './persisted.ts'
import { settingsFor, withConfig } from './settings.ts'
import { summaryOf, type Built } from './summary.ts'

/** What a host that watches files lends to the fold of one of them. */
export interface Watcher extends Bundler {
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
    try {
      const settings = this.settingsFor(filename)
      const result = await askBundler(watcher, (host) => foldText(source, host, settings))
      for (const file of result.dependencies) watcher.watch(file)
      for (const warning of result.warnings) watcher.warn(`${formatPlace(warning)}: ${warning.message}`)
      return result
    } catch (error) {
      for (const file of dependenciesOf(error)) watcher.watch(file)
      throw error
    }
  }

  /** Writes what the options ask for after builds that succeeded, and gives the line to print, if any. */
  finish(builds: readonly Built[]): string | undefined {
    const { report = true, persisted } = this.options
    const all = builds.flatMap(({ records }) => records)
    const calls = listCalls(all, this.root)
    const files: GeneratedFile[] = []
    const path = typeof report === 'string' ? resolve(this.root, report) : undefined
    if (path) files.push({ path, code: `${JSON.stringify(calls, null, 2)}\n`, recognise: isReport })
    if (persisted) {
      const operations = all.flatMap((record) => record.operations)
      files.push(manifestOf(operations, { ...persisted, manifest: resolve(this.root, persisted.manifest) }))
    }
    writeGenerated(files)
    return report === false ? undefined : summaryOf(calls, builds, path && relative(this.root, path))
  }
}
