import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.ts'
import { runCli } from '../support/cli.ts'
import { createProject, ROOT } from '../support/project.ts'

test('the client and its errors add at most 4.75 kB gzipped, and keep their names', async () => {
  const names =
    'createClient, GraphQLAuthError, GraphQLClientError, GraphQLExecutionError, GraphQLNetworkError, GraphQLValidationError'
  const { code, gzip } = await bundle(`export { ${names} } from 'gqlfold/client'`)
  expect(gzip).toBeLessThanOrEqual(4750)
  const minified = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  expect(new minified.GraphQLAuthError('').name).toBe('GraphQLAuthError')
})

const USES = `
  import type { Operation, VariablesOf } from 'gqlfold'
  import { createClient, GraphQLAuthError, GraphQLExecutionError, GraphQLNetworkError, GraphQLValidationError } from 'gqlfold/client'
  import { GraphQLError } from 'graphql'
  import { b } from './generated/index.js'
  import { scalarMap } from './generated/scalar-map.js'
  declare class TypedDocumentString<R, V> extends String { __apiType?: (variables: V) => R }
  declare const text: TypedDocumentString<{ a: 1 }, { id: string }>

  const client = createClient({ url: '/', scalarMap, scalars: { DateTime: { parse: (text) => new Date(text), serialize: (date) => date.toISOString() } } })
  // @ts-expect-error
  createClient({ url: '/', scalarMap, scalars: { DateTime: { parse: (text) => text } } })
  // @ts-expect-error
  createClient({ url: '/', scalarMap, scalars: { Money: {} } })

  const Now = b.query('Now', { n: 'Int! = 1' }, (b, v) => [b.now(), b.books({ limit: v.n }, (b) => [b.id()])])
  const Book = b.query('Book', { id: 'ID!' }, (b, v) => [b.book({ id: v.id }, (b) => [b.title()])])
  ;(await client.request(Now)).now satisfies Date
  ;(await client.request(Book.document(), { id: 1 }, { headers: new Headers() })).book?.title satisfies string | undefined
  ;(await client.execute(Now)).data?.now satisfies Date | undefined
  ;(await client.request(text, { id: '' }, { headers: [['a', 'b']] })).a satisfies 1
  ;(await client.request<{ a: 1 }>('{ a }')).a satisfies 1
  const run = <T>(query: Operation<T>, variables: VariablesOf<typeof query>): Promise<T> => client.request(query, variables)
  ;(await run(Book, { id: '1' })).book?.title satisfies string | undefined
  new GraphQLExecutionError([new GraphQLError('No.')], { a: 1 }).partialData?.a satisfies number | undefined
  ;[new GraphQLValidationError('No.', 'id'), new GraphQLAuthError(), new GraphQLNetworkError(new Error())]
  // @ts-expect-error
  client.request(Book)
  // @ts-expect-error
  client.request(text)
  // @ts-expect-error
  client.execute(Book, { id: true })
  // @ts-expect-error
  ;(await client.request(Now, {}, { fallback: Book })).now
  // @ts-expect-error
  ;(await client.request('{ a }')).a`

test('generate writes a scalar map, and results, variables and codecs are typed', () => {
  const generate = {
    schema: join(ROOT, 'playground/schema.graphql'),
    output: 'generated',
    scalarTypes: { DateTime: 'Date' },
  }
  const root = createProject({ 'gqlfold.config.json': JSON.stringify({ generate }), 'uses.ts': USES })
  expect(runCli(root, 'generate').status).toBe(0)
  expect(readFileSync(join(root, 'generated/index.ts'), 'utf8')).not.toMatch(/scalar-?map/i)
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: 'es2022', module: 'nodenext', skipLibCheck: true, types: [] },
    root,
  )
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(root, 'uses.ts')], options))
  expect(
    errors.map(({ file, start, messageText }) => [
      file?.text.slice(start, start + 60),
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]),
  ).toEqual([])
})
