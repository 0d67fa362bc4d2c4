import type * as t from '@babel/types'
import { forEachChild } from '../syntax/for-each-child.ts'
import { isGlobalMember } from '../syntax/globals.ts'
import { isPlainFunction, literalKey, literalText, unwrap } from '../syntax/nodes.ts'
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

/** What each name of the top level is declared as. */
function declarationsIn(source: string, filename: string): Map<string, t.Node> {
  const parsed = parseFile(source, filename)
  const declarations = new Map<string, t.Node>()
  for (const [name, { declaration }] of parsed instanceof Unreadable ? [] : parsed.topLevel) {
    const value = declaration.type === 'VariableDeclarator' ? declaration.init : declaration
    if (value) declarations.set(name, unwrap(value))
  }
  return declarations
}

/** The strings, numbers and booleans that are written under a node as values, sorted. */
function literalsIn(root: t.Node): string[] {
  const literals: string[] = []
  const pending = [root]
  for (const node of pending) {
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
      literals.push(JSON.stringify(node.value))
    forEachChild(node, (child, key) => void (key === 'key' || key === 'exported' || pending.push(child)))
  }
  return literals.sort()
}

/** The same for a JSON text. A sign is no part of a number's literal. */
function literalsInJson(text: string): string[] | undefined {
  const literals: string[] = []
  try {
    JSON.parse(text, (_, value: unknown) => {
      if (typeof value !== 'object') literals.push(JSON.stringify(typeof value === 'number' ? Math.abs(value) : value))
      return value
    })
  } catch {
    return undefined
  }
  return literals.sort()
}

/** The same for the module that a bundler has made of a JSON file, in which a part may be a call of `JSON.parse`. */
function literalsInJsonModule(code: string): string[] | undefined {
  const parsed = parseFile(code, 'compiled.js')
  if (parsed instanceof Unreadable) return undefined
  const packed = new Map<string, string[] | undefined>()
  for (const call of parsed.calls) {
    const text = literalText(call.arguments[0])
    if (text && isGlobalMember(call.callee, 'JSON.parse', parsed))
      packed.set(JSON.stringify(text), literalsInJson(text))
  }
  return literalsIn(parsed.file.program)
    .flatMap((literal) => packed.get(literal) ?? literal)
    .sort()
}

/** The kinds of the nodes under one, apart from types. */
function shapeOf(root: t.Node): string {
  const nodes = [root]
  for (const node of nodes) forEachChild(node, (child) => void nodes.push(unwrap(child)))
  return String(nodes.map(({ type }) => type))
}

/** A compiler that rewrites a function changes its shape too. */
const swapsLiterals = (before: t.Node, after: t.Node): boolean =>
  String(literalsIn(before)) !== String(literalsIn(after)) && shapeOf(before) === shapeOf(after)

/**
 * Whether compiling a module has put another literal in one of its literal constants or its functions, as a plugin that
 * replaces text does. Constants of any other kind are not compared, since compilers rewrite those without changing them.
 */
export function changesConstants(source: string, compiled: string, filename: string): boolean {
  if (source === compiled) return false
  if (filename.endsWith('.json'))
    return String(literalsInJson(compiled) ?? literalsInJsonModule(compiled)) !== String(literalsInJson(source))
  const compiledValues = declarationsIn(compiled, 'compiled.tsx')
  return [...declarationsIn(source, filename)].some(([name, before]) => {
    const after = compiledValues.get(name)
    if (after && isPlainFunction(before)) return swapsLiterals(before, after)
    const value = spell(before)
    return value !== undefined && (spell(after) ?? value) !== value
  })
}
