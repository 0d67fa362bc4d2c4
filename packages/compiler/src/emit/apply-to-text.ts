import type * as t from '@babel/types'
import { MagicString } from 'magic-string'
import { placePrelude } from './place-prelude.ts'
import type { Host } from '../modules/host.ts'
import type { Module } from '../modules/module.ts'
import { literalKey } from '../syntax/nodes.ts'
import { ancestors } from '../syntax/positions.ts'
import { lastLeadingImport, type Edits } from './edits.ts'
import { stringLiteral } from './string-literal.ts'
import { PURE } from './write-expression.ts'

/** Makes the edits in a file's text. Everything else in it stays as written. */
export function applyToText(module: Module, edits: Edits, host: Host): MagicString {
  const { source, component } = module
  const { program } = module.file
  const text = new MagicString(source)
  const slice = (node: t.Node): string => source.slice(node.start!, node.end!)
  // A component keeps its lines: Vue's plugin maps each block by itself, without the maps of earlier plugins.
  const lostLines = (node: t.Node, code: string, end = node.end!): string =>
    component
      ? '\n'.repeat(Math.max(0, source.slice(node.start!, end).split('\n').length - code.split('\n').length))
      : ''
  const overwrite = (node: t.Node, code: string, end = node.end!): unknown =>
    text.overwrite(node.start!, end, lostLines(node, code, end) + code)

  for (const [call, code] of edits.replacements) {
    const lines = lostLines(call, code)
    // A line break may not follow `return`, and a parenthesis may not begin a statement.
    if (
      lines &&
      !ancestors(call, module).some(({ type, start }) => type === 'ExpressionStatement' && start === call.start)
    ) {
      overwrite(call, `(${lines}${code})`)
      continue
    }
    // In `return(b).query(…)`, only the parenthesis parts two words.
    overwrite(call, /[\w/]/.test(source[call.start! - 1] ?? '') ? ` ${code}` : code)
  }
  for (const call of edits.pureCalls) text.appendLeft(call.start!, PURE)
  for (const declarator of edits.pureReads) {
    const { id, init } = declarator
    const read = (name: string, key = ''): string => `${name} = ${PURE}(() => (${slice(init!)})${key})()`
    const parts = id.type === 'ObjectPattern' ? (id.properties as t.ObjectProperty[]) : undefined
    overwrite(
      declarator,
      parts?.map((part) => read(slice(part.value), `[${stringLiteral(literalKey(part)!)}]`)).join(', ') ??
        read(slice(id)),
    )
  }

  const statements = [...program.body, ...(component?.scope.body ?? [])]
  statements.forEach((statement, index) => {
    if (edits.removals.has(statement)) {
      // Without semicolons, the statements on either side could run into one.
      if (component || /[([`+\-/<]/.test(source[program.body[index + 1]?.start ?? -1] ?? '')) overwrite(statement, ';')
      else text.remove(statement.start!, statement.end!)
    } else if (statement.type === 'ImportDeclaration') {
      const kept = statement.specifiers.filter((each) => !edits.removals.has(each))
      if (kept.length === statement.specifiers.length) return
      const named = kept.filter(({ type }) => type === 'ImportSpecifier').map(slice)
      const clauses = [
        ...kept.filter(({ type }) => type !== 'ImportSpecifier').map(slice),
        ...(named.length ? [`{ ${named.join(', ')} }`] : []),
      ]
      const bare = edits.bareImports.has(statement)
        ? `import ${source.slice(statement.source.start!, statement.end!).replace(/;?$/, ';')} `
        : ''
      overwrite(
        statement,
        kept.length ? `${bare}import ${clauses.join(', ')} from ` : 'import ',
        statement.source.start!,
      )
    }
  })

  if (edits.prelude && component) text.prependLeft(...placePrelude(edits.prelude, module, host))
  else if (edits.prelude) {
    const lastImport = lastLeadingImport(program)
    if (lastImport) text.appendLeft(lastImport.end!, `\n${edits.prelude}`)
    else text.prependLeft(program.body[0]!.start!, `${edits.prelude}\n`)
  }
  return text
}
