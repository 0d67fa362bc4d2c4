import { isRecord } from './is-record.ts'
import { MAX_INPUT_DEPTH } from './limits.ts'
import { own } from './own.ts'
import { refuse, refuseUnknown } from './refuse.ts'
import type { DriftType, InputValue, Row } from './types.ts'
import { BUILT_IN_RULES, customRule, toSent, type Rule } from './values/scalar-rule.ts'

export const isNeeded = ({ type, hasDefault }: InputValue): boolean => type.endsWith('!') && !hasDefault

const show = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value.slice(0, 60))
    : Array.isArray(value)
      ? 'a list'
      : isRecord(value)
        ? 'an object'
        : String(value)

/**
 * Checks a root field's arguments against their types, and gives a copy to send: no `undefined`, and dates as text.
 * `nameOf` turns a place among the arguments into what the caller knows it as.
 */
export function checkInput(
  { inputTypes }: Pick<DriftType, 'inputTypes'>,
  field: { readonly name: string; readonly args: readonly InputValue[] },
  given: Row,
  nameOf: (path: string) => string = (path) => path,
): Row {
  const reject = (path: string, problem: string): never =>
    refuse(nameOf(path), `"${nameOf(path)}" ${problem} in "${field.name}".`)

  function checkMembers(members: readonly InputValue[], object: Row, parent: string, depth: number): Row {
    const names = members.map(({ name }) => name)
    for (const [name, value] of Object.entries(object)) {
      if (value === undefined || names.includes(name)) continue
      refuseUnknown(parent ? 'field' : 'argument', name, `of "${parent ? nameOf(parent) : field.name}"`, names)
    }
    const checked: Row = {}
    for (const member of members) {
      const path = parent ? `${parent}.${member.name}` : member.name
      const value = own(object, member.name)
      if (value !== undefined) checked[member.name] = check(member.type, value, path, depth + 1)
      else if (isNeeded(member)) reject(path, `(${member.type}) is required`)
    }
    return checked
  }

  function check(type: string, value: unknown, path: string, depth: number): unknown {
    if (depth > MAX_INPUT_DEPTH)
      reject(path.split('.')[0]!, `is circular or past the limit of ${MAX_INPUT_DEPTH} levels`)
    if (value == null) return type.endsWith('!') ? reject(path, 'cannot be null') : null
    const name = type.replace(/!$/, '')
    if (name.startsWith('[')) {
      // As in GraphQL, one item stands for a list of one.
      const items: unknown[] = Array.isArray(value) ? value : [value]
      return Array.from(items, (item) => check(name.slice(1, -1), item, path, depth + 1))
    }
    const expect = ([expected, test]: Rule, sent: unknown = value): unknown =>
      test(sent) ? sent : reject(path, `must be ${expected}, not ${show(value)},`)
    const builtIn = own(BUILT_IN_RULES, name)
    if (builtIn) return expect(builtIn)
    const definition = own(inputTypes, name)
    if (!definition) return value
    if ('fields' in definition)
      return checkMembers(definition.fields, expect(['an object', isRecord]) as Row, path, depth)
    if ('values' in definition) {
      const { values } = definition
      return values.includes(value as string) ? value : expect([`one of ${listOf(values)}`, () => false])
    }
    const scalar = { type: definition.scalar, scalar: name }
    return expect(customRule(scalar, value), toSent(scalar, value))
  }

  return checkMembers(field.args, given, '', 0)
}

const listOf = (values: readonly string[]): string => values.slice(0, 20).join(', ') + (values.length > 20 ? ', …' : '')
