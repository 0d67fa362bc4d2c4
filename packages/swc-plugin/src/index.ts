import type { FoldResult } from '@gqlfold/compiler'
import type * as Swc from '@swc/core'
import { loadSwc } from './load-swc.ts'
import { prepare, printWarnings, type Options, type Prepared } from './prepare.ts'

export type { Options }

/** SWC's own output, with what became of each call and the other files that were read. */
export interface Output extends Swc.Output {
  gqlfold: Pick<FoldResult, 'calls' | 'dependencies'>
}

function conclude(prepared: Prepared, output: Swc.Output): Output {
  printWarnings(prepared)
  const { calls = [], dependencies = [] } = prepared.fold ?? {}
  return { ...output, gqlfold: { calls, dependencies } }
}

/**
 * `transform` of `@swc/core`, with builder calls folded first.
 *
 * @example
 * import { transform } from 'gqlfold/swc'
 * const { code, map } = await transform(source, { filename, sourceMaps: true, gqlfold: { strict: true } })
 */
export async function transform(source: string | Swc.Program, options?: Options): Promise<Output> {
  const swc = loadSwc()
  const prepared = prepare(source, options)
  return conclude(prepared, await swc.transform(prepared.input, prepared.options))
}

/**
 * `transformSync` of `@swc/core`, with builder calls folded first.
 *
 * @example
 * import { transformSync } from 'gqlfold/swc'
 * const { code } = transformSync(source, { filename, gqlfold: { emit: 'ast' } })
 */
export function transformSync(source: string | Swc.Program, options?: Options): Output {
  const swc = loadSwc()
  const prepared = prepare(source, options)
  return conclude(prepared, swc.transformSync(prepared.input, prepared.options))
}
