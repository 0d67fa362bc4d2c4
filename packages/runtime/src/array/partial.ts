import type { FragmentValue } from '../document/fragment.ts'
import { refuseReentry } from '../document/refuse-reentry.ts'
import { fail } from '../error.ts'
import { fragmentOf } from '../model/definitions.ts'
import { describe } from '../model/describe.ts'
import type { UntypedPartial } from '../types/untyped.ts'
import { arraySelect } from './scope.ts'
import { splitHeading } from './split-heading.ts'

function define([heading, condition, ...params]: unknown[], { inPlace }: { inPlace: boolean }): FragmentValue {
  const [keyword, name] = splitHeading(heading)
  const [on, typeName] = splitHeading(condition)
  if (keyword !== 'fragment' || on !== 'on' || !(name || inPlace)) {
    fail(`${describe(heading)}, ${describe(condition)} is not a valid fragment. Use "fragment Name", "on Type".`)
  }
  const fullName = name ?? `${typeName}Part`
  return fragmentOf(fullName, typeName, params, refuseReentry(fullName, arraySelect), inPlace)
}

/**
 * Defines a named fragment in array notation. Where it is used, the document has `...Name`.
 *
 * @example
 * const card = partial('fragment Card', 'on Book', ['id', 'title'])
 * gqfn([{ books: ($) => $([card($)]) }])
 */
export const partial = ((...params: unknown[]) => define(params, { inPlace: false })) as unknown as UntypedPartial

/**
 * Defines a part: a fragment whose fields are written in place where it is used.
 *
 * @example
 * const dates = gqp('fragment', 'on Book', ['published'])
 * gqfn([{ books: ($) => $(['id', dates($)]) }])
 */
export const gqp = ((...params: unknown[]) => define(params, { inPlace: true })) as unknown as UntypedPartial
