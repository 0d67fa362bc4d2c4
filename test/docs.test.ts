// Compiles every `ts` and `tsx` block of the README and docs/ against the built package.
// Each page is a project of its own, and each block a module in its `src/`. A block whose first line is a comment
// with a path, such as `// src/shelf.ts`, is that file, and the page's other blocks can import it.
// `src/generated` is the module that `generate` writes for the playground's schema, and `src/generated/book` its
// table module for `Book`.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { printScalarMap, printSchemaModule, printTables } from '@gqlfold/cli/generate'
import { buildSchema } from 'graphql'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { createProject, ROOT } from './support/project.ts'

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
)
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8')

function examplesOf(page: string): [path: string, code: string][] {
  const text = read(page)
  const paths = new Set<string>()
  return [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(({ 1: extension, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length
    const named = /^\/\/ (\S+\.tsx?)$/m.exec(code.split('\n')[0])?.[1] ?? `src/example.${extension}`
    const path = paths.has(named) ? named.replace(/\.tsx?$/, `-line-${line}$&`) : named
    paths.add(path)
    return [`${page}/${path}`, code]
  })
}

test('every example compiles', () => {
  const files = Object.fromEntries(PAGES.flatMap(examplesOf))
  const schema = buildSchema(read('playground/schema.graphql'))
  const generated = printSchemaModule(schema)
  const [[, book]] = printTables(schema, { drift: { types: ['Book'] } })
  const root = createProject({
    ...Object.fromEntries(PAGES.map((page) => [`${page}/src/generated/book.ts`, book])),
    ...Object.fromEntries(PAGES.map((page) => [`${page}/src/generated/index.ts`, generated])),
    // The client's page maps `DateTime` to `Date`.
    'docs/client.md/src/generated/index.ts': printSchemaModule(schema, { scalarTypes: { DateTime: 'Date' } }),
    'docs/client.md/src/generated/scalar-map.ts': printScalarMap(schema, ['DateTime']),
    ...files,
  })
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      moduleDetection: 'force',
      jsx: 'react-jsx',
      skipLibCheck: true,
      noEmit: true,
      types: ['node'],
      typeRoots: ['node_modules/@types'],
    },
    root,
  )
  const program = ts.createProgram(
    Object.keys(files).map((path) => join(root, path)),
    options,
  )
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file && `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })
  expect(Object.keys(files).length).toBeGreaterThan(0)
  expect(errors).toEqual([])
})

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)\s]+)/g)].map(([, link]) => link)
  const isBroken = (link: string) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(page), path) : page
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  }
  expect(links.filter(isBroken)).toEqual([])
})
