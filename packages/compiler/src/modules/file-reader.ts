import { MAX_TOKENS } from '../syntax/file-size.ts'
import { Unreadable } from '../syntax/unreadable.ts'
import { NO_FILE, type Host, type Replacer, type Target } from './host.ts'
import { mockedSpecifiers } from './mocks.ts'
import { parseModule, type Module } from './module.ts'

/** The most that one fold holds at once, the folded file included. */
const MAX_HELD_TOKENS = MAX_TOKENS * 1.2

/** The files as one fold sees them: the host is asked about each only once. */
export class FileReader {
  readonly #host: Host
  readonly #resolved = new Map<string, Target>()
  readonly #texts = new Map<string, string | undefined>()
  readonly #modules = new Map<string, Module | undefined>()
  /** What the folded file mocks, as specifiers and as paths. */
  readonly #mocked = new Set<Target>()
  #heldTokens: number

  constructor(entry: Module, host: Host) {
    this.#host = host
    this.#modules.set(entry.filename, entry)
    this.#texts.set(entry.filename, entry.source)
    this.#heldTokens = entry.tokens
    for (const specifier of mockedSpecifiers(entry)) {
      const target = specifier === 'gqlfold' ? specifier : host.resolve(specifier, entry.filename)
      this.#mocked.add(typeof target === 'string' ? target : specifier)
    }
  }

  get mocksLibrary(): boolean {
    return this.#mocked.has('gqlfold')
  }

  resolve(specifier: string, importer: string): Target {
    // A relative import means the same in every file of a folder.
    const from = specifier.startsWith('.')
      ? importer.slice(0, Math.max(importer.lastIndexOf('/'), importer.lastIndexOf('\\'), 0))
      : importer
    const key = `${from}\0${specifier}`
    if (!this.#resolved.has(key)) {
      const target = this.#host.resolve(specifier, importer) ?? NO_FILE.missing
      this.#resolved.set(key, this.#mocked.has(target) || this.#mocked.has(specifier) ? NO_FILE.mocked : target)
    }
    return this.#resolved.get(key)!
  }

  text(filename: string): string | undefined {
    if (!this.#texts.has(filename)) this.#texts.set(filename, this.#host.read(filename))
    return this.#texts.get(filename)
  }

  replacerOf(filename: string): Replacer | undefined {
    return this.#host.replacerOf?.(filename)
  }

  /** A module for a quick look, which this fold does not hold on to. */
  glance(filename: string): Module | undefined {
    if (this.#modules.has(filename)) return this.#modules.get(filename)
    const source = this.text(filename)
    const module = source === undefined ? undefined : parseModule(source, filename)
    return module instanceof Unreadable ? undefined : module
  }

  module(filename: string): Module | undefined {
    if (!this.#modules.has(filename)) {
      const module = this.glance(filename)
      const fits = module && this.#heldTokens + module.tokens <= MAX_HELD_TOKENS
      if (fits) this.#heldTokens += module.tokens
      this.#modules.set(filename, fits ? module : undefined)
    }
    return this.#modules.get(filename)
  }
}
