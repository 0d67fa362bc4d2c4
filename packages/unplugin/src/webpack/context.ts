import type { FileRecord } from '@gqlfold/build'
import type { PluginOptions } from '@gqlfold/project'

/** A module of webpack or Rspack. Both keep its `buildInfo` in their caches. */
export interface BuiltModule {
  readonly type?: string
  readonly buildInfo?: { gqlfold?: FileRecord }
}

/** What the loader asks of its host. */
export interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext?: string
  readonly sourceMap?: boolean
  /** Turbopack has no such thing. */
  readonly _module?: BuiltModule
  getOptions(): PluginOptions
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
  addDependency(filename: string): void
  emitWarning(warning: Error): void
  async(): (error: Error | null, content?: string | Uint8Array, map?: object | string, meta?: object) => void
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void
}

/** What the plugin asks of a webpack or Rspack compiler. */
export interface Compiler {
  readonly context: string
  readonly options: {
    readonly name?: string
    readonly mode?: string
    readonly entry?: unknown
    readonly target?: unknown
    readonly output: { readonly path?: string; readonly filename?: unknown }
    readonly module: { readonly rules: object[] }
  }
  readonly hooks: {
    readonly thisCompilation: Hook<unknown>
    readonly compilation: Hook<{ hooks: { finishModules: Hook<Iterable<BuiltModule>> } }>
    readonly done: Hook<{ hasErrors(): boolean }>
  }
}
