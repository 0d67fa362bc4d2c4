import type { ArgumentNode, DirectiveNode, ValueNode } from 'graphql'
import { nested } from '../document/nested.ts'
import { nameNode, node } from '../document/nodes.ts'
import { listValue, objectValue, stringValue, wordValue } from '../document/values.ts'
import { fail } from '../error.ts'
import { checkName, NUMBER } from './check-name.ts'
import { tagOf } from './describe.ts'
import { isPlainObject, NODE, variables, type VariableValue } from './marks.ts'

/** Half of a surrogate pair, which has no spelling in GraphQL. */
const LONE_SURROGATE = /\p{Cs}/u

/** The arguments of a field or a directive. Those that are `undefined` are left out. */
export function argumentsOf(args: unknown, owner: string): ArgumentNode[] {
  if (args == null) return []
  if (!isPlainObject(args) || NODE in args) fail(`The arguments of "${owner}" must be a plain object.`)
  return definedEntries(args).map(([key, value]) =>
    node('Argument', pairOf(key, value, `argument "${key}" of "${owner}"`)),
  )
}

export const definedEntries = (object: object): [string, unknown][] =>
  Object.entries(object).filter(([, value]) => value !== undefined)

const pairOf = (key: string, value: unknown, where: string): Omit<ArgumentNode, 'kind'> => ({
  name: nameNode(checkName(key, 'key', ` in ${where}, or pass the value as a variable`)),
  value: valueOf(value, where),
})

function valueOf(value: unknown, where: string): ValueNode {
  if (value == null) return wordValue('null')
  if (typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value)) return wordValue(`${value}`)
  if (typeof value === 'string' && !LONE_SURROGATE.test(value)) return stringValue(value)

  const marked = (value as Partial<VariableValue>)[NODE]
  if (marked) return marked.kind === 'Variable' ? marked : refuseValue(value, where)
  if (typeof value === 'function') return bareValueOf(value(), where) ?? refuseValue(value, where)
  if (Array.isArray(value)) return nested(where, () => listValue(Array.from(value, (item) => valueOf(item, where))))
  if (isPlainObject(value)) {
    return nested(where, () =>
      objectValue(definedEntries(value).map(([key, item]) => node('ObjectField', pairOf(key, item, where)))),
    )
  }
  // An invalid date gives null.
  const isoDate = tagOf(value) === 'Date' && (value as Date).toJSON()
  return isoDate ? stringValue(isoDate) : refuseValue(value, where)
}

/** What a function stands for: an enum value, or a spelling such as 1.0, which a JavaScript number cannot keep. */
function bareValueOf(word: unknown, where: string): ValueNode | undefined {
  if (typeof word === 'string' && NUMBER.test(word) && /\D/.test(word)) return wordValue(word)
  const value = wordValue(checkName(word, 'enum', ` in ${where}`))
  return value.kind === 'EnumValue' ? value : undefined
}

function refuseValue(value: unknown, where: string): never {
  const shown = typeof value === 'number' ? value : tagOf(value)
  fail(`${shown} is not a valid value in ${where}. Use plain data or a variable.`)
}

export function directiveOf(name: unknown, args?: unknown): DirectiveNode {
  const bare = checkName(typeof name === 'string' ? name.replace(/^@/, '') : name, 'directive')
  return node('Directive', { name: nameNode(bare), arguments: argumentsOf(args, `@${bare}`) })
}

/** Reads `[['@name', args?], '@name', …]`, or a function that returns such a list. */
export function directivesOf(directives: unknown): DirectiveNode[] {
  const list: unknown = (typeof directives === 'function' ? directives(variables) : directives) || []
  if (!Array.isArray(list)) fail(`Directives must be a list, such as [['@name', arguments]].`)
  return list
    .filter(Boolean)
    .map((entry) => (Array.isArray(entry) ? directiveOf(entry[0], entry[1]) : directiveOf(entry)))
}
