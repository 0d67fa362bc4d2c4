import { parse } from '@babel/parser'
import { traverseFast, type ArrayExpression, type Node } from '@babel/types'
import type { Files } from '../scratch.ts'

/** What is counted to ten: selection sets, whose last entry then gets the condition, or the entries themselves. */
export type Reading = 'selection set' | 'entry'

export interface Condition {
  /** The property of the global `FLAGS` that decides it. */
  readonly flag: string
  /** Whether its entry is alone in its set, which the builder refuses once it is empty. */
  readonly isAlone: boolean
}

const INTERVAL = 10
const ARRAY_CALLEES = new Set(['gqfn', 'partial', '$'])

/** The list of selections that a node of converted code holds, if any. */
function selectionListOf(node: Node): ArrayExpression | undefined {
  if (node.type === 'ArrowFunctionExpression') {
    const [first] = node.params
    const takesBuilder = first?.type === 'Identifier' && first.name === 'b'
    return takesBuilder && node.body.type === 'ArrayExpression' ? node.body : undefined
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || !ARRAY_CALLEES.has(node.callee.name))
    return undefined
  // A leaf has `true` in the place of its selections, and the list after that holds directives.
  const selection = node.arguments.find(({ type }) => type === 'ArrayExpression' || type === 'BooleanLiteral')
  return selection?.type === 'ArrayExpression' ? selection : undefined
}

/** In array notation, neighbours share an object, and a condition goes on the value of a property. */
const entriesOf = ({ elements }: ArrayExpression): Node[] =>
  elements.flatMap((element): Node[] =>
    element!.type === 'ObjectExpression'
      ? element!.properties.map((property) => (property.type === 'ObjectProperty' ? property.value : property))
      : [element!],
  )

/** The entries of each selection set in a module, with the sets in the order of the text. */
function findSelectionSets(code: string): Node[][] {
  const lists: ArrayExpression[] = []
  traverseFast(parse(code, { sourceType: 'module', plugins: ['typescript'] }), (node) => {
    const list = selectionListOf(node)
    if (list) lists.push(list)
  })
  return lists.sort((a, b) => a.start! - b.start!).map(entriesOf)
}

/** Puts conditions into what `gqlfold convert` wrote. Each has a flag of its own, which only the running app can read. */
export function addConditions(modules: Files, reading: Reading): { files: Files; conditions: Condition[] } {
  const files: Files = { 'flags.ts': 'export const flags = globalThis.FLAGS\n' }
  const conditions: Condition[] = []
  let count = 0
  for (const [path, code] of Object.entries(modules)) {
    const insertions: { at: number; text: string }[] = []
    for (const entries of findSelectionSets(code)) {
      for (const entry of reading === 'entry' ? entries : entries.slice(-1)) {
        if (++count % INTERVAL) continue
        const flag = `f${conditions.length}`
        conditions.push({ flag, isAlone: entries.length === 1 })
        insertions.push({ at: entry.start!, text: `flags.${flag} && (` }, { at: entry.end!, text: ')' })
      }
    }
    const changed = insertions
      .sort((a, b) => b.at - a.at)
      .reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code)
    files[path] = insertions.length ? `import { flags } from './flags'\n${changed}` : code
  }
  return { files, conditions }
}
