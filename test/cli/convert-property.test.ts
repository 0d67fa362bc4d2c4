import { convertDocuments } from '@gqlfold/cli/convert'
import * as gqlfold from '@gqlfold/runtime'
import fc from 'fast-check'
import { parse, print, validate } from 'graphql'
import { expect, test } from 'vitest'
import { canonical } from '../support/canonical.ts'
import { loadModules } from '../support/load-modules.ts'
import { randomDocument, randomDocumentSchema } from '../support/random-document.ts'

const packages = { gqlfold, app: { b: gqlfold.createBuilder({ typename: false }), schema: gqlfold.useSchema() } }

// Fragments come in order of first use, which the source need not have.
const definitionsOf = (document) => canonical(document).split('\n\n').sort()

test.each(['callback', 'array'])('a random valid document survives convert, build and print: %s', (notation) => {
  const layout = fc.array(fc.constantFrom('a.graphql', 'b.graphql', 'deep/a.graphql'), { minLength: 4, maxLength: 4 })
  fc.assert(
    fc.property(randomDocument, layout, fc.boolean(), (text, homes, hasSchema) => {
      const original = parse(text)
      expect(validate(randomDocumentSchema, original)).toEqual([])
      const files = [...new Set(homes)].map((path) => ({
        path,
        text: original.definitions.flatMap((each, index) => (homes[index] === path ? print(each) : [])).join('\n'),
      }))
      const schema = hasSchema ? randomDocumentSchema : undefined
      const modules = convertDocuments(files, { notation, from: 'app', schema })

      const load = loadModules(modules, packages)
      const exported = modules.toReversed().flatMap(({ path }) => Object.entries(load(path)))
      const [, operation] = exported.find(([name]) => /(Query|Mutation|Subscription)$/.test(name))
      const built = notation === 'array' ? operation : operation.document()
      expect(definitionsOf(print(built))).toEqual(definitionsOf(original))
    }),
    { seed: 2, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) },
  )
})
