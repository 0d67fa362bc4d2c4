import type * as t from '@babel/types'
import { CHANGING_METHODS } from '../list-methods.ts'
import { isMember, literalKey } from '../nodes.ts'
import { isWritten, outermost } from '../positions.ts'
import { markupUsesOf, type MarkupUse } from './markup-uses.ts'
import { ANY_NAME } from './markup.ts'
import type { Component } from './parse-component.ts'

const isBound = (name: string, { bound }: Component): boolean => bound.has(name) || bound.has(ANY_NAME)

/** Whether the markup may give a variable another value. What cannot be parsed may. */
export function isAssignedInMarkup(name: string, component: Component): boolean {
  const { uses, unparsed } = markupUsesOf(name, component.expressions)
  return isBound(name, component) || unparsed.length > 0 || uses.some(({ node, scopes }) => isWritten(node, scopes))
}

function changes({ node, scopes }: MarkupUse): boolean {
  for (let part: t.Node = outermost(node, scopes); !isWritten(part, scopes);) {
    const member = scopes.parents.get(part)!
    if (!isMember(member) || member.object !== part) return false
    if (CHANGING_METHODS.has(literalKey(member))) return true
    part = outermost(member, scopes)
  }
  return true
}

/** Whether the markup itself writes to a value, or to a part of it. The head of a loop only reads its list. */
export function isChangedInMarkup(name: string, component: Component): boolean {
  const { uses, unparsed } = markupUsesOf(name, component.expressions)
  const loops = new Set(component.expressions.filter(({ declares }) => declares).map(({ code }) => code))
  return isBound(name, component) || unparsed.some((code) => !loops.has(code)) || uses.some(changes)
}
