import { convertDocuments } from '@gqlfold/cli/convert'
import { printSchemaModule } from '@gqlfold/cli/generate'
import { buildSchema, introspectionFromSchema, type GraphQLSchema } from 'graphql'
import { filesOf, type Corpus, type Definition } from '../corpus/corpus.ts'
import type { Files } from '../scratch.ts'
import { exportName } from './contender.ts'
import { gqlfold } from './gqlfold.ts'
import { gqlTada } from './templates.ts'

export const COMPILER_OPTIONS = {
  target: 'es2022',
  lib: ['es2023'],
  module: 'preserve',
  moduleResolution: 'bundler',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
}

const schemaOf = (corpus: Corpus): GraphQLSchema => buildSchema(corpus.schema, { assumeValid: true })

/** Both tools work out a result's fields only when asked, so this asks for all of them, at every depth. */
function readAll(corpus: Corpus, from: string, nameOf: (definition: Definition) => string): string {
  const reads = corpus.modules.flatMap(({ name, definitions }, index) => [
    `import type * as module${index} from './${name}'`,
    ...definitions.map((each) => {
      const type = `typeof module${index}.${nameOf(each)}`
      return `export type ${nameOf(each)} = [Leaves<ResultOf<${type}>>, VariablesOf<${type}>]`
    }),
  ])
  return [
    `import type { ResultOf, VariablesOf } from '${from}'`,
    'type Leaves<T> = T extends readonly unknown[] ? Leaves<T[number]> : T extends object ? { [K in keyof T & string]: Leaves<T[K]> }[keyof T & string] : T',
    ...reads,
  ].join('\n')
}

/** The corpus as `generate` and `convert` write it, and `read-all.ts`, which reads every result type. */
export function gqlfoldProject(corpus: Corpus, notation: 'callback' | 'array'): Files {
  const schema = schemaOf(corpus)
  const modules = convertDocuments(filesOf(corpus), { notation, schema, from: './generated' })
  return {
    ...Object.fromEntries(modules.map(({ path, code }) => [path, code])),
    'generated.ts': printSchemaModule(schema),
    'read-all.ts': readAll(corpus, 'gqlfold', gqlfold(notation).naming!(corpus)),
  }
}

/** The same for gql.tada, with the preprocessed schema that its own tool writes, and without its cache. */
export async function gqlTadaProject(corpus: Corpus): Promise<Files> {
  const { minifyIntrospection, outputIntrospectionFile } = await import('@gql.tada/internal')
  const introspection = minifyIntrospection(introspectionFromSchema(schemaOf(corpus)))
  return {
    ...(await gqlTada.write(corpus, '')),
    'graphql-env.d.ts': outputIntrospectionFile(introspection, { fileType: '.d.ts', shouldPreprocess: true }),
    'read-all.ts': readAll(corpus, 'gql.tada', exportName),
  }
}
