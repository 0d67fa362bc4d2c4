import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as babel from '@babel/core'
import babelPlugin from '@gqlfold/babel-plugin'
import { fold, type CallReport, type FoldOptions, type FoldResult } from '@gqlfold/build/compiler'
import { createNodeHost } from '@gqlfold/build'
import * as runtime from '@gqlfold/runtime'
import * as folded from '@gqlfold/runtime/folded'
import { transformSync } from 'esbuild'
import { afterAll, expect } from 'vitest'
import { writeFiles } from '../support/project.ts'

export type Files = Record<string, string>
export type Mode = 'off' | `${'text' | 'babel'} ${'packed' | 'ast'}`

export const MODES: Mode[] = ['text packed', 'text ast', 'babel packed', 'babel ast']

/** One line, so that the line numbers of a test's own source are easy to count. */
export const HEADER = `import { createBuilder, enumValue, gqfn, gqp, partial } from 'gqlfold'; const b = createBuilder();\n`

const root = realpathSync(mkdtempSync(join(tmpdir(), 'gqlfold-fold-')))
afterAll(() => rmSync(root, { recursive: true }))

const scripts = new Map<string, string>()

function toScript(code: string, loader: 'ts' | 'jsx'): string {
  if (!scripts.has(loader + code)) {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
    const script = transformSync(code, { loader, format: 'cjs', jsxFactory: 'Array.of', tsconfigRaw }).code
    scripts.set(loader + code, script.replace(/^#!.*/, ''))
  }
  return scripts.get(loader + code)!
}

/** Source files on disk, the first of which is the entry. A string is the body of `main.ts`. */
export class Project {
  readonly folder = mkdtempSync(join(root, 'app-'))
  readonly entry: string

  constructor(given: Files | string) {
    const files = typeof given === 'string' ? { 'main.ts': HEADER + given } : given
    writeFiles(this.folder, files)
    this.entry = join(this.folder, Object.keys(files)[0]!)
  }

  fold(options: FoldOptions = {}, filename = this.entry): FoldResult {
    return fold(readFileSync(filename, 'utf8'), { ...options, filename })
  }

  compile(mode: Mode, filename = this.entry): { code: string; calls: CallReport[] } {
    const source = readFileSync(filename, 'utf8')
    if (mode === 'off') return { code: source, calls: [] }
    const emit = mode.endsWith('ast') ? 'ast' : 'packed'
    if (mode.startsWith('text')) return this.fold({ emit }, filename)
    const { code, metadata } = babel.transformSync(source, {
      filename,
      configFile: false,
      babelrc: false,
      sourceType: 'unambiguous',
      parserOpts: { plugins: [filename.endsWith('.ts') ? 'typescript' : 'jsx', 'decorators-legacy'] },
      plugins: [[babelPlugin, { emit }]],
    })!
    return { code: code!, calls: (metadata as { gqlfold?: { calls: CallReport[] } }).gqlfold?.calls ?? [] }
  }

  /** Runs the entry. Files can read `flag`, and write to `log`. */
  run(mode: Mode): { exports: Record<string, unknown>; calls: CallReport[]; log: unknown[] } {
    const host = createNodeHost()
    const modules = new Map<string, { exports: object }>()
    const log: unknown[] = []
    let entryCalls: CallReport[] = []

    const load = (filename: string): object => {
      if (modules.has(filename)) return modules.get(filename)!.exports
      const module = { exports: {} }
      modules.set(filename, module)
      const { code, calls } = this.compile(mode, filename)
      if (filename === this.entry) entryCalls = calls
      const require = (specifier: string): object =>
        ({ gqlfold: runtime, 'gqlfold/folded': folded })[specifier] ?? load(host.resolve(specifier, filename)!)
      const script = toScript(code, filename.endsWith('.ts') ? 'ts' : 'jsx')
      new Function('module', 'exports', 'require', 'flag', 'log', script)(module, module.exports, require, true, log)
      return module.exports
    }
    return { exports: load(this.entry), calls: entryCalls, log }
  }
}

/** The documents in an export, as plain data. */
export function documentsOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(documentsOf)
  return structuredClone((value as { document?(): unknown }).document?.() ?? value)
}

/** Runs a project in each mode, and expects the `out` and the log of the plain run. Gives each mode's calls. */
export function expectSame(files: Files | string, modes = MODES): CallReport[][] {
  const project = new Project(files)
  const plain = project.run('off')
  const expected = documentsOf(plain.exports.out)
  return modes.map((mode) => {
    const { exports, calls, log } = project.run(mode)
    expect(documentsOf(exports.out), mode).toStrictEqual(expected)
    expect(log, mode).toStrictEqual(plain.log)
    return calls
  })
}

export function expectFolded(files: Files | string, modes = MODES): void {
  for (const calls of expectSame(files, modes)) {
    expect(calls).not.toHaveLength(0)
    expect(calls.filter((call) => !call.folded)).toEqual([])
  }
}

/** Expects the entry's last call to be left to the runtime. */
export function expectLeft(files: Files | string, reason: string | RegExp, modes = MODES): void {
  for (const calls of expectSame(files, modes)) expect(calls.at(-1)!.reason ?? 'folded').toMatch(reason)
}
