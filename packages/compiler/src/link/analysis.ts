import { Evaluator } from '../evaluate/evaluator.ts'
import { FileReader } from '../modules/file-reader.ts'
import type { Host } from '../modules/host.ts'
import { ModuleGraph } from '../modules/module-graph.ts'
import type { Module } from '../modules/module.ts'
import { Recogniser } from '../recognise/recogniser.ts'
import { SideEffects } from '../recognise/side-effects.ts'
import { Linker } from './linker.ts'

const remembered = { inlining: new WeakMap<Module, Analysis>(), plain: new WeakMap<Module, Analysis>() }

/** What has been worked out about one file's calls. It serves later folds for as long as all that it read is unchanged. */
export class Analysis {
  readonly graph: ModuleGraph
  readonly recogniser: Recogniser
  readonly sideEffects: SideEffects
  readonly linker: Linker
  /** The analyses of other files whose fragments this one holds. */
  readonly borrowed = new Set<Analysis>()
  analyses: Analyses

  constructor(module: Module, analyses: Analyses) {
    this.analyses = analyses
    this.graph = new ModuleGraph(module, analyses.reader)
    this.recogniser = new Recogniser(this.graph)
    this.sideEffects = new SideEffects(this.recogniser.origins)
    this.linker = new Linker(new Evaluator(this.recogniser, this.sideEffects, analyses.inlinesImports), (owner) => {
      const analysis = owner === module ? this : this.analyses.of(owner)
      this.borrowed.add(analysis)
      return analysis.linker
    })
  }

  /** This analysis and all that it rests on. */
  reach(): Set<Analysis> {
    const reached = new Set<Analysis>([this])
    for (const analysis of reached) for (const other of analysis.borrowed) reached.add(other)
    return reached
  }

  get dependencies(): string[] {
    const files = new Set([...this.reach()].flatMap(({ graph }) => [...graph.dependencies]))
    files.delete(this.graph.entry.filename)
    return [...files]
  }
}

/** The analyses of one fold. */
export class Analyses {
  readonly reader: FileReader
  readonly inlinesImports: boolean

  constructor(entry: Module, host: Host, inlinesImports: boolean) {
    this.reader = new FileReader(entry, host)
    this.inlinesImports = inlinesImports
  }

  of(module: Module): Analysis {
    const known = this.inlinesImports ? remembered.inlining : remembered.plain
    const earlier = known.get(module)
    if (earlier?.analyses === this) return earlier
    const reached = [...(earlier?.reach() ?? [])]
    const isCurrent = (analysis: Analysis): boolean =>
      analysis.analyses === this || (known.get(analysis.graph.entry) === analysis && analysis.graph.resume(this.reader))
    if (earlier && reached.every(isCurrent)) {
      for (const analysis of reached) analysis.analyses = this
      return earlier
    }
    const analysis = new Analysis(module, this)
    known.set(module, analysis)
    return analysis
  }
}
