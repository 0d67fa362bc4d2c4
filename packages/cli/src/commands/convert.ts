import { join, relative, resolve } from 'node:path'
import { loadSchema, readText, UserError, writeGenerated } from '@gqlfold/project'
import { defineCommand } from 'citty'
import { convertDocuments } from '../convert/convert-documents.ts'
import { count } from '../count.ts'
import { findDocuments } from '../find-documents.ts'

export const convert = defineCommand({
  meta: { name: 'convert', description: 'Turn .graphql documents into builder code, a module a file' },
  args: {
    files: { type: 'positional', description: 'Files, folders or globs' },
    out: { type: 'string', required: true, valueHint: 'dir', description: 'Where the modules go' },
    notation: { type: 'enum', options: ['callback', 'array'], default: 'callback', description: 'Which notation' },
    schema: { type: 'string', valueHint: 'path', description: 'SDL or introspection JSON to validate against' },
    from: {
      type: 'string',
      valueHint: 'module',
      description: 'Where the code imports `b` or `schema`, seen from --out',
    },
    'import-extension': {
      type: 'enum',
      options: ['js', 'ts', 'none'],
      default: 'js',
      description: 'How imports between the modules end',
    },
  },
  run({ args }): void {
    const schema = args.schema ? loadSchema(args.schema) : undefined
    // The schema often lies among the documents.
    const paths = findDocuments(args._).filter((path) => !args.schema || path !== resolve(args.schema))
    if (!paths.length) throw new UserError('Only the schema was found. Name the documents to convert.')
    const files = paths.map((path) => relative('.', path)).map((path) => ({ path, text: readText(path) }))
    const modules = convertDocuments(files, {
      notation: args.notation,
      from: args.from,
      importExtension: args['import-extension'],
      schema,
    })
    writeGenerated(modules.map(({ path, code }) => ({ path: join(args.out, path), code })))
    console.log(`Converted ${count(files.length, 'file')} into ${count(modules.length, 'module')} in ${args.out}.`)
  },
})
