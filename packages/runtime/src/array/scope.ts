import type { SelectionNode } from 'graphql'
import { fail } from '../error.ts'
import { directivesOf } from '../model/arguments.ts'
import { NAME } from '../model/check-name.ts'
import { scopeOf, variable, variables } from '../model/marks.ts'
import { withOptional } from '../model/params.ts'
import { fieldOf, inlineFragmentOf, refuseEntry, selectionsOf } from '../model/selections.ts'

const CALL = /* @__PURE__ */ Symbol.for('gqlfold.call')

/** What `$(…)` and `$.field(…)` give. It is read only under a key, which tells what it selects. */
type Call = [field: string | undefined, params: unknown[]]

const caller =
  (field?: string) =>
  (...params: unknown[]): { [CALL]: Call } => ({ [CALL]: [field, params] })

// `$` holds no state, which is why the enclosing one will do. `$.x` is both a variable and a field to call.
const scope = /* @__PURE__ */ scopeOf(/* @__PURE__ */ caller(), (name) =>
  name === 'vars' ? variables : Object.assign(caller(name), variable(name)),
)

/** `...` or `... on Type` */
const INLINE_FRAGMENT = /^\.\.\.\s*(?:on\s+(.*))?$/s

const isSelection = (value: unknown): boolean => value === true || Array.isArray(value)

/** The call that a key's value stands for. `true` and an array are short for `$(true)` and `$([…])`. */
function callOf(key: string, value: {}): Call {
  if (isSelection(value)) return [undefined, [value]]
  return (value as { [CALL]?: Call })[CALL] ?? refuseEntry(key)
}

/** Reads `name` or `alias: name`. */
function splitKey(key: string): [alias: string | undefined, name: string] {
  const colon = key.indexOf(':')
  return colon < 0 ? [undefined, key] : [key.slice(0, colon).trimEnd(), key.slice(colon + 1).trimStart()]
}

function readKey(key: string, given: unknown): SelectionNode | undefined {
  // Most keys are a bare name.
  if (given === true && NAME.test(key)) return fieldOf(key)
  const value: unknown = typeof given === 'function' ? given(scope) : given
  if (!value) return undefined
  const [called, params] = callOf(key, value)
  const [args, selection = true, directives] = withOptional(params, (first) => !isSelection(first))

  const inline = INLINE_FRAGMENT.exec(key)
  if (inline) {
    if (called || Object.keys(args ?? {}).length) fail(`"${key}" is an inline fragment. Give it only a selection.`)
    return inlineFragmentOf(inline[1], arraySelect(key, selection), directivesOf(directives))
  }
  const [alias, written] = splitKey(key)
  const name = called ?? written
  return fieldOf(
    name,
    // Where `$.field(…)` names another field, the whole key is its alias.
    name === written ? alias : key,
    args,
    selection === true ? undefined : arraySelect(name, selection),
    directivesOf(directives),
  )
}

/** Reads a selection in array notation. */
export function arraySelect(parent: string, selection: unknown): SelectionNode[] {
  if (!Array.isArray(selection)) fail(`The selection of "${parent}" must be an array, such as ['id'].`)
  return selectionsOf(parent, () => selection, readKey)
}
