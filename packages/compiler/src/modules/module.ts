import type * as t from '@babel/types'
import { countTokens, MAX_TOKENS } from '../syntax/file-size.ts'
import { bindFile, parseFile, type ParsedFile } from '../syntax/parse-file.ts'
import { Unreadable } from '../syntax/unreadable.ts'
import { listExports, type Exports } from './list-exports.ts'

/** A parsed file. It holds nothing that depends on another file, so it is good for as long as its text is. */
export interface Module extends ParsedFile, Exports {
  /** A measure of its size. */
  readonly tokens: number
}

/** A node with the file that it stands in. */
export interface Located<Node extends t.Node = t.Node> {
  readonly node: Node
  readonly module: Module
}

const withExports = (parsed: ParsedFile, tokens: number): Module => ({ ...parsed, ...listExports(parsed), tokens })

/** For a tree that the host has parsed, and so has found room for. */
export function moduleOf(file: t.File, source: string, filename: string): Module {
  const tokens = countTokens(source)
  return withExports(bindFile(file, source, filename), tokens instanceof Unreadable ? MAX_TOKENS : tokens)
}

interface Cached {
  readonly source: string
  readonly tokens: number
  readonly outcome: Module | Unreadable
}

/** The files that were asked for most recently, up to the size of the largest one that is allowed. */
const cache = new Map<string, Cached>()
let cachedTokens = 0

function forget(filename: string): void {
  cachedTokens -= cache.get(filename)?.tokens ?? 0
  cache.delete(filename)
}

function read(source: string, filename: string): Cached {
  const tokens = countTokens(source)
  if (tokens instanceof Unreadable) return { source, tokens: 0, outcome: tokens }
  for (const oldest of cache.keys()) {
    if (cachedTokens + tokens <= MAX_TOKENS) break
    forget(oldest)
  }
  const parsed = parseFile(source, filename)
  return { source, tokens, outcome: parsed instanceof Unreadable ? parsed : withExports(parsed, tokens) }
}

/** Parses a file, or gives the outcome from the last time that it had this text. */
export function parseModule(source: string, filename: string): Module | Unreadable {
  const earlier = cache.get(filename)?.source === source ? cache.get(filename) : undefined
  forget(filename)
  // The newest copy of the text is kept, so that the next comparison is one of references.
  const entry = earlier ? { ...earlier, source } : read(source, filename)
  cache.set(filename, entry)
  cachedTokens += entry.tokens
  return entry.outcome
}
