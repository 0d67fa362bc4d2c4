import type { Built, FileRecord } from '@gqlfold/build'

/** The part of a plugin's context that lists a build's modules. */
export interface ModuleList {
  readonly meta: object
  getModuleIds(): Iterable<string>
  getModuleInfo(id: string): { meta: { gqlfold?: FileRecord; [other: string]: unknown } } | null
}

/** Gathers the records of the builds that make up an app, and hands them on once all of those have succeeded. */
export class BuildRecords {
  readonly #finish: (builds: Built[]) => void
  /** The modules that this instance has found calls in. */
  readonly #ids = new Set<string>()
  readonly #unwritten = new Map<string, Built>()
  readonly #written = new Map<string, Built>()
  #expected: readonly string[] = []
  #hasNews = false

  constructor(finish: (builds: Built[]) => void) {
    this.#finish = finish
  }

  /** The `meta` of a folded module. A host's cache keeps it, and drops it with the module. */
  metaOf(id: string, record: FileRecord): { gqlfold: FileRecord } {
    if (record.calls.length || record.markedImports) this.#ids.add(id)
    return { gqlfold: record }
  }

  collect(environment: string, modules: ModuleList): void {
    // Rollup may take a module from the cache of another instance. Rolldown does not, and each look-up crosses to Rust.
    const ids = 'rolldownVersion' in modules.meta ? this.#ids : modules.getModuleIds()
    this.#unwritten.set(environment, {
      records: [...ids].flatMap((id) => modules.getModuleInfo(id)?.meta.gqlfold ?? []),
    })
  }

  /** Has an output checked, which may add to the records, unless an earlier output of the build has been written. */
  async check(environment: string, check: (records: readonly FileRecord[]) => Promise<Built>): Promise<void> {
    const built = this.#unwritten.get(environment)
    if (built) this.#unwritten.set(environment, await check(built.records))
  }

  /** A build with several outputs counts once. */
  succeed(environment: string): void {
    const built = this.#unwritten.get(environment)
    if (!built) return
    this.#unwritten.delete(environment)
    this.#written.set(environment, built)
    this.#hasNews = true
    this.expect(this.#expected)
  }

  /** Names the environments to wait for. */
  expect(environments: readonly string[]): void {
    this.#expected = environments
    if (!this.#hasNews || !environments.every((name) => this.#written.has(name))) return
    this.#hasNews = false
    this.#finish([...this.#written.values()])
  }

  reset(): void {
    this.#written.clear()
    this.#hasNews = false
  }
}
