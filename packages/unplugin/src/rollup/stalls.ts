const TICK_MS = 100

/** Counted in ticks and not in time, so that a long spell of synchronous work is no stall. */
const STALLED_TICKS = 10

/** How long a wait goes on where nothing suggests a cycle, and a plugin may just be slow. */
const HOPELESS_TICKS = 300

/**
 * Ends waits that can never end. Other plugins wait for modules too, as `@rollup/plugin-commonjs` does while it resolves,
 * so in a cycle of imports a transform may be waiting for itself. A bundler tells nobody; it just stands still.
 */
export class Stalls {
  readonly #releases = new Set<(isHopeless: boolean) => void>()
  #quietTicks = 0
  #timer: NodeJS.Timeout | undefined

  noteProgress(): void {
    this.#quietTicks = 0
  }

  /** Gives what `work` gives or, once the whole build stands still, what `otherwise` does, which may be to wait on. */
  async race<Result>(work: Promise<Result>, otherwise: (isHopeless: boolean) => Result | 'wait'): Promise<Result> {
    let release!: (isHopeless: boolean) => void
    const stall = new Promise<Result>((resolve) => {
      release = (isHopeless) => {
        const result = otherwise(isHopeless)
        if (result !== 'wait') resolve(result)
      }
    })
    this.#releases.add(release)
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS)
    try {
      return await Promise.race([work, stall])
    } finally {
      this.noteProgress()
      this.#releases.delete(release)
      if (!this.#releases.size) {
        clearInterval(this.#timer)
        this.#timer = undefined
      }
    }
  }

  #tick(): void {
    if (++this.#quietTicks >= STALLED_TICKS)
      for (const release of this.#releases) release(this.#quietTicks >= HOPELESS_TICKS)
  }
}
