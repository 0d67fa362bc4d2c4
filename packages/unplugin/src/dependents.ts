import { slashed } from '@gqlfold/project'

/** The little that is needed of a module in Vite's graph. */
export interface GraphModule {
  readonly type: string
  readonly transformResult: unknown
  isSelfAccepting?: boolean
}

export interface Graph<Node extends GraphModule> {
  getModulesByFile(file: string): Set<Node> | undefined
}

interface Fold {
  readonly dependencies: ReadonlySet<string>
  readonly hasFailed: boolean
}

/**
 * What each file's last fold has read, in one environment of Vite's dev server. Vite keeps the transform of a module
 * whose import changes, and knows nothing of what a failed transform has read.
 */
export class Dependents {
  readonly #folds = new Map<string, Fold>()

  note(filename: string, dependencies: readonly string[], hasFailed: boolean): void {
    this.#folds.set(filename, { dependencies: new Set(dependencies.map(slashed)), hasFailed })
  }

  /** The modules to fold again after a file has changed. A new file may be the one that a failed fold was missing. */
  staleAfter<Node extends GraphModule>(file: string, isNew: boolean, graph: Graph<Node>): Node[] {
    return [...this.#folds].flatMap(([filename, { dependencies, hasFailed }]) => {
      const hasRead = dependencies.has(file)
      if (!hasRead && !(hasFailed && (isNew || file === filename))) return []
      // A component's scripts may be modules of their own.
      const modules = [...(graph.getModulesByFile(filename) ?? [])].filter(({ type }) => type === 'js')
      // Vite sends no update for a module that it has never analysed, which would leave its overlay up.
      if (hasFailed) for (const module of modules) module.isSelfAccepting ??= false
      return hasRead ? modules : modules.filter(({ transformResult }) => !transformResult)
    })
  }
}
