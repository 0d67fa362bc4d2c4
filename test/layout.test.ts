import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from './support/project.ts'

const FILES = globSync('packages/*/src/**/*.ts', { cwd: ROOT, ignore: ['**/*.test.ts'] })

function targetOf(specifier, file) {
  if (specifier.startsWith('.')) return join(dirname(file), specifier)
  const [, name, entry = ''] = /^@gqlfold\/([^/]+)(\/.*)?$/.exec(specifier) ?? []
  if (!name) return []
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'))
  return join('packages', name, exports[`.${entry}`])
}

/** Imports of types count too. */
const IMPORTS = new Map(
  FILES.map((file) => [
    file,
    ts
      .preProcessFile(readFileSync(join(ROOT, file), 'utf8'))
      .importedFiles.flatMap(({ fileName }) => targetOf(fileName, file)),
  ]),
)

function reaches(from, to) {
  const reached = new Set([from])
  for (const file of reached) for (const next of IMPORTS.get(file) ?? []) reached.add(next)
  return reached.has(to)
}

test('no circle of imports crosses a folder', () => {
  const crossings = [...IMPORTS].flatMap(([file, targets]) =>
    targets.filter((target) => dirname(target) !== dirname(file)).map((target) => [file, target]),
  )
  expect(crossings.length).toBeGreaterThan(100)
  expect(crossings.filter(([file, target]) => reaches(target, file))).toEqual([])
})

test('no package is open to imports of any file in it', () => {
  const entries = globSync('packages/*/package.json', { cwd: ROOT, absolute: true }).flatMap((path) =>
    Object.keys(JSON.parse(readFileSync(path, 'utf8')).exports ?? {}).map(
      (entry) => `${relative(ROOT, path)} ${entry}`,
    ),
  )
  expect(entries.filter((entry) => entry.includes('*'))).toEqual([])
})
