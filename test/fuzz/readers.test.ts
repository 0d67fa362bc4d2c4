import { buildSchema as buildGraphqlSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { convertDocuments } from '../../packages/cli/src/convert/convert-documents.ts'
import { pathClaimer } from '../../packages/cli/src/convert/module-paths.ts'
import { accessTo } from '../../packages/cli/src/introspect/access.ts'
import { describeReply } from '../../packages/cli/src/introspect/describe-failure.ts'
import { placeArguments } from '../../packages/drift/src/query/place-arguments.ts'
import { fromGraphqlConfig } from '../../packages/project/src/config/from-graphql-config.ts'
import { buildSchema } from '../../packages/project/src/schema/build-schema.ts'
import { readPumped, STACK_FILLING_SIZE } from '../support/pump.ts'

/** Gives each `%` a number of its own, so that a pumped unit can declare names. */
function numbered(text: string) {
  let count = 0
  return text.replaceAll('%', () => String(count++))
}

describe('convert', () => {
  const convert = (text: string, options = {}) =>
    convertDocuments([{ path: 'a.graphql', text }], { notation: 'array', ...options })

  test('is linear in the comments above a definition', () => {
    readPumped(['', '#\n', '{a}'], convert)
  })

  test('is linear in operations that have no name', () => {
    readPumped(['', '{a}', ''], convert, { size: 60_000 })
  })

  test("is linear in a fragment's variables", () => {
    readPumped(['fragment F on T{a(b:[', '$v%', '])}'], (text) => convert(numbered(text)), { size: 120_000 })
  })

  test('is linear in operations that are all refused', () => {
    const schema = buildGraphqlSchema('type Query { a: Int }')
    const lines = '\n'.repeat(20)
    const refuses = (options) => (text) => expect(() => convert(text, options)).toThrow('Only the first 20')
    readPumped(['', `mutation{a}${lines}`, ''], refuses({ schema }), { size: 300_000 })
    readPumped(['', `{a:b a:c}${lines}`, ''], refuses({}), { size: 300_000 })
  })

  test('is linear in files that ask for the same path', () => {
    readPumped(['', 'a', ''], (text) => [...text].map(pathClaimer([])), { size: 50_000 })
  })

  test('follows a long chain of imports', () => {
    const length = 5000
    const files = Array.from({ length }, (_, index) => ({
      path: `${index}.graphql`,
      text: `fragment F${index} on T{a} {...F${(index + 1) % length}}`,
    }))
    expect(convertDocuments(files, { notation: 'array' })).toHaveLength(length + 1)
  })
})

test('placeholders that are never closed are read once', () => {
  readPumped(['', '${a:', ''], (schema) => fromGraphqlConfig({ schema }))
})

test("a type's long name is not copied for each field", () => {
  const types = `type Query{a:Int} type ${'T'.repeat(200_000)}`
  const read = (fields: string) => buildSchema([{ path: 'a.graphql', text: types + numbered(fields) }])
  readPumped(['{', 'a%:Int ', '}'], read, { size: 50_000 })
})

test('a filter may have more conditions than a call can have arguments', () => {
  const place = (keys: string) => {
    const filter = Object.fromEntries([...keys].map((key, index) => [index, key]))
    placeArguments({ inputTypes: {} }, { name: 'books', args: [] }, { filter })
  }
  readPumped(['', 'a', ''], place, { size: 150_000 })
})

test("a server's words may hold any number of control characters", () => {
  const read = (message: string) => describeReply({ status: 500, text: '' }, { message }, { redact: String })
  readPumped(['字', '\x01', ''], read, { size: STACK_FILLING_SIZE })
})

test('a long header is still blanked', () => {
  const blanks = (secret: string) => {
    const { redact } = accessTo({ introspect: 'http://localhost/', headers: { 'x-key': secret } })
    expect(redact(`No ${secret}.`)).toBe('No ***.')
  }
  readPumped(['', 'a', 'b'], blanks, { size: 100_000 })
})
