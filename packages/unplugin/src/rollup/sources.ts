import type { Bundler } from '@gqlfold/build'

interface Resolved {
  readonly id: string
  readonly external?: unknown
}

/** What is asked of a hook's context in Vite, Rollup and Rolldown. */
export interface Context {
  resolve(specifier: string, importer: string): Promise<Resolved | null>
  load(module: { id: string }): Promise<unknown>
  /** Under Vite's dev server. */
  readonly environment?: {
    readonly pluginContainer?: { load(id: string): Promise<string | { code: string } | null | void> }
  }
}

export const resolverOf =
  (context: Pick<Context, 'resolve'>, found?: Map<string, Resolved>): Bundler['resolve'] =>
  async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer)
    if (!resolved) return undefined
    found?.set(resolved.id, resolved)
    return resolved.external ? 'withheld' : resolved
  }

/**
 * The texts of one environment's modules, as its plugins have loaded them. A build shows one only to a `transform` hook,
 * so a module is loaded, and awaited just until it gets there: waiting for its whole transform would hang in a cycle.
 */
export class Sources {
  readonly #texts = new Map<string, string>()
  /** For the modules of this build, which a watcher's next build may load again. */
  readonly #arrivals = new Map<string, { promise: Promise<unknown>; arrive?: () => void }>()

  startBuild(): void {
    this.#arrivals.clear()
  }

  arrive(id: string, text: string): void {
    this.#texts.set(id, text)
    this.#arrivals.get(id)?.arrive?.()
    this.#arrivals.set(id, { promise: Promise.resolve() })
  }

  /** `isTransformed` tells which files the plugin's hook gets. */
  bundlerOf(context: Context, isTransformed: (id: string) => boolean): Bundler {
    const found = new Map<string, Resolved>()
    const server = context.environment?.pluginContainer
    return {
      resolve: resolverOf(context, found),
      load: async (id) => {
        const loaded = server
          ? await server.load(id)
          : isTransformed(id)
            ? await this.#load(found.get(id) ?? { id }, context)
            : undefined
        return loaded == null ? undefined : { text: typeof loaded === 'string' ? loaded : loaded.code }
      },
    }
  }

  async #load(resolved: Resolved, context: Context): Promise<string | undefined> {
    const { id } = resolved
    if (!this.#arrivals.has(id)) {
      let arrive: (() => void) | undefined
      const arrival = new Promise<void>((resolve) => (arrive = resolve))
      // A module from the cache does not arrive, and one that fails is the bundler's to report.
      const promise = Promise.race([
        arrival,
        Promise.resolve()
          .then(() => context.load(resolved))
          .catch(() => {}),
      ])
      this.#arrivals.set(id, { promise, arrive })
    }
    await this.#arrivals.get(id)!.promise
    return this.#texts.get(id)
  }
}
