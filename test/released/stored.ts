import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { json } from 'node:stream/consumers'
import { buildSchema, graphql } from 'graphql'
import { cliProject } from '../support/cli.ts'
import { createProject, writeFiles, type Files } from '../support/project.ts'
import { serve } from '../support/serve.ts'

const FIXTURES = join(import.meta.dirname, 'fixtures')

export const stored = (path: string) => readFileSync(join(FIXTURES, path), 'utf8')

export const storedJson = (path: string) => JSON.parse(stored(path))

/** A copy of a folder of fixtures, with more files, as a project that can import the built package. */
export function copyOf(folder: 'app' | 'library', files: Files = {}) {
  const root = createProject({})
  cpSync(join(FIXTURES, folder), root, { recursive: true })
  writeFiles(root, files)
  return root
}

/** The stored app, with a way to run the command in it. */
export function storedApp(files: Files = {}) {
  const root = copyOf('app', files)
  const cli = cliProject()
  return {
    root,
    /** Gives what the command printed, and throws if it failed. */
    async run(...args: string[]) {
      const { status, stdout, stderr } = await cli.start(args, { cwd: relative(cli.root, root) }).done
      if (status !== 0) throw new Error(`gqlfold ${args.join(' ')} failed:\n${stdout}${stderr}`)
      return stdout
    },
    read: (path: string) => readFileSync(join(root, path), 'utf8'),
    write: (more: Files) => writeFiles(root, more),
    remove: (path: string) => rmSync(join(root, path)),
  }
}

/** Serves a schema on loopback, and records each request's headers. */
export async function serveSchema(sdl: string, rootValue?: object) {
  const schema = buildSchema(sdl)
  const headers: object[] = []
  const url = await serve(async (request, response) => {
    headers.push(request.headers)
    const { query, variables } = (await json(request)) as { query: string; variables?: Record<string, unknown> }
    const result = await graphql({ schema, rootValue, source: query, variableValues: variables })
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result))
  })
  return { url, headers }
}
