/** Why an import leads to nothing that the compiler reads. */
export interface NoFile {
  /** Ends the sentence "It is imported from a module that…". */
  readonly reason: string
  readonly hint: string
}

export const NO_FILE = {
  /** A built-in, an asset, or an installed package that does not name gqlfold. It holds no builder. */
  unrelated: { reason: 'the compiler cannot read', hint: 'Define it in your own source.' },
  missing: {
    reason: 'cannot be resolved',
    hint: 'Mend the path, or give its alias under "paths" in tsconfig.json.',
  },
  withheld: {
    reason: 'the bundler leaves external or replaces',
    hint: 'Bundle that module, or define it in this file.',
  },
  mocked: { reason: 'this file mocks', hint: 'Nothing needs to change: the call sees the mock.' },
  unreadable: {
    reason: 'the compiler cannot read',
    hint: 'Make sure that the module parses, is within the limits, and has plain exports.',
  },
} satisfies Record<string, NoFile>

/** A file's path, or why there is none. */
export type Target = string | NoFile

/** The compiler's view of other files. */
export interface Host {
  /** Where an import leads. Nothing means that it cannot be resolved. */
  resolve(specifier: string, importer: string): Target | undefined
  read(filename: string): string | undefined
  /** Who may put other values in a file's place, if anyone: a plugin that loads it, or a test that mocks it. */
  replacerOf?(filename: string): Replacer | undefined
}

export type Replacer = 'plugin' | 'test'
