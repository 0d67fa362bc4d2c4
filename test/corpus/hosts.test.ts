import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { convertDocuments } from '@gqlfold/cli/convert'
import { buildSchema, concatAST, parse, print, separateOperations, validate, visit } from 'graphql'
import { describe, expect, test } from 'vitest'
import { buildAndRun } from '../support/hosts.ts'
import { CORPUS, createProject } from '../support/project.ts'

const schema = buildSchema(readFileSync(join(CORPUS, 'schema.graphql'), 'utf8'))
const files = readdirSync(join(CORPUS, 'documents')).map((path) => ({
  path,
  text: readFileSync(join(CORPUS, 'documents', path), 'utf8'),
}))
const originals = separateOperations(concatAST(files.map(({ text }) => parse(text))))

const TYPENAME = { kind: 'Field', name: { kind: 'Name', value: '__typename' } }

const withTypenames = (document) =>
  visit(document, {
    Field: {
      leave(field) {
        const selections = field.selectionSet?.selections
        if (!selections || selections.some((each) => print(each) === '__typename')) return undefined
        return { ...field, selectionSet: { ...field.selectionSet, selections: [TYPENAME, ...selections] } }
      },
    },
  })

const texts = (document) => document.definitions.map(print).sort()

describe.each(['callback', 'array'] as const)('the corpus in %s notation', (notation) => {
  const modules = convertDocuments(files, { notation })
  const app = {
    ...Object.fromEntries(modules.map(({ path, code }) => [`src/${path}`, code])),
    'src/main.ts': `
      ${modules.map(({ path }, index) => `import * as m${index} from './${path.replace(/ts$/, 'js')}'`).join('\n')}
      export const main = () => [${modules.map((_, index) => `m${index}`)}]
        .flatMap((module) => Object.values(module))
        .map((value: any) => value.document?.() ?? value)
        .filter(({ definitions }) => definitions[0].operation)
        .sort((a, b) => (a.definitions[0].name.value < b.definitions[0].name.value ? -1 : 1))`,
  }

  let verified: Promise<unknown>
  /** The first build is compared with the originals. All others have to equal it, node for node. */
  const reference = (root: string) =>
    (verified ??= buildAndRun('rollup', root, false).then(({ result }) => {
      expect(result.map(({ definitions }) => definitions[0].name.value)).toEqual(Object.keys(originals).sort())
      expect(result).toHaveLength(453)
      for (const document of result) {
        const original = originals[document.definitions[0].name.value]
        expect(texts(document)).toEqual(texts(notation === 'callback' ? withTypenames(original) : original))
        expect(validate(schema, document)).toEqual([])
      }
      return result
    }))

  test.each(['vite', 'rollup', 'webpack', 'babel'] as const)(
    'is the same through %s with the plugin off, packed and ast',
    async (host) => {
      const root = createProject(app)
      const expected = await reference(root)
      for (const options of [false, { strict: true, emit: 'packed' }, { strict: true, emit: 'ast' }] as const) {
        const { result, chunks } = await buildAndRun(host, root, options)
        expect(result).toEqual(expected)
        expect(/Proxy|require\("gqlfold"\)/.test(Object.values(chunks).join())).toBe(!options)
      }
    },
  )
})
