import { FoldError } from '@gqlfold/compiler'

/** How long after a failed request the page that made it may still be connecting. */
const CONNECTING_MS = 3000

/** Gets a failed fold into Vite's overlay. Vite tells only the pages that are connected, and a reloading one is not. */
export class Overlay {
  #latest: { error: Error; time: number } | undefined

  show(error: unknown): void {
    if (!(error instanceof Error)) return
    // Vite would cut a frame from the importing file, and it takes only whole lines of a frame out of the message.
    if (error instanceof FoldError)
      Object.assign(error, { frame: `${error.problems[0]!.frame}\n`, message: `${error.message}\n` })
    this.#latest = { error, time: Date.now() }
  }

  clear(): void {
    this.#latest = undefined
  }

  greet(socket: { send(text: string): void }): void {
    if (!this.#latest || Date.now() - this.#latest.time > CONNECTING_MS) return
    const { message, frame, loc, id } = this.#latest.error as Error & Record<'frame' | 'loc' | 'id', unknown>
    socket.send(JSON.stringify({ type: 'error', err: { message, frame, loc, id, stack: '', plugin: 'gqlfold' } }))
  }
}
