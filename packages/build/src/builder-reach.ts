import { dirname } from 'node:path'
import { SCRIPT } from '@gqlfold/compiler'
import { createNodeHost, isWorthReading } from './disk/disk-host.ts'
import type { Resolve } from './fold-with-resolver.ts'

/** Text after which only the compiler can tell. */
const IN_DOUBT = /gqlfold|\brequire\b/
const FROM = /\bfrom(?:\s|\/\*[^]*?\*\/)*['"]([^'"\n]+)['"]/g
/** The name that a declared or exported value begins with, or a list of exported names. */
const PASSED_ON =
  /(?:=(?!>)|\bdefault\b)(?:[\s(]|<[^=;]*>|\/\*[^]*?\*\/|\/\/.*)*([^\s.,;:!?()[\]{}<>]+)|\bexport\s*\{([^}]*)/g
const NAME = /[^\s,{}*]+/g

/** The modules whose exports a file may hand on as its own, directly or through a declaration. */
function passedOn(source: string): string[] {
  const names = new Set([...source.matchAll(PASSED_ON)].flatMap((match) => (match[1] ?? match[2]!).match(NAME) ?? []))
  let offset = 0
  return [...source.matchAll(FROM)].flatMap(({ 0: whole, 1: specifier, index }) => {
    const clause = source.slice(offset, index)
    offset = index + whole.length
    return clause.includes('export') || clause.match(NAME)?.some((name) => names.has(name)) ? specifier! : []
  })
}

function remembered<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key)!
}

/**
 * Tells from text alone that none of a file's imports can be a builder, so that `database.query(…)` costs no parse.
 * It never looks at a file twice, so it serves one build, and no watcher.
 */
export class BuilderReach {
  readonly #disk = createNodeHost()
  readonly #targets = new Map<string, Promise<string | undefined>>()
  readonly #sources = new Map<string, Promise<string[] | 'in doubt'>>()
  readonly #verdicts = new Map<string, Promise<boolean>>()

  async mayReach(source: string, filename: string, resolve: Resolve): Promise<boolean> {
    if (IN_DOUBT.test(source)) return true
    for (const [, specifier] of source.matchAll(FROM)) {
      const target = await this.#resolve(specifier!, filename, resolve)
      if (target && (await remembered(this.#verdicts, target, () => this.#mayExport(target, resolve)))) return true
    }
    return false
  }

  async #mayExport(start: string, resolve: Resolve): Promise<boolean> {
    const reached = new Set([start])
    for (const filename of reached) {
      const sources = await remembered(this.#sources, filename, () => this.#sourcesOf(filename, resolve))
      if (sources === 'in doubt') return true
      for (const each of sources) reached.add(each)
    }
    return false
  }

  async #sourcesOf(filename: string, resolve: Resolve): Promise<string[] | 'in doubt'> {
    const source = (SCRIPT.test(filename) && isWorthReading(filename) && this.#disk.read(filename)) || ''
    if (IN_DOUBT.test(source)) return 'in doubt'
    const targets = await Promise.all(passedOn(source).map((specifier) => this.#resolve(specifier, filename, resolve)))
    return targets.filter((target) => target !== undefined)
  }

  #resolve(specifier: string, importer: string, resolve: Resolve): Promise<string | undefined> {
    return remembered(
      this.#targets,
      `${dirname(importer)}\0${specifier}`,
      async () =>
        (await resolve(specifier, importer).catch(() => undefined)) ?? this.#disk.resolve(specifier, importer),
    )
  }
}
