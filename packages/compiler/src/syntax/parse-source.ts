import { loadParser, withDeadline } from '#libraries'
import type { ParseError, ParserOptions, ParserPlugin } from '@babel/parser'
import type { File } from '@babel/types'
import { tooDeep } from './too-deep.ts'
import { Unreadable } from './unreadable.ts'

const DECORATORS: ParserPlugin[] = ['decorators-legacy', 'decorators']
const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'exportDefaultFrom',
]

/** The parser tries each reading of `<T>(…)` and of `? (…) :` in turn, so nesting those doubles its time with every level. */
const AMBIGUITY = /[^=]>\s*[(<]|\?\s*(?:async\s*)?\(/g
/** With fewer in a file, it needs no deadline, which costs more to set up than a small file does to parse. */
const HARMLESS_AMBIGUITIES = 6
const DEADLINE_MS = 5000
const DEADLINE_MS_PER_CHARACTER = 0.02

// A file of operations often has no types, and parses faster without them. Only a `<` could change its meaning.
const TYPE_SYNTAX = /<|\b(?:as|type|interface|enum|satisfies|declare) +[\w{]/

/** The syntaxes that a file of this name may be in, the likeliest first. */
function dialects(filename: string, source: string): ParserPlugin[][] {
  const extension = filename.slice(filename.lastIndexOf('.') + 1)
  if (/^[cm]?ts$/.test(extension)) return TYPE_SYNTAX.test(source) ? [['typescript']] : [[], ['typescript']]
  if (/^[cm]?jsx?$/.test(extension)) return [['jsx'], ['jsx', 'flow']]
  return [['typescript', 'jsx'], ['typescript']]
}

/** Gives the tree, or what the parser threw. */
function attempt(source: string, options: ParserOptions): File | Error {
  try {
    const file = loadParser().parse(source, options)
    // TypeScript allows these beside `export @decorator class`, and neither of Babel's syntaxes has both.
    return file.errors?.find(({ reasonCode }) => reasonCode !== 'UnsupportedParameterDecorator') ?? file
  } catch (error) {
    return error as Error
  }
}

const isSyntaxError = (error: Error): error is ParseError => 'loc' in error

/** Parses a script or a module. */
export function parseSource(source: string, filename: string, given: ParserOptions = {}): File | Unreadable {
  const errors: Error[] = []
  const isAmbiguous = (source.match(AMBIGUITY)?.length ?? 0) > HARMLESS_AMBIGUITIES
  for (const decorators of DECORATORS) {
    for (const dialect of dialects(filename, source)) {
      const options: ParserOptions = {
        sourceType: 'unambiguous',
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        errorRecovery: decorators === 'decorators',
        ...given,
        plugins: [...dialect, decorators, ...PROPOSALS],
      }
      const backtracks = isAmbiguous && (dialect.includes('typescript') || dialect.includes('flow'))
      const outcome = backtracks
        ? withDeadline(DEADLINE_MS + source.length * DEADLINE_MS_PER_CHARACTER, () => attempt(source, options))
        : attempt(source, options)
      if (!outcome) return tooDeep(source, given.startLine ?? 1, 'its nesting takes the parser past its time limit')
      if ('program' in outcome) return outcome
      errors.push(outcome)
    }
    if (!errors.every(isSyntaxError))
      return tooDeep(source, given.startLine ?? 1, "it is nested past the limit of the parser's stack")
    if (!source.includes('@')) break
  }
  // The syntax that got furthest is the file's own.
  const { loc, message } = (errors as ParseError[]).reduce((best, error) =>
    error.loc.index > best.loc.index ? error : best,
  )
  const complaint = message.replace(/\.? \(\d+:\d+\)$/, '')
  return new Unreadable(loc, `it cannot be parsed: ${complaint}`, 'Mend the syntax, or exclude the file.')
}
