import { fingerprint } from '@gqlfold/build'
import { checkOptions } from '@gqlfold/project'
import { swcOptions, swcrcOf } from './jest/swc-options.ts'
import { useInjectedJest } from './jest/use-injected-jest.ts'
import { loadSwc } from './load-swc.ts'
import { prepare, printWarnings, type Options, type Prepared } from './prepare.ts'

/** The part of Jest's `TransformOptions` that matters here. */
interface JestOptions {
  readonly config: { readonly rootDir: string; readonly injectGlobals?: boolean }
  readonly configString: string
  readonly instrument: boolean
  readonly supportsStaticESM?: boolean
}

interface Transformer {
  getCacheKey(source: string, filename: string, jest: JestOptions): string
  process(source: string, filename: string, jest: JestOptions): { code: string; map?: string }
}

function createTransformer(given: Options = {}): Transformer {
  const swc = loadSwc()
  checkOptions(given.gqlfold ?? {})
  /** On a miss, Jest asks for the code straight after the key. */
  let last: { source: string; filename: string; jest: JestOptions; prepared: Prepared } | undefined

  function prepareFor(source: string, filename: string, { config, supportsStaticESM = false }: JestOptions): Prepared {
    const text = supportsStaticESM || config.injectGlobals === false ? source : useInjectedJest(source, filename)
    return prepare(text, { cwd: config.rootDir, ...swcOptions(filename, given, supportsStaticESM) })
  }

  return {
    // The key is of what SWC would be given. So it follows whatever the fold read: other modules, config and schema.
    getCacheKey(source, filename, jest) {
      const prepared = prepareFor(source, filename, jest)
      last = { source, filename, jest, prepared }
      const { input, options } = prepared
      return fingerprint(input, options, swcrcOf(filename, given), swc.version, jest.configString, jest.instrument)
    },
    process(source, filename, jest) {
      const isSame = (known: NonNullable<typeof last>): boolean =>
        known.source === source &&
        known.filename === filename &&
        known.jest.supportsStaticESM === jest.supportsStaticESM
      const prepared = last && isSame(last) ? last.prepared : prepareFor(source, filename, jest)
      last = undefined
      printWarnings(prepared)
      const { code, map } = swc.transformSync(prepared.input, prepared.options)
      return { code, map }
    },
  }
}

/**
 * A Jest transformer that folds builder calls and compiles with SWC. It takes the options of `gqlfold/swc`.
 *
 * @example
 * // jest.config.js
 * export default { transform: { '\\.[jt]sx?$': ['gqlfold/jest', { gqlfold: { strict: true } }] } }
 */
const transformer: { createTransformer: typeof createTransformer } = { createTransformer }

export default transformer
