import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.ts'
import { ROOT } from '../support/project.ts'

const PEERS = ['react', '@tanstack/react-query']

test('all of it adds at most 3.9 kB gzipped, with no client and no parser', async () => {
  const { gzip, inputs } = await bundle(`export * from 'gqlfold/react'`, PEERS)
  expect(gzip).toBeLessThanOrEqual(3900)
  expect(Object.keys(inputs).filter((path) => !/^dist\/(react|outline|tokenize|bigint-to-json)\b/.test(path))).toEqual([
    '<stdin>',
  ])
})

test.each([`export * from 'gqlfold/react'`, `module.exports = require('gqlfold/react')`])(
  "only the file that needs React has 'use client': %s",
  async (contents) => {
    const { inputs } = await bundle(contents, PEERS)
    const files = Object.entries(inputs)
      .filter(([path]) => path !== '<stdin>')
      .map(([path, { imports }]) => {
        const code = readFileSync(join(ROOT, path), 'utf8')
        return {
          isClient: /^["']use client["']/.test(code),
          needsPeers: imports.some(({ external }) => external),
          hasHelpers: /(function|const) (defineGraphql|graphQueryOptions)\b/.test(code),
        }
      })
    expect(files.filter((file) => file.isClient || file.needsPeers)).toEqual([
      { isClient: true, needsPeers: true, hasHelpers: false },
    ])
    expect(files.some((file) => file.hasHelpers)).toBe(true)
  },
)
