import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { enumMembers, nameOf } from '../syntax/nodes.ts'
import type { Interpreter } from './interpreter.ts'
import { bindPattern } from './patterns.ts'
import type { Frame } from './values.ts'

/** The object that TypeScript makes of an enum, with its reverse entries for numbers. */
export function enumObject(interpreter: Interpreter, declaration: t.TSEnumDeclaration, module: Module): object {
  const members: Record<string, unknown> = {}
  const frame: Frame = { module, locals: new Map() }
  let next: unknown = 0
  for (const { id, initializer } of enumMembers(declaration)) {
    const value: unknown = initializer ? interpreter.evaluate(initializer, frame) : next
    members[nameOf(id)] = value
    if (typeof value === 'number') members[value] = nameOf(id)
    if (id.type === 'Identifier') bindPattern(interpreter, id, value, frame)
    next = typeof value === 'number' ? value + 1 : undefined
  }
  return Object.freeze(interpreter.keep(members, declaration, frame))
}
