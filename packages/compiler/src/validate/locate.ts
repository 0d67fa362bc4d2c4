import type * as t from '@babel/types'
import type { Located, Module } from '../modules/module.ts'
import { isCall, isMember, literalKey, unwrap } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import { namesIn, textOf, wordsIn } from '../syntax/words.ts'
import type { Trail } from './trail.ts'

/**
 * Finds the word in the source that a node of a document came from: of those that spell its name in these calls and
 * in their helpers, the one whose surroundings spell most of the way to it.
 */
export function locate({ names, occurrence }: Trail, calls: readonly Located[]): Located | undefined {
  // Where the name itself is computed, the nearest parent that is written out will do.
  for (let length = names.length; length; length--) {
    const path = names.slice(0, length)
    const candidates = calls.flatMap(({ node: call, module }) =>
      wordsIn(call, module)
        .filter((word) => namesIn(textOf(word)).includes(path.at(-1)!))
        .map((node) => ({ node, module, score: agreement(path.slice(0, -1), stepsAround(node, call, module)) })),
    )
    const top = candidates.reduce((best, { score }) => Math.max(best, score), -Infinity)
    const best = candidates.filter(({ score }) => score === top)
    if (best.length) return best[length === names.length ? occurrence : 0] ?? best[0]
  }
  return undefined
}

/** For each field, argument or directive around a word, innermost first, the names that it spells. */
function stepsAround(word: t.Node, call: t.Node, module: Module): string[][] {
  const steps: string[][] = []
  let child = word
  for (const node of ancestors(word, module)) {
    if (node === call) break
    if (node.type === 'ObjectProperty' && node.value === child) steps.push(namesIn(literalKey(node) ?? ''))
    else if (isCall(node) && node.callee !== child) {
      const callee = unwrap(node.callee)
      const [first] = node.arguments
      const key = isMember(callee) ? literalKey(callee) : undefined
      const named = (key === '__on' || key === 'directive') && first?.type === 'StringLiteral' && first !== child
      if (named) steps.push(namesIn(first.value))
      else if (key) steps.push([key])
    }
    child = node
  }
  return steps
}

/** A step that matches the path counts for more than one that does not counts against. */
function agreement(parents: readonly string[], steps: readonly string[][]): number {
  let remaining = parents.length
  let score = 0
  for (const names of steps) {
    const index = parents.slice(0, remaining).findLastIndex((name) => names.includes(name))
    score += index < 0 ? -2 : index === remaining - 1 ? 3 : 1
    if (index >= 0) remaining = index
  }
  return score
}
