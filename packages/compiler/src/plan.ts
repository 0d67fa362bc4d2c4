import type { DocumentNode } from 'graphql'
import type { Edits } from './emit/edits.ts'
import type { Problem } from './problems/problem.ts'
import type { SchemasFor } from './validate/builder-schemas.ts'

/** What became of one builder call. Lines and columns count from 1. */
export interface CallReport {
  /** The operation's or fragment's name, where it has one that is known. */
  readonly name: string | undefined
  readonly kind: 'operation' | 'fragment'
  readonly line: number
  readonly column: number
  readonly folded: boolean
  /** For a folded call with run-time tests, its own or its fragments': how many documents it can give. Past 256, at most. */
  readonly variants?: number
  /**
   * Set where the entry stands for calls that the compiler could not see: the place where a `'builder'` escapes, a call
   * of an `'import'` that cannot be read, or a `'file'` that cannot be parsed or is past a limit.
   */
  readonly unseen?: 'builder' | 'import' | 'file'
  /** Why the call was left to the runtime, with the place that stopped the compiler, or why it is not persistable. */
  readonly reason?: string
  /** What would make it fold. */
  readonly hint?: string
  /** For an operation, with the `persisted` option: whether the manifest has it. */
  readonly persistable?: boolean
  readonly documentId?: string
}

/** An entry of the manifest. */
export interface PersistedOperation {
  readonly id: string
  readonly name: string
  readonly type: string
  readonly body: string
}

export interface PlanOptions {
  /** `'packed'`, the default, writes one compact string a definition; `'ast'` writes the tree as a literal. */
  readonly emit?: 'packed' | 'ast'
  /** Whether a call that is left to the runtime is an error, unless a `// gqlfold-dynamic` comment marks it. */
  readonly strict?: boolean
  /** Whether imported constants are read. Turn it off where a change to `dependencies` would go unnoticed. Default: `true`. */
  readonly inlineImports?: boolean
  /** The file that the options come from, on which the result then depends. */
  readonly configFile?: string
  /** What each folded call is validated against. */
  readonly schemasFor?: SchemasFor
  /** Gives each folded operation its id. */
  readonly persist?: (document: DocumentNode) => PersistedOperation
}

/** Everything that folding one file comes to, before anything is changed. */
export interface Plan {
  readonly calls: CallReport[]
  readonly operations: PersistedOperation[]
  readonly problems: Problem[]
  /** The entries of `calls` that are left to the runtime, and that no comment marks. */
  readonly unmarked: CallReport[]
  /** The specifiers of the imports that a `// gqlfold-dynamic` comment marks. Those modules may bring the builder. */
  readonly markedImports: string[]
  readonly edits: Edits
  /** The other files that were read. */
  readonly dependencies: string[]
}
