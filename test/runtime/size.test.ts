import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BUILDER_SIGN } from '@gqlfold/runtime/tooling'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { bundle } from '../support/bundle.ts'
import { createProject } from '../support/project.ts'

/** What webpack ships with no minifier, when it can drop only whole files. */
async function wholeFiles(contents: string): Promise<string> {
  const root = createProject({ 'main.js': contents })
  const stats = await new Promise<webpack.Stats>((resolve, reject) =>
    webpack(
      {
        mode: 'production',
        entry: join(root, 'main.js'),
        output: { path: join(root, 'out'), library: { type: 'commonjs2' } },
        optimization: { minimize: false },
      },
      (error, stats) => (error ? reject(error) : resolve(stats!)),
    ),
  )
  expect(stats.compilation.errors).toEqual([])
  return readFileSync(join(root, 'out/main.js'), 'utf8')
}

const NOTATIONS = [
  { names: 'createBuilder, enumValue', own: '__on', other: 'gqlfold.call' },
  { names: 'gqfn, partial, gqp, $enum', own: 'gqlfold.call', other: '__on' },
]

test.each(NOTATIONS)(
  '$names add at most 5.55 kB gzipped, without the other notation',
  async ({ names, own, other }) => {
    const { code, gzip } = await bundle(`export { ${names} } from 'gqlfold'`)
    expect(gzip).toBeLessThanOrEqual(5550)
    expect(code).toContain(own)
    expect(code).not.toContain(other)
  },
)

test('importing the package without using it adds nothing', async () => {
  expect(
    (await bundle(`import { createBuilder, gqfn } from 'gqlfold'; import * as folded from 'gqlfold/folded'`)).code,
  ).toBe('')
})

const PEERS = ['graphql', 'react', '@tanstack/react-query']
const DECODER_SIGN = 'A folded document is damaged'

test.each(['createBuilder', 'gqfn', 'partial', 'gqp', 'useSchema', 'createQueryBuilder'])(
  "a bundle of %s has the builder's sign",
  async (name) => expect((await bundle(`export { ${name} } from 'gqlfold'`, PEERS)).code).toContain(BUILDER_SIGN),
)

test.each(['enumValue', '$enum', '$$'])("a bundle of %s has not the builder's sign", async (name) => {
  expect((await bundle(`export { ${name} } from 'gqlfold'`)).code).not.toContain(BUILDER_SIGN)
})

test('all of gqlfold/folded brings nothing of the notations', async () => {
  const { code } = await bundle(`export * from 'gqlfold/folded'`)
  expect(code).toContain(DECODER_SIGN)
  expect(code).not.toContain(BUILDER_SIGN)
  expect(code).not.toContain('Proxy')
})

// Nothing is shaken out of CommonJS, so that form shows what the files themselves hold.
test.each([
  `export * from 'gqlfold/client'`,
  `export * from 'gqlfold/react'`,
  `module.exports = require('gqlfold/client')`,
  `module.exports = require('gqlfold/react')`,
])('%s brings neither the builder nor the decoder', async (contents) => {
  const { code } = await bundle(contents, PEERS)
  for (const sign of [BUILDER_SIGN, DECODER_SIGN]) expect(code).not.toContain(sign)
})

test.each([
  [`export { enumValue, $enum, $$ } from 'gqlfold'`, false],
  [`export * from 'gqlfold/folded'`, false],
  [`export { gqfn } from 'gqlfold'`, true],
  [`export { createBuilder } from 'gqlfold'`, true],
])("where webpack drops only whole files, %s has the builder's sign: %s", async (contents, hasSign) => {
  expect((await wholeFiles(contents)).includes(BUILDER_SIGN)).toBe(hasSign)
})

describe.each([
  ['esbuild', async (contents: string) => (await bundle(contents)).code],
  ['webpack', wholeFiles],
])('with %s, folded code', (_, ship) => {
  const SIGNS = {
    variants: 'Math.imul',
    merging: 'is selected twice',
    variables: 'is not declared',
    linking: 'Two different fragments',
    printer: 'is not part of an operation',
  }

  test.each([
    ['operationV1, documentV1, extrasV1, withId', []],
    // A fragment prints itself for graphql-tag.
    ['operationV1, fragmentV1, fullFragmentV1', ['printer']],
    ['operation, fragment, lazyDocument, spread, withTypename', ['printer']],
    ['variantOperationV1, withVariantId', Object.keys(SIGNS)],
  ])('that uses %s ships only %j', async (names, expected) => {
    const code = await ship(`export { ${names} } from 'gqlfold/folded'`)
    expect(Object.keys(SIGNS).filter((part) => code.includes(SIGNS[part]))).toEqual(expected)
  })
})
