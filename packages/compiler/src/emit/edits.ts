import type * as t from '@babel/types'

/** An expression of a folded call that stays, and the new code that follows it. */
export interface KeptTest {
  readonly test: t.Node
  readonly after: string
}

/** What to change in a file. It is applied to the text for bundlers, and to the tree for Babel. */
export interface Edits {
  /**
   * Statements that go below the directives, above every import. In an import cycle, another module can call this
   * one's functions while its later imports are still waiting.
   */
  readonly prelude: string
  /** Imports of fragments that come through another file. They go below the last import, and so load nothing earlier. */
  readonly addedImports: string
  /** The expression that takes each folded call's place. */
  readonly replacements: ReadonlyMap<t.Node, string>
  /** For a call whose tests stay, its replacement is only the code before the first of them. */
  readonly keptTests: ReadonlyMap<t.Node, readonly KeptTest[]>
  /** Statements and import specifiers that nothing uses any more. */
  readonly removals: ReadonlySet<t.Node>
  /** Imports that stay for the module's side effects. TypeScript may drop the names that are left, so those get their own. */
  readonly bareImports: ReadonlySet<t.ImportDeclaration>
  /** Each `import name = require(…)` that needs a use of its name, or TypeScript would drop it. */
  readonly keptRequires: ReadonlySet<t.TSImportEqualsDeclaration>
  /** Patterns that become `{}`, and properties and fields that become `undefined`: nothing reads their builder any more. */
  readonly emptied: ReadonlySet<t.Node>
  /** Calls that make a builder, to be marked as pure. */
  readonly pureCalls: ReadonlySet<t.Node>
  /** `const { gqfn } = schema` and the like, which a bundler keeps unless each name has a pure call of its own. */
  readonly pureReads: ReadonlySet<t.VariableDeclarator>
}

export const NO_EDITS: Edits = {
  prelude: '',
  addedImports: '',
  replacements: new Map(),
  keptTests: new Map(),
  removals: new Set(),
  bareImports: new Set(),
  keptRequires: new Set(),
  emptied: new Set(),
  pureCalls: new Set(),
  pureReads: new Set(),
}

export const isSlot = (node: t.Node): node is t.ObjectProperty | t.ClassProperty | t.ClassPrivateProperty =>
  node.type.endsWith('Property')
