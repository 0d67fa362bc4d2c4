import type * as t from '@babel/types'
import { literalKey, literalText, unwrap } from '../syntax/nodes.ts'
import { Unreadable } from '../syntax/unreadable.ts'
import { parseFile } from '../syntax/parse-file.ts'

/** Plain data as one text, however it is spelt. Gives nothing for any other expression. */
function spell(expression: t.Node | null | undefined): string | undefined {
  const node = expression && unwrap(expression)
  const join = (parts: (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : `(${parts.join()})`
  switch (node?.type) {
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return String(node.value)
    case 'NullLiteral':
      return 'null'
    case 'ArrayExpression':
      return join(node.elements.map(spell))
    case 'ObjectExpression':
      return join(
        node.properties.map((part) =>
          part.type === 'ObjectProperty' ? join([literalKey(part), spell(part.value)]) : undefined,
        ),
      )
    default:
      return JSON.stringify(literalText(node))
  }
}

function literalConstants(source: string, filename: string): Map<string, string | undefined> {
  const parsed = parseFile(source, filename)
  const bindings = parsed instanceof Unreadable ? [] : [...parsed.topLevel]
  return new Map(
    bindings.map(([name, { declaration }]) => [
      name,
      declaration.type === 'VariableDeclarator' ? spell(declaration.init) : undefined,
    ]),
  )
}

/**
 * Whether compiling a module has given one of its literal constants another literal value, as a plugin that replaces
 * text does. Constants of any other kind are not compared, since compilers rewrite those without changing them.
 */
export function changesConstants(source: string, compiled: string, filename: string): boolean {
  if (source === compiled) return false
  const after = literalConstants(compiled, 'compiled.tsx')
  return [...literalConstants(source, filename)].some(
    ([name, value]) => value !== undefined && (after.get(name) ?? value) !== value,
  )
}
