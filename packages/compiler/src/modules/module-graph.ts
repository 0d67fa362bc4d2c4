import type { FileReader } from './file-reader.ts'
import { NO_FILE, type NoFile, type Replacer, type Target } from './host.ts'
import type { Module } from './module.ts'

export const SCRIPT: RegExp = /\.([cm]?[jt]sx?|vue|svelte)$/

/** Files that hold a schema, or other data, and do nothing when they are imported. */
export const DATA_FILE: RegExp = /\.(graphqls?|gql|json)(\?raw)?$/

/** A JSON file, and the export of it that is meant, if any. */
export interface JsonImport {
  readonly filename: string
  readonly name?: string
}

/** What an import loads: gqlfold itself, a script, or nothing that can be read. */
export type Loaded =
  | { kind: 'library' }
  | { kind: 'namespace'; module: Module }
  | { kind: 'unseen'; cause: NoFile; json?: JsonImport }

export const unseen = (cause: NoFile): Extract<Loaded, { kind: 'unseen' }> => ({ kind: 'unseen', cause })

/** An attribute such as `with { type: 'text' }` asks for something else. */
const isReadAsJson = (specifier: string, { file }: Module): boolean =>
  file.program.body.every(
    (statement) =>
      !('source' in statement) ||
      statement.source?.value !== specifier ||
      (statement.attributes ?? []).every(({ value }) => value.value === 'json'),
  )

/** The files that one file's calls lead to, with a record of what each import and each file turned out to be. */
export class ModuleGraph {
  readonly entry: Module
  #reader: FileReader
  readonly #imports = new Map<string, [specifier: string, importer: string, target: Target]>()
  readonly #texts = new Map<string, string | undefined>()
  readonly #replacers = new Map<string, Replacer | undefined>()

  constructor(entry: Module, reader: FileReader) {
    this.entry = entry
    this.#reader = reader
  }

  get dependencies(): Iterable<string> {
    return this.#texts.keys()
  }

  /** The same files, for look-ups that the result will not depend on. */
  offTheRecord(): ModuleGraph {
    return new ModuleGraph(this.entry, this.#reader)
  }

  resolve(specifier: string, { filename: importer }: Pick<Module, 'filename'>): Target {
    const target = this.#reader.resolve(specifier, importer)
    this.#imports.set(`${importer}\0${specifier}`, [specifier, importer, target])
    return target
  }

  read(filename: string): string | undefined {
    const text = this.#reader.text(filename)
    this.#texts.set(filename, text)
    return text
  }

  replacerOf({ filename }: Pick<Module, 'filename'>): Replacer | undefined {
    const replacer = this.#reader.replacerOf(filename)
    this.#replacers.set(filename, replacer)
    return replacer
  }

  load(specifier: string, importer: Module): Loaded {
    if (specifier === 'gqlfold') return this.#reader.mocksLibrary ? unseen(NO_FILE.mocked) : { kind: 'library' }
    const target = specifier.startsWith('gqlfold/') ? NO_FILE.unrelated : this.resolve(specifier, importer)
    if (typeof target !== 'string') return unseen(target)
    if (target.endsWith('.json') && isReadAsJson(specifier, importer))
      return { ...unseen(NO_FILE.unrelated), json: { filename: target } }
    if (!SCRIPT.test(target)) return unseen(NO_FILE.unrelated)
    this.read(target)
    const module = this.#reader.module(target)
    return module ? { kind: 'namespace', module } : unseen(NO_FILE.unreadable)
  }

  /** The script that an import leads to, without a record of it and without holding on to it. */
  glance(specifier: string, importer: string): Module | undefined {
    const target = specifier.startsWith('gqlfold') ? undefined : this.#reader.resolve(specifier, importer)
    return typeof target === 'string' && SCRIPT.test(target) ? this.#reader.glance(target) : undefined
  }

  /** Carries on in a later fold, if every import still leads to the same file and every file is as it was. */
  resume(reader: FileReader): boolean {
    if (reader.text(this.entry.filename) !== this.entry.source) return false
    if (reader.mocksLibrary !== this.#reader.mocksLibrary) return false
    for (const [specifier, importer, target] of this.#imports.values()) {
      if (reader.resolve(specifier, importer) !== target) return false
    }
    for (const [filename, text] of this.#texts) if (reader.text(filename) !== text) return false
    for (const [filename, replacer] of this.#replacers) if (reader.replacerOf(filename) !== replacer) return false
    this.#reader = reader
    return true
  }
}
