import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fold } from '@gqlfold/build/compiler'
import { ResolverFactory } from 'oxc-resolver'
import { afterAll } from 'vitest'
import { writeFiles } from '../../support/project.ts'
import { Loader } from './loader.ts'
import { emitOf, foldWithBabel } from './modes.ts'
import { isScript } from './transpile.ts'

/** One line, so that the line numbers of a test's own source are easy to count. */
export const HEADER = `import { createBuilder, enumValue, gqfn, gqp, partial } from 'gqlfold'; const b = createBuilder();\n`

const root = realpathSync(mkdtempSync(join(tmpdir(), 'gqlfold-fold-')))
afterAll(() => rmSync(root, { recursive: true }))

// Not the compiler's resolver, so that a file which the compiler picks wrongly shows.
const resolver = new ResolverFactory({
  extensions: ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.cts', '.cjs'],
  extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.mjs': ['.mjs', '.mts'], '.cjs': ['.cjs', '.cts'] },
  conditionNames: ['import', 'require', 'default'],
  tsconfig: 'auto',
})

/** Source files on disk, the first of which is the entry. A string is the body of `main.ts`. */
export class Project {
  folder = mkdtempSync(join(root, 'app-'))
  entry
  #scripts
  #json

  constructor(given) {
    const files = typeof given === 'string' ? { 'main.ts': HEADER + given } : given
    writeFiles(this.folder, files)
    this.entry = join(this.folder, Object.keys(files)[0])
    this.#scripts = Object.keys(files).filter(isScript)
    this.#json = Object.keys(files).filter((name) => name.endsWith('.json'))
  }

  fold(options = {}, filename = this.entry) {
    return fold(readFileSync(filename, 'utf8'), { ...options, filename })
  }

  /** One file's `{ code, calls }` in one of `MODES`, or with folding `off`. */
  compile(mode, filename = this.entry) {
    const source = readFileSync(filename, 'utf8')
    if (mode === 'off') return { code: source, calls: [] }
    const emit = emitOf(mode)
    return mode.startsWith('text') ? this.fold({ emit }, filename) : foldWithBabel(source, filename, emit)
  }

  /** Compiles every script into an app that a `Loader` can run. Its `calls` has each file's, by the file's name. */
  build(mode) {
    const sources = new Map()
    const calls = {}
    for (const name of this.#scripts) {
      const filename = join(this.folder, name)
      const compiled = this.compile(mode, filename)
      sources.set(filename, compiled.code)
      calls[name] = compiled.calls
    }
    for (const name of this.#json) {
      const filename = join(this.folder, name)
      sources.set(filename, readFileSync(filename, 'utf8'))
    }
    const resolve = (specifier, importer) => resolver.resolveFileSync(importer, specifier).path
    return { entry: this.entry, sources, resolve, calls }
  }

  /** Runs the entry as CommonJS, which needs no waiting. */
  run(mode) {
    const loader = new Loader(this.build(mode), 'cjs')
    return { exports: loader.requireEntry(), log: loader.log }
  }

  /** Runs the entry in one of `FORMATS`. */
  async load(mode, format) {
    const loader = new Loader(this.build(mode), format)
    const { exports } = await loader.importEntry()
    await loader.settle()
    return { exports, log: loader.log }
  }
}
