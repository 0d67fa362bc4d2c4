import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import type { Suite } from '../suite.ts'

const CLIENT =
  'createClient, GraphQLAuthError, GraphQLClientError, GraphQLExecutionError, GraphQLNetworkError, GraphQLValidationError'

const ENTRIES = {
  'gqlfold/client': `export { ${CLIENT} } from 'gqlfold/client'`,
  'gqlfold/client, with scalar codecs': `export * from 'gqlfold/client'`,
  'graphql-request': `export { GraphQLClient, ClientError } from 'graphql-request'`,
  'gqlfold/react, every export': `export * from 'gqlfold/react'`,
}

/** What running operations adds to a bundle. */
export const client: Suite = async ({ directory }) => {
  const rows = await Promise.all(
    Object.entries(ENTRIES).map(async ([label, contents]) => {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: directory },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
        external: ['react', '@tanstack/*'],
      })
      const bytes = outputFiles[0]!.contents
      return { label, values: [bytes.length, gzipSync(bytes, { level: 9 }).length] }
    }),
  )
  const gzipOf = (label: keyof typeof ENTRIES): number => rows.find((row) => row.label === label)!.values[1]!
  return [
    {
      title: 'The size of a client',
      columns: [
        { label: 'Minified', unit: 'bytes' },
        { label: 'Gzip', unit: 'bytes' },
      ],
      rows,
      targets: [
        { label: 'The client ÷ 4,000 bytes', ratio: gzipOf('gqlfold/client') / 4000, limit: 1 },
        { label: 'The React layer ÷ 3,200 bytes', ratio: gzipOf('gqlfold/react, every export') / 3200, limit: 1 },
      ],
    },
  ]
}
