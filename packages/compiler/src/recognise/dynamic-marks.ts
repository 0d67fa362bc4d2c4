import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { isMarkupUse } from '../syntax/components/parse-component.ts'
import { ancestors } from '../syntax/positions.ts'

const MARK = /\bgqlfold-dynamic\b/

/** Whether only spaces, or the brace around a comment in JSX, stand before an offset on its line. */
function beginsLine(source: string, offset: number): boolean {
  while (offset > 0 && ' \t{\uFEFF'.includes(source[offset - 1]!)) offset--
  return offset === 0 || source[offset - 1] === '\n'
}

/**
 * Whether a `// gqlfold-dynamic` comment marks a node: inside it, on its first or last line,
 * or on a line of its own above the node or anything that holds it.
 */
export function dynamicMarks(module: Module): (node: t.Node) => boolean {
  const { source } = module
  const comments = (module.file.comments ?? []) as t.Comment[]
  const beside = new Set<number>()
  const below = new Set<number>()

  let isMarking = false
  comments.forEach((comment, index) => {
    if (MARK.test(comment.value)) {
      beside.add(comment.loc!.start.line)
      isMarking ||= beginsLine(source, comment.start!)
    }
    // More comments may follow the mark.
    const next = comments[index + 1]
    if (!isMarking || (next && !source.slice(comment.end!, next.start!).trim())) return
    below.add(comment.loc!.end.line + 1)
    isMarking = false
  })

  return function isMarked(node): boolean {
    // A use in a component's markup is marked by a comment there, or where its name is declared.
    if (isMarkupUse(node))
      return isMarkedAtLine(source, node.loc!.start.line) || isMarked(module.bindings.get(node)!.identifier)
    if (!beside.size || !node.loc) return false
    for (let line = node.loc.start.line; line <= node.loc.end.line; line++) if (beside.has(line)) return true
    return [node, ...ancestors(node, module)].some(
      (each) => each.type !== 'Program' && below.has(each.loc?.start.line ?? 0),
    )
  }
}

const isMarkedAtLine = (source: string, line: number): boolean =>
  source
    .split('\n', line)
    .slice(-2)
    .some((text) => MARK.test(text))

/** How many lines at the top of a file count as its top: room for a shebang, a directive and a tag. */
const TOP_LINES = 4

/** A file with no tree is marked at its top, or at the line where it could not be read, or above that. */
export const isMarkedAsText = (source: string, line: number): boolean =>
  source.split('\n', TOP_LINES).some((text) => MARK.test(text)) || isMarkedAtLine(source, line)
