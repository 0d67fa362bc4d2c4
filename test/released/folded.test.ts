import { join } from 'node:path'
import { fold } from 'gqlfold/compiler'
import { expect, test } from 'vitest'
import { canonical } from '../support/canonical.ts'
import { runMain } from '../support/hosts.ts'
import { writeFiles } from '../support/project.ts'
import { copyOf, stored, storedJson } from './stored.ts'

type Described = { text: string; documentId?: string; operationName?: string; fragmentName?: string }

const DOCUMENTS: Record<string, Described> = storedJson('library/documents.json')

/** Runs a module of a copy of the library in Node, and describes the exports of those names. */
function describeExports(root: string, file: string, names: string[]): Record<string, Described> {
  writeFiles(root, {
    'main.js': `
      import { print } from 'graphql'
      import * as loaded from './${file}'
      const describe = (value, document = value.document?.() ?? value) => ({
        text: print(document),
        documentId: document.documentId,
        operationName: value.operationName,
        fragmentName: value.fragmentName,
      })
      export const main = () =>
        Object.fromEntries(${JSON.stringify(names)}.map((name) => [name, describe((loaded.default ?? loaded)[name])]))`,
  })
  return runMain(join(root, 'main.js'))
}

const expectedDocuments = (hasIds: boolean) =>
  Object.fromEntries(
    Object.entries(DOCUMENTS).map(([name, { text, documentId, ...names }]) => [
      name,
      { ...names, text: canonical(text), documentId: hasIds ? documentId : undefined },
    ]),
  )

test.each([
  ['packed.mjs', true],
  ['packed.cjs', true],
  ['ast.mjs', true],
  ['ast.cjs', true],
  ['packed-no-ids.mjs', false],
  ['ast-no-ids.mjs', false],
  ['source.mjs', false],
  ['source.cjs', false],
])('the stored %s gives its documents', (file, hasIds) => {
  expect(describeExports(copyOf('library'), file, Object.keys(DOCUMENTS))).toEqual(expectedDocuments(hasIds))
})

test.each(['packed', 'ast'] as const)('the stored source, folded to %s, has the same documents and ids', (emit) => {
  const root = copyOf('library')
  const options = { filename: join(root, 'source.mjs'), emit, persisted: { manifest: 'unused.json' } }
  writeFiles(root, { 'again.mjs': fold(stored('library/source.mjs'), options).code })
  // An operation that could not be persisted may come to have an id.
  const expected = JSON.parse(JSON.stringify(expectedDocuments(true)))
  expect(describeExports(root, 'again.mjs', Object.keys(DOCUMENTS))).toMatchObject(expected)
})

test('the stored code calls every export that gqlfold/folded had', () => {
  const code = stored('library/packed.mjs') + stored('library/ast.mjs')
  for (const name of storedJson('exports.json')['gqlfold/folded'].import) expect(code).toContain(`${name} as _gql_`)
})

const FRAGMENTS = '{ Badge, Card, Dates, Keeper, Rich }'

const USES = `
  const b = createBuilder()
  const Callback = b.query('Callback', { unit: 'Unit' }, (b) => [
    b.trail((b) => [b.__fragment(Card), b.__fragment(Rich).skip(true), b.__fragment(Dates)]),
  ])
  const Listed = gqfn('query Listed', [{ trail: ($) => $([Badge($), Keeper($)]) }])
  const Tagged = gql\`query Tagged($unit: Unit) { trail { ...Card ...Rich } } \${Card.document()} \${Rich.document()}\``

const USERS = {
  mjs: (library: string) => `
    import { createBuilder, gqfn } from 'gqlfold'
    import gql from 'graphql-tag'
    import ${FRAGMENTS} from './${library}'
    ${USES}
    export { Callback, Listed, Tagged }`,
  cjs: (library: string) => `
    const { createBuilder, gqfn } = require('gqlfold')
    const gql = require('graphql-tag')
    const ${FRAGMENTS} = require('./${library}')
    ${USES}
    module.exports = { Callback, Listed, Tagged }`,
}

test.each([
  ['packed.mjs', 'mjs'],
  ['ast.mjs', 'mjs'],
  ['packed.cjs', 'cjs'],
  ['ast.cjs', 'cjs'],
  ['packed.cjs', 'mjs'],
] as const)('the fragments of the stored %s serve both notations and graphql-tag in .%s', (library, extension) => {
  const { Badge, Card, Rich } = DOCUMENTS
  const texts = Object.entries({
    Callback: `query Callback($unit: Unit) { trail { ...Card ...Rich @skip(if: true) opened __typename } } ${Card.text} ${Rich.text}`,
    Listed: `query Listed { trail { ...Badge keeper { name } } } ${Badge.text}`,
    Tagged: `query Tagged($unit: Unit) { trail { ...Card ...Rich } } ${Card.text} ${Rich.text}`,
  })
  const root = copyOf('library')
  const source = USERS[extension](library)
  const exports: string[] = []
  const expected: Record<string, Described> = {}
  for (const emit of [undefined, 'packed', 'ast'] as const) {
    const mode = emit ?? 'unfolded'
    const user = `user-${mode}.${extension}`
    const folded = emit && fold(source, { filename: join(root, user), emit })
    if (folded) expect(folded.calls[0]).toMatchObject({ name: 'Callback', folded: true })
    writeFiles(root, { [user]: folded?.code ?? source })
    for (const [name, text] of texts) {
      exports.push(`export { ${name} as ${mode}${name} } from './${user}'`)
      expected[mode + name] = { text: canonical(text) }
    }
  }
  writeFiles(root, { 'users.mjs': exports.join('\n') })
  expect(describeExports(root, 'users.mjs', Object.keys(expected))).toMatchObject(expected)
})
