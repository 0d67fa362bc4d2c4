import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { printSchemaModule } from '@gqlfold/cli/generate'
import { buildSchema } from 'graphql'
import { COMPILER_OPTIONS } from '../../bench/contenders/typed-projects.ts'
import { ROOT, writeFiles } from '../support/project.ts'
import { largeCase, largeSchema } from './large-case.ts'

const read = (path: string) => readFileSync(join(import.meta.dirname, path), 'utf8')

type Files = Record<string, string>

/** Makes `gqlfold` mean the source, so that no build is needed. */
export const fromSource = {
  paths: { gqlfold: [join(ROOT, 'packages/runtime/src/index.ts')] },
  allowImportingTsExtensions: true,
}

/** The files of cases/, with the modules that they import. */
export const caseFiles = (): Files => ({
  ...Object.fromEntries(readdirSync(join(import.meta.dirname, 'cases')).map((name) => [name, read(`cases/${name}`)])),
  'large.ts': largeCase,
  'generated/large.ts': printSchemaModule(buildSchema(largeSchema)),
  'generated/shop.ts': printSchemaModule(buildSchema(read('schema.graphql')), {
    url: 'https://shop.example/graphql',
    scalarTypes: { DateTime: 'Date', Money: { input: 'string', output: '{ readonly cents: number }' } },
  }),
  'generated/awkward.ts': printSchemaModule(buildSchema(read('awkward.graphql')), {
    url: 'https://awkward.example/graphql',
    scalarTypes: { Instant: 'Date', Meta: 'Readonly<Record<string, number>>' },
  }),
})

/** Writes a strict TypeScript project inside the repository, where its imports resolve. */
export function createProject(files: Files, options: object = {}) {
  mkdirSync(join(ROOT, '.scratch'), { recursive: true })
  const directory = mkdtempSync(join(ROOT, '.scratch/types-'))
  const compilerOptions = {
    ...COMPILER_OPTIONS,
    isolatedModules: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    ...options,
  }
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files).filter((path) => path.endsWith('.ts')) })
  writeFiles(directory, { ...files, 'tsconfig.json': tsconfig })
  return {
    directory,
    /** Runs the `tsc` of a package, and gives what it prints. */
    tsc(compiler = 'typescript', ...flags: string[]) {
      const bin = join(ROOT, 'node_modules', compiler, 'bin/tsc')
      const run = spawnSync(process.execPath, [bin, '--pretty', 'false', ...flags], {
        cwd: directory,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      })
      if (run.error || run.signal || run.stderr) throw run.error ?? new Error(`tsc failed: ${run.signal ?? run.stderr}`)
      return run.stdout
    },
    remove: () => rmSync(directory, { recursive: true, force: true }),
  }
}

/**
 * Holds tsc's output against the `// error: TEXT` comments in the files. Each wants one error before the next comment
 * or blank line, which starts exactly at TEXT. Gives the errors that are not wanted, and the comments that have none.
 */
export function mismatches(files: Files, output: string): string[] {
  const wanted = Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(/^\/\/ error: (.+)\n((?:(?!\/\/).+\n)+)/gm)].map((match) => {
      const line = text.slice(0, match.index).split('\n').length
      return { path, line, lastLine: line + match[2]!.split('\n').length - 1, start: match[1]! }
    }),
  )
  const unwanted = (output.match(/^\S.*(\n .*)*/gm) ?? []).filter((error) => {
    const [, path = '', line, column] = /^(.+?)\((\d+),(\d+)\)/.exec(error) ?? []
    const found = files[path]?.split('\n')[Number(line) - 1]!.slice(Number(column) - 1)
    const index = wanted.findIndex(
      (each) =>
        each.path === path &&
        each.line < Number(line) &&
        Number(line) <= each.lastLine &&
        found!.startsWith(each.start),
    )
    return index < 0 || !wanted.splice(index, 1)
  })
  return [...unwanted, ...wanted.map(({ path, line, start }) => `${path}(${line}): no error at ${start}`)]
}
