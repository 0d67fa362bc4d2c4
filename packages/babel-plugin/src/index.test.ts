import { transformSync } from '@babel/core'
import * as runtime from '@gqlfold/runtime'
import * as folded from '@gqlfold/runtime/folded'
import { print } from 'graphql'
import { expect, test } from 'vitest'
import gqlfold from './index.ts'

const SOURCE = `/** @jsx h */
import { createBuilder, useSchema, type OutputOf } from 'gqlfold'
const b = createBuilder()
export const { gqfn, partial } = useSchema()
enum Size { Small = 5 }
const Card = partial('fragment Card', 'on Book', ['id'])
export const Books = b.query('Books', (b) => [b.books({ first: Size.Small }, () => [Card])])
export function view(field: string): OutputOf<typeof Books> { return [gqfn(['now']), gqfn([field])] }`

const transform = (options = {}, rest = {}) =>
  transformSync(SOURCE, {
    filename: 'app.ts',
    configFile: false,
    presets: ['@babel/preset-typescript'],
    plugins: [[gqlfold, options]],
    ...rest,
  })

test.each(['packed', 'ast'])("the %s output runs after Babel's TypeScript and CommonJS transforms", (emit) => {
  const { code, metadata } = transform(
    {},
    { plugins: ['@babel/plugin-transform-modules-commonjs', [gqlfold, { emit }]] },
  )
  const exports = {}
  new Function('exports', 'require', code)(exports, (name) => (name === 'gqlfold' ? runtime : folded))
  const text = (document) => print(document).replace(/\s+/g, ' ')
  expect(text(exports.Books.document())).toBe(
    'query Books { books(first: 5) { __typename ...Card } } fragment Card on Book { id }',
  )
  expect(exports.view('id').map(text)).toEqual(['{ now }', '{ id }'])
  expect(metadata.gqlfold.calls.map((call) => call.folded)).toEqual([true, true, true, false])
})

test('a pragma at the top of the file stays', () => expect(transform().code).toContain('@jsx h'))

test('strict fails on the call that is left', () => {
  expect(() => transform({ strict: true })).toThrow(/app\.ts:8:\d+: .*"field" is a parameter/)
})

test('an excluded file is untouched', () => expect(transform({ exclude: '**/app.ts' }).code).toContain('b.query('))

test('an unknown option is refused by name', () => expect(() => transform({ emits: 'ast' })).toThrow('"emits"'))
