import type { Bundler } from '@gqlfold/build'
import { Stalls } from './stalls.ts'

interface Resolved {
  readonly id: string
  readonly external?: unknown
}

/** What is asked of a hook's context in Vite, Rollup and Rolldown. */
export interface Context {
  resolve(specifier: string, importer: string): Promise<Resolved | null>
  load(module: { id: string }): Promise<{ readonly code: string | null }>
  /** Under Vite's dev server. */
  readonly environment?: {
    readonly pluginContainer?: { load(id: string): Promise<string | { code: string } | null | void> }
  }
}

/** Empty once the module has got to the hook. */
interface Arrival {
  hasLoaded?: Promise<boolean>
  arrive?: () => void
}

/** The file behind a wrapper of `@rollup/plugin-commonjs`. */
const unwrapped = (id: string): string => (id.includes('?commonjs-') ? id.split('?')[0]!.replace('\0', '') : id)

export const resolverOf =
  (context: Pick<Context, 'resolve'>, found?: Map<string, Resolved>): Bundler['resolve'] =>
  async (specifier, importer) => {
    const resolved = await context.resolve(specifier, importer)
    if (!resolved) return undefined
    found?.set(resolved.id, resolved)
    return resolved.external ? 'withheld' : { id: unwrapped(resolved.id) }
  }

/** Vite's dev server shows what its plugins load without starting a transform. */
function servedBy(
  context: Context,
  server: NonNullable<NonNullable<Context['environment']>['pluginContainer']>,
): Bundler {
  return {
    resolve: resolverOf(context),
    async load(id) {
      const loaded = await server.load(id)
      return loaded == null ? undefined : { text: typeof loaded === 'string' ? loaded : loaded.code }
    },
  }
}

/**
 * The texts of one environment's modules, as its plugins have loaded them. A build shows one only to a `transform` hook,
 * so a module is loaded, and awaited just until it gets there: the rest of its transform may be waiting for this one.
 */
export class Sources {
  readonly #texts = new Map<string, string>()
  /** For the modules of this build, which a watcher's next build may load again. */
  readonly #arrivals = new Map<string, Arrival>()
  readonly #stalls = new Stalls()

  startBuild(): void {
    this.#arrivals.clear()
  }

  arrive(id: string, text: string): void {
    this.#stalls.noteProgress()
    this.#texts.set(id, text)
    this.#arrivals.get(id)?.arrive?.()
    this.#arrivals.set(id, {})
  }

  /** `isTransformed` tells which files the plugin's hook gets. */
  bundlerOf(context: Context, isTransformed: (id: string) => boolean): Bundler {
    const server = context.environment?.pluginContainer
    if (server) return servedBy(context, server)
    const found = new Map<string, Resolved>()
    const resolve = resolverOf(context, found)
    const load = async (id: string): ReturnType<Context['load']> => context.load(found.get(id) ?? { id })
    return {
      // A resolver may wait for the module that it has found. If that is the disk's, the disk's answer is its own.
      resolve: (specifier, importer, guess) =>
        this.#stalls.race(resolve(specifier, importer), (isHopeless) => {
          if (guess && this.#arrivals.has(guess)) return { id: guess }
          return isHopeless ? 'withheld' : 'wait'
        }),
      load: async (id) => (isTransformed(id) ? this.#textOf(id, load) : undefined),
      compile: async (id) => (await this.#stalls.race(load(id), () => undefined))?.code ?? undefined,
    }
  }

  async #textOf(id: string, load: (id: string) => Promise<unknown>): ReturnType<NonNullable<Bundler['load']>> {
    if (!this.#arrivals.has(id)) {
      const waiting: Arrival = {}
      this.#arrivals.set(id, waiting)
      const arrival = new Promise<void>((resolve) => (waiting.arrive = resolve))
      // A module from the cache does not arrive, and one that fails is the bundler's to report.
      const loaded = Promise.race([arrival, load(id).catch(() => {})]).then(() => true)
      waiting.hasLoaded = this.#stalls.race(loaded, (isHopeless) => (isHopeless ? false : 'wait'))
    }
    if ((await this.#arrivals.get(id)!.hasLoaded) === false) return 'unknown'
    const text = this.#texts.get(id)
    return text === undefined ? undefined : { text }
  }
}
