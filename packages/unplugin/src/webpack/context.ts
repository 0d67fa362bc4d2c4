import type { FileRecord } from '@gqlfold/build'
import type { PluginOptions } from '@gqlfold/project'

export interface Dependency {
  readonly request?: string
}

/** A module, or the part of one behind an `import()`. */
export interface Block {
  readonly dependencies?: readonly Dependency[]
  readonly blocks?: readonly Block[]
}

/** A module of webpack or Rspack. Both keep its `buildInfo` in their caches. */
export interface BuiltModule extends Block {
  readonly type?: string
  readonly layer?: string | null
  readonly resource?: string
  readonly userRequest?: string
  readonly buildInfo?: { gqlfold?: FileRecord }
  identifier(): string
}

export interface Rule {
  readonly resolve?: object
  readonly rules?: readonly (Rule | null)[]
  readonly oneOf?: readonly (Rule | null)[]
}

export interface LoaderOptions extends PluginOptions {
  /** Set by the plugin, whose check of the bundle finds the calls in a file that the loader has passed over. */
  readonly isBundleChecked?: boolean
}

/** What the loader asks of its host. */
export interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext?: string
  readonly sourceMap?: boolean
  /** Turbopack has neither of these two. */
  readonly _module?: BuiltModule
  readonly _compiler?: {
    readonly rspack?: unknown
    readonly options: { readonly externals?: unknown; readonly plugins?: readonly unknown[]; readonly module?: Rule }
  }
  readonly fs?: { readFile(path: string, done: (error: Error | null, content?: Uint8Array | string) => void): void }
  getOptions(): LoaderOptions
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
  addDependency(filename: string): void
  emitWarning(warning: Error): void
  async(): (error: Error | null, content?: string | Uint8Array, map?: object | string, meta?: object) => void
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void
  tapPromise(name: string, listener: (value: Value) => Promise<void>): void
}

export interface Compilation {
  readonly hooks: { readonly finishModules: Hook<Iterable<BuiltModule>> }
  readonly errors: Error[]
  readonly entries: { values(): Iterable<{ readonly dependencies: readonly Dependency[] }> }
  readonly moduleGraph: { getResolvedModule(dependency: Dependency): BuiltModule | null }
  getAssets(): readonly { readonly name: string; readonly source: { source(): string | Uint8Array } }[]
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
    readonly optimization: Partial<Record<'usedExports' | 'sideEffects' | 'minimize' | 'innerGraph', unknown>>
  }
  readonly hooks: {
    readonly thisCompilation: Hook<Compilation>
    readonly compilation: Hook<Compilation>
    readonly afterCompile: Hook<Compilation>
    readonly done: Hook<{ hasErrors(): boolean }>
  }
}
