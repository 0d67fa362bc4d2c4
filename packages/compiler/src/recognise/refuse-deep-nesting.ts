import type * as t from '@babel/types'
import { MAX_DEPTH } from '@gqlfold/runtime/tooling'
import type { Module } from '../modules/module.ts'
import { FoldError, problemAt } from '../problems/problem.ts'

const TOKENS =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\b(?:gqfn|gqp|partial|raw|query|mutation|subscription|fragment)\s*\()|[()[\]]/g

/**
 * The parser's own stack can overflow on a selection that is nested past the limit.
 * So in a file that did not parse, the lists in each builder call are counted in the text.
 */
export function refuseDeepNesting(source: string, filename: string): void {
  let parentheses = 0
  let lists = 0
  for (const { 0: token, 1: callee, index } of source.matchAll(TOKENS)) {
    if (callee && !parentheses) lists = 0
    if (!callee && !parentheses) continue
    if (callee || token === '(') parentheses++
    else if (token === ')') parentheses--
    else if (token === ']') lists--
    else if (token === '[' && ++lists > MAX_DEPTH) {
      const lines = source.slice(0, index).split('\n')
      const node = { loc: { start: { line: lines.length, column: lines.at(-1)!.length } } } as t.Node
      const message = `Nesting in this selection is past the limit of ${MAX_DEPTH} levels. Flatten it.`
      throw new FoldError([problemAt({ node, module: { source, filename } as Module }, message)], [])
    }
  }
}
