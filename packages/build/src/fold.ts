import { checkOptions, type PluginOptions } from '@gqlfold/project'
import { foldText, type FoldResult, type TextOptions } from '@gqlfold/compiler'
import { createDiskHost } from './disk/disk-host.ts'
import { settingsFor } from './settings.ts'

/** The options of `fold`. */
export interface FoldOptions
  extends
    Pick<TextOptions, 'inlineImports' | 'markBuilders'>,
    Pick<PluginOptions, 'emit' | 'strict' | 'schema' | 'persisted'> {
  /** The file's path. Its extension tells the syntax, and imports are resolved from it. */
  readonly filename?: string
}

/**
 * Folds each builder call with a literal selection into a constant, and leaves the others as they are written.
 * Throws a `FoldError` for a mistake in a static call. Options that are left out come from the config file.
 *
 * @example
 * const { code, map, calls, dependencies } = fold(source, { filename: 'src/shelf.ts' })
 */
export function fold(source: string, options: FoldOptions = {}): FoldResult {
  const { filename = 'source', inlineImports, markBuilders, ...given } = options
  const settings = settingsFor(checkOptions(given), filename, process.cwd())
  return foldText(source, createDiskHost(), { ...settings, filename, inlineImports, markBuilders })
}
