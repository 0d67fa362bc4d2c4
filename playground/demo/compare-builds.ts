import { deepStrictEqual } from 'node:assert'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import gqlfold from 'gqlfold/vite'
import { startServer } from '../server/start-server.ts'
import type { Exchange } from './visit/send.ts'
import { buildApp, type BuiltApp } from './build-app.ts'

interface Call {
  readonly file: string
  readonly name?: string
  readonly line: number
  readonly folded: boolean
  readonly variants?: number
  readonly reason?: string
}

export interface Comparison {
  readonly plain: BuiltApp
  readonly folded: BuiltApp
  /** The plugin's report. */
  readonly calls: readonly Call[]
  /** What both builds sent and got. */
  readonly exchanges: readonly Exchange[]
}

// Each build has its own server, as the app changes data.
async function runApp({ entryFile }: BuiltApp): Promise<Exchange[]> {
  const app: typeof import('./visit/visit-shop.ts') = await import(pathToFileURL(entryFile).href)
  const { url, close } = await startServer()
  return app.visitShop(url, ['title', 'price']).finally(close)
}

/** Builds and runs the app with and without the plugin. Throws if the two differ, or the server reports an error. */
export async function compareBuilds(): Promise<Comparison> {
  const directory = mkdtempSync(join(tmpdir(), 'gqlfold-playground-'))
  try {
    const report = join(directory, 'calls.json')
    const plain = await buildApp(join(directory, 'plain'), [])
    const folded = await buildApp(join(directory, 'folded'), [gqlfold({ report })])
    const exchanges = await runApp(folded)
    deepStrictEqual(exchanges, await runApp(plain))
    const [error] = exchanges.flatMap(({ response }) => response.errors ?? [])
    if (error) throw new Error(`The server refused an operation: ${error.message}`)
    return { plain, folded, exchanges, calls: JSON.parse(readFileSync(report, 'utf8')) }
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}
