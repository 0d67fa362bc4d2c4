import type * as t from '@babel/types'
import { analyseScopes, type Scopes } from './analyse-scopes.ts'
import { COMPONENT_FILE, parseComponent, type Component } from './components/parse-component.ts'
import { parseSource } from './parse-source.ts'
import { Unreadable } from './unreadable.ts'

/** A file's tree, with each name bound to its declaration. */
export interface ParsedFile extends Scopes {
  readonly filename: string
  readonly source: string
  readonly file: t.File
  readonly component?: Component
}

/** For a tree that the host has parsed. */
export const bindFile = (file: t.File, source: string, filename: string): ParsedFile => ({
  filename,
  source,
  file,
  ...analyseScopes(file.program),
})

/** Parses a script, or the scripts of a component. */
export function parseFile(source: string, filename: string): ParsedFile | Unreadable {
  if (!COMPONENT_FILE.test(filename)) {
    const file = parseSource(source, filename)
    return file instanceof Unreadable ? file : bindFile(file, source, filename)
  }
  const parsed = parseComponent(source, filename)
  if (parsed instanceof Unreadable) return parsed
  return { filename, source, file: parsed.file, component: parsed.component, ...parsed.scopes }
}
