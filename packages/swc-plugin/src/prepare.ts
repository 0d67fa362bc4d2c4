import { resolve } from 'node:path'
import { formatPlace, type FoldResult } from '@gqlfold/compiler'
import { composeMaps, foldAlone, Session } from '@gqlfold/build'
import type { PluginOptions } from '@gqlfold/project'
import type * as Swc from '@swc/core'
import { inputMap } from './input-map.ts'
import { loadSwc } from './load-swc.ts'

/** SWC's own options, with gqlfold's under `gqlfold`. */
export interface Options extends Swc.Options {
  gqlfold?: PluginOptions
}

/** What SWC is to be called with, and the fold that led to it. */
export interface Prepared {
  readonly input: string | Swc.Program
  readonly options: Swc.Options
  readonly fold?: FoldResult
}

/** A tree has lost its syntax, so it is read again in the one that takes in the most. */
const WIDEST_SYNTAX = { syntax: 'typescript', tsx: true, decorators: true } as const

const extensionOf = (parser: Swc.ParserConfig | undefined): string =>
  parser?.syntax === 'typescript' ? (parser.tsx ? 'tsx' : 'ts') : 'jsx'

/** Folds, and hands the fold's map to SWC as its input map, so that SWC gives one map in whichever form was asked. */
export function prepare(input: string | Swc.Program, { gqlfold, ...options }: Options = {}): Prepared {
  const session = new Session(gqlfold, resolve(options.cwd ?? ''))
  const isText = typeof input === 'string'
  const parser = options.jsc?.parser ?? (isText || options.filename ? undefined : WIDEST_SYNTAX)
  const filename = resolve(session.root, options.filename || `source.${extensionOf(parser)}`)
  const printed = isText
    ? { code: input, map: undefined }
    : loadSwc().printSync(input, { sourceMaps: true, filename, jsc: { target: 'esnext' } })

  const fold = foldAlone(session, printed.code, filename)
  if (!fold?.map) return { input, options, fold }

  const own = composeMaps(fold.map, printed.map)
  const name = options.sourceFileName ?? (options.filename || '<anon>')
  const map = composeMaps({ ...own, sources: [name] }, inputMap(options.inputSourceMap, printed.code, filename))
  if (options.inlineSourcesContent === false) delete map.sourcesContent
  const syntax = parser && { jsc: { ...options.jsc, parser } }
  return { input: fold.code, options: { ...options, ...syntax, inputSourceMap: JSON.stringify(map) }, fold }
}

export function printWarnings({ fold }: Prepared): void {
  for (const warning of fold?.warnings ?? []) console.warn(`gqlfold: ${formatPlace(warning)}: ${warning.message}`)
}
