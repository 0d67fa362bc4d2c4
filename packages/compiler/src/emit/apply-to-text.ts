import type * as t from '@babel/types'
import { MagicString } from 'magic-string'
import type { Host } from '../modules/host.ts'
import type { Module } from '../modules/module.ts'
import { literalKey } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import { isSlot, type Edits } from './edits.ts'
import { placePrelude } from './place-prelude.ts'
import { stringLiteral } from './string-literal.ts'
import { PURE } from './write-expression.ts'

type Range = Pick<t.Node, 'start' | 'end'>

/** Makes the edits in a file's text. Everything else in it stays as written. */
export function applyToText(module: Module, edits: Edits, host: Host): MagicString {
  const { source, component } = module
  const text = new MagicString(source)
  const slice = (node: t.Node): string => source.slice(node.start!, node.end!)
  // A component keeps its lines: Vue's plugin maps each block by itself, without the maps of earlier plugins.
  const lostLines = (node: Range, code: string, end = node.end!): string =>
    component
      ? '\n'.repeat(Math.max(0, source.slice(node.start!, end).split('\n').length - code.split('\n').length))
      : ''
  const overwrite = (node: Range, code: string, end = node.end!): unknown =>
    text.overwrite(node.start!, end, lostLines(node, code, end) + code)
  const textAfter = (node: t.Node, length: number): string => {
    let offset = node.end!
    while (source[offset]?.trim() === '') offset++
    return source.slice(offset, offset + length)
  }
  const isRemoved = (node: t.Node): boolean =>
    ancestors(node, module).some((each) => edits.removals.has(each) || edits.emptied.has(each))

  function replaceCall(call: t.Node, code: string): void {
    const kept = edits.keptTests.get(call) ?? []
    const end = kept[0]?.test.start ?? call.end!
    const lines = lostLines(call, code, end)
    const beginsStatement = ancestors(call, module).some(
      ({ type, start }) => type === 'ExpressionStatement' && start === call.start,
    )
    // A line break may not follow `return`, and a parenthesis would join a statement to the one before it.
    const lead = beginsStatement && code.startsWith('(') ? '0, ' : ''
    // In `return(b).query(…)`, only the parenthesis parts two words.
    const space = /[\w/]/.test(source[call.start! - 1] ?? '') ? ' ' : ''
    if (kept.length) text.overwrite(call.start!, end, space + lead + code + lines)
    else if (beginsStatement) overwrite(call, lead + code)
    else overwrite(call, lines ? `(${lines}${code})` : space + code)
    for (const [index, { test, after }] of kept.entries()) {
      const gap = { start: test.end!, end: kept[index + 1]?.test.start ?? call.end! }
      overwrite(gap, after)
    }
  }

  function markReads(declarator: t.VariableDeclarator): void {
    const { id, init } = declarator
    const read = (name: t.Node, key = ''): string => `${slice(name)} = ${PURE}(() => (${slice(init!)})${key})()`
    const parts = id.type === 'ObjectPattern' ? (id.properties as t.ObjectProperty[]) : undefined
    overwrite(
      declarator,
      parts?.map((part) => read(part.value, `[${stringLiteral(literalKey(part)!)}]`)).join(', ') ?? read(id),
    )
  }

  function empty(node: t.Node): void {
    // An arrow's one parameter needs no parentheses only while it is a name.
    if (!isSlot(node)) overwrite(node, textAfter(node, 2) === '=>' ? '({})' : '{}')
    else if (node.type === 'ObjectProperty' && node.shorthand) text.appendLeft(node.end!, ': void 0')
    else overwrite(node.value!, 'void 0')
  }

  function removeStatement(statement: t.Node): void {
    // Without semicolons, the statements on either side could run into one.
    if (component || /[([`+\-/<]/.test(textAfter(statement, 1))) overwrite(statement, ';')
    else text.remove(statement.start!, statement.end!)
  }

  function rewriteImport(statement: t.ImportDeclaration): void {
    const kept = statement.specifiers.filter((each) => !edits.removals.has(each))
    const isBare = edits.bareImports.has(statement)
    if (kept.length === statement.specifiers.length && !isBare) return
    const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(slice)
    const clauses = [
      ...kept.filter(({ type }) => type !== 'ImportSpecifier').map(slice),
      ...(named.length ? [`{ ${named.join(', ')} }`] : []),
    ]
    const bare = isBare ? `import ${source.slice(statement.source.start!, statement.end!).replace(/;?$/, ';')} ` : ''
    overwrite(statement, kept.length ? `${bare}import ${clauses.join(', ')} from ` : 'import ', statement.source.start!)
  }

  for (const [call, code] of edits.replacements) replaceCall(call, code)
  for (const call of edits.pureCalls) text.appendLeft(call.start!, source[call.start! - 1] === '/' ? ` ${PURE}` : PURE)
  for (const declarator of edits.pureReads) markReads(declarator)
  for (const node of edits.emptied) if (!isRemoved(node)) empty(node)
  for (const node of edits.removals) if (node.type.endsWith('Declaration') && !isRemoved(node)) removeStatement(node)
  for (const { id, end } of edits.keptRequires) text.appendLeft(end!, `; void ${id.name};`)
  const { body } = module.file.program
  for (const statement of body)
    if (statement.type === 'ImportDeclaration' && !edits.removals.has(statement)) rewriteImport(statement)

  const lastImport = body.findLast(({ type }) => type === 'ImportDeclaration')
  if (edits.addedImports) text.appendRight(lastImport!.end!, `\n${edits.addedImports}`)
  if (edits.prelude && component) text.prependLeft(...placePrelude(edits.prelude, module, host))
  else if (edits.prelude) text.prependLeft(startOf(body[0]!), `${edits.prelude}\n`)
  return text
}

/** A decorator may stand before the `export` of its class. */
function startOf(statement: t.Statement): number {
  const declaration = 'declaration' in statement ? statement.declaration : statement
  const decorator = declaration && 'decorators' in declaration ? declaration.decorators?.[0] : undefined
  return Math.min(statement.start!, decorator?.start ?? Infinity)
}
