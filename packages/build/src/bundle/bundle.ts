import type { Bundler } from '../ask-bundler.ts'

/** What a bundler shows of a finished build. A module's id is its path, with any query, or an external's specifier. */
export interface Bundle extends Pick<Bundler, 'resolve'> {
  /** The text of each script that it writes. */
  readonly chunks: Iterable<string>
  /** Whether it drops the code that nothing uses. If not, the builder's being there says nothing about the app. */
  readonly dropsUnusedCode: boolean
  readonly modules: Iterable<string>
  readonly entries: readonly string[]
  importersOf(id: string): Iterable<string>
}
