import type * as t from '@babel/types'
import type { ExecutableDefinitionNode } from 'graphql'
import type { Located } from '../../modules/module.ts'
import type { Call } from '../../syntax/nodes.ts'
import { ancestors } from '../../syntax/positions.ts'
import type { Budget } from '../budget.ts'
import { Dynamic, Mistake } from '../outcomes.ts'
import { Forks } from './forks.ts'
import { isBranch, listSelections, type Conditional } from './steps.ts'

export interface Built {
  readonly tree: ExecutableDefinitionNode
  readonly conditional: Conditional | undefined
  readonly earlyReads: string[]
}

/** The call's own expressions that its folded code keeps, each once. */
export function keptNodes({ eager, lazy }: Conditional): t.Node[] {
  const bodies = [...eager, ...lazy].flatMap((step) => (step.kind === 'test' ? step.test.body : []))
  return [...new Set(bodies.filter((body) => typeof body !== 'string'))].sort((a, b) => a.start! - b.start!)
}

function runForked(forks: Forks, run: (forks: Forks) => Built): Built {
  try {
    return run(forks)
  } catch (error) {
    const isInBranch = error instanceof Mistake && forks.hasFailedInBranch
    throw isInBranch ? new Mistake(error.at, error.message, { isInBranch }) : error
  }
}

/** Evaluates a call as static or, if that fails, with its run-time tests. */
export function withTests(call: Located<Call>, budget: Budget, isEager: boolean, run: (forks?: Forks) => Built): Built {
  try {
    return run()
  } catch (refusal) {
    if (!(refusal instanceof Dynamic) || refusal.isPastLimit) throw refusal
    const built = runForked(new Forks(call, budget, isEager), run)
    const kept = new Set(keptNodes(built.conditional!))
    // An expression stands in the output once, so it cannot be kept both whole and in part.
    const isNested = [...kept].some((node) => ancestors(node, call.module).some((outer) => kept.has(outer)))
    if (isNested || !listSelections(built.tree).some(([selection]) => isBranch(selection))) throw refusal
    return built
  }
}
