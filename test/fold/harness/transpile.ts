import { extname } from 'node:path'
import { transformSync } from '@swc/core'

export const isScript = (filename) => /\.[cm]?[jt]sx?$/.test(filename) && !filename.endsWith('.d.ts')

/** Whether a file is CommonJS as it is written, and so stays CommonJS among ES modules. */
export const isCommonJs = (filename, source) =>
  /\.(c[jt]s|json)$/.test(filename) || (/\bexports\b/.test(source) && !/\b(import|export)[\s{*]/.test(source))

function transform(filename, source, format) {
  if (filename.endsWith('.json')) return `module.exports = ${source}`
  const withoutShebang = source.replace(/^#!.*/, '')
  if (filename.endsWith('.cjs') || (filename.endsWith('.mjs') && format === 'esm')) return withoutShebang
  const parser = /\.[cm]?tsx?$/.test(filename)
    ? { syntax: 'typescript', tsx: filename.endsWith('x'), decorators: true }
    : { syntax: 'ecmascript', jsx: true, decorators: true, decoratorsBeforeExport: true }
  return transformSync(withoutShebang, {
    swcrc: false,
    configFile: false,
    inputSourceMap: false,
    jsc: { target: 'esnext', parser, transform: { legacyDecorator: true, react: { pragma: 'Array.of' } } },
    // Of the kinds of ES module, only `nodenext` takes `import x = require()`.
    module: { type: format === 'cjs' ? 'commonjs' : 'nodenext' },
  }).code
}

// Many files are the same with folding off and on.
const recent = new Map()
const MAX_RECENT = 500

/**
 * Takes out TypeScript, JSX and decorators, and for the format `cjs` converts imports and exports as Babel does.
 * JSX with no pragma of its own gives `[tag, props, ...children]`.
 */
export function transpile(filename, source, format) {
  const key = `${format} ${extname(filename)} ${source}`
  if (recent.size >= MAX_RECENT) recent.clear()
  if (!recent.has(key)) recent.set(key, transform(filename, source, format))
  return recent.get(key)
}
