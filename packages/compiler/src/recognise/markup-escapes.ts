import type * as t from '@babel/types'
import type { Module } from '../modules/module.ts'
import { markupUsesOf, type MarkupUse } from '../syntax/components/markup-uses.ts'
import { isMember, literalKey } from '../syntax/nodes.ts'
import { callOf, outermost } from '../syntax/positions.ts'
import { ARRAY_DEFINERS, BUILDER_METHODS } from './origin.ts'
import { mayHoldCalls } from './text-test.ts'

const DEFINERS = new Set<string | undefined>([...BUILDER_METHODS, ...ARRAY_DEFINERS])

/** Whether a component's markup may call, or pass on, the builder that a name of its scripts holds. */
export function escapesInMarkup({ name }: t.Identifier, { component }: Module): boolean {
  const { uses, unparsed } = markupUsesOf(name, component!.expressions)
  const isCalled = ({ node, scopes }: MarkupUse): boolean => {
    const parent = scopes.parents.get(outermost(node, scopes))!
    return !!callOf(node, scopes) || (isMember(parent) && DEFINERS.has(literalKey(parent)))
  }
  return unparsed.some(mayHoldCalls) || uses.some((use) => !use.isShadowed || isCalled(use))
}
