import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { ancestors } from '../syntax/positions.ts'

const MARK = /\bgqlfold-dynamic\b/

/**
 * Whether a `// gqlfold-dynamic` comment marks a call: inside it, on its first or last line,
 * or on a line of its own above the call or anything that holds it.
 */
export function dynamicMarks(module: Module): (call: t.Node) => boolean {
  const { source } = module
  const comments = (module.file.comments ?? []) as t.Comment[]
  const beside = new Set<number>()
  const below = new Set<number>()

  comments.forEach((comment, index) => {
    if (!MARK.test(comment.value)) return
    beside.add(comment.loc!.start.line)
    const before = source.slice(source.lastIndexOf('\n', comment.start!) + 1, comment.start!)
    if (/[^\s{]/.test(before)) return
    let last = comment
    for (let next = index + 1; comments[next] && !source.slice(last.end!, comments[next]!.start!).trim(); next++)
      last = comments[next]!
    below.add(last.loc!.end.line + 1)
  })

  return (call) => {
    if (!beside.size || !call.loc) return false
    for (let line = call.loc.start.line; line <= call.loc.end.line; line++) if (beside.has(line)) return true
    return [call, ...ancestors(call, module)].some(
      (node) => node.type !== 'Program' && below.has(node.loc?.start.line ?? 0),
    )
  }
}
