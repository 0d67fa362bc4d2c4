import * as babel from '@babel/core'
import babelPlugin from '@gqlfold/babel-plugin'

export const MODES = ['text packed', 'text ast', 'babel packed', 'babel ast']

export const emitOf = (mode) => (mode.endsWith('ast') ? 'ast' : 'packed')

/** Folds with the Babel plugin, which reads a file's imports from the disk. Gives the warnings that it prints. */
export function foldWithBabel(source, filename, emit) {
  const { warn } = console
  const warnings = []
  console.warn = (warning) => warnings.push(warning)
  try {
    return { ...transform(source, filename, emit), warnings }
  } finally {
    console.warn = warn
  }
}

function transform(source, filename, emit) {
  const syntax = filename.endsWith('.tsx') ? ['typescript', 'jsx'] : [filename.endsWith('ts') ? 'typescript' : 'jsx']
  const { code, metadata } = babel.transformSync(source, {
    filename,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceType: 'unambiguous',
    parserOpts: { plugins: [...syntax, 'decorators-legacy'] },
    plugins: [[babelPlugin, { emit }]],
  })
  return { code, calls: metadata.gqlfold?.calls ?? [] }
}
