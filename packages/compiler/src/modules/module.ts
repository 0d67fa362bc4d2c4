import type * as t from '@babel/types'
import { COMPONENT_FILE, parseComponent, type Component } from '../syntax/components/parse-component.ts'
import { analyseScopes, type Scopes } from '../syntax/analyse-scopes.ts'
import { parseSource } from '../syntax/parse-source.ts'
import { listExports, type Exports } from './list-exports.ts'

/** A parsed file. It holds nothing that depends on another file, so it is good for as long as its text is. */
export interface Module extends Scopes, Exports {
  readonly filename: string
  readonly source: string
  readonly file: t.File
  readonly component?: Component
  /** Whether each node's offsets are known to be those of `source`. Babel's own tree may have been changed. */
  readonly isParsedFromSource?: boolean
}

export function moduleOf(file: t.File, source: string, filename: string): Module {
  const scopes = analyseScopes(file.program)
  return { filename, source, file, ...scopes, ...listExports(file.program, scopes) }
}

function readModule(source: string, filename: string): Module | undefined {
  if (!COMPONENT_FILE.test(filename)) {
    const file = parseSource(source, filename)
    return file && { ...moduleOf(file, source, filename), isParsedFromSource: true }
  }
  const parsed = parseComponent(source, filename)
  if (!parsed) return undefined
  const { file, scopes, component } = parsed
  const exports = listExports(file.program, scopes)
  // That is the component, which its framework makes.
  exports.exports.delete('default')
  return { filename, source, file, component, ...scopes, ...exports }
}

/** Files of more characters than this are neither folded nor followed. */
export const MAX_SOURCE_LENGTH = 20_000_000

/** How many characters of source are kept parsed. Trees are some fifty times the size of their text. */
const CACHED_CHARACTERS = 4_000_000

const cache = new Map<string, Module>()
let cachedCharacters = 0

function forget(filename: string): void {
  cachedCharacters -= cache.get(filename)?.source.length ?? 0
  cache.delete(filename)
}

/** Parses a file, or gives the module from the last time that it had this text. */
export function parseModule(source: string, filename: string): Module | undefined {
  let module = cache.get(filename)
  forget(filename)
  if (module?.source !== source) {
    module = readModule(source, filename)
    if (!module) return undefined
  }
  for (const oldest of cache.keys()) {
    if (cachedCharacters + source.length <= CACHED_CHARACTERS) break
    forget(oldest)
  }
  cache.set(filename, module)
  cachedCharacters += source.length
  return module
}
