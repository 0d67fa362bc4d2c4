import type { SelectionNode } from 'graphql'
import { sourceOf, type FragmentValue } from '../document/fragment.ts'
import { withTypename } from '../document/nodes.ts'
import { fail } from '../error.ts'
import { directiveOf } from '../model/arguments.ts'
import type { Select } from '../model/definitions.ts'
import { NODE, scopeOf, variables } from '../model/marks.ts'
import { isString, withOptional } from '../model/params.ts'
import { remember } from '../model/remember.ts'
import { aliasNode, fieldOf, inlineFragmentOf, selectionsOf, type Draft } from '../model/selections.ts'

interface Selection {
  readonly [NODE]: Draft
  alias(name: unknown): Selection
  directive(name: unknown, args?: unknown): Selection
  include(condition: unknown): Selection
  skip(condition: unknown): Selection
}

const conditional = (name: string) =>
  function (this: Selection, condition: unknown): Selection {
    if (condition == null) fail(`.${name}() needs a Boolean or a variable.`)
    return this.directive(name, { if: condition })
  }

const include = /* @__PURE__ */ conditional('include')
const skip = /* @__PURE__ */ conditional('skip')

function alias(this: Selection, name: unknown): Selection {
  const draft = this[NODE]
  if (!('name' in draft)) fail('Only a field can have an alias.')
  return selection({ ...draft, alias: aliasNode(name) })
}

function directive(this: Selection, name: unknown, args?: unknown): Selection {
  const draft = this[NODE]
  return selection({ ...draft, chain: { last: directiveOf(name, args), earlier: draft.chain } })
}

const selection = (draft: Draft): Selection => ({ [NODE]: draft, alias, directive, include, skip })

/** Reads selections in callback notation. The `b` that they get holds no state, so one serves every level. */
export function callbackSelect(typename: boolean): Select {
  function select(parent: string, callback: unknown): SelectionNode[] {
    if (typeof callback !== 'function') fail(`The selection of "${parent}" must be a function, such as (b) => [b.id].`)
    return selectionsOf(parent, () => callback(scope, variables))
  }

  /** `b.name(args?, callback?, alias?)` */
  function field(name: string, params: unknown[]): Selection {
    const [args, ...rest] = withOptional(params, (first) => typeof first === 'object' && !Array.isArray(first))
    const [callback, key] = withOptional(rest, (first) => !isString(first))
    if (callback == null) return selection(fieldOf(name, key, args))
    const selections = select(name, callback)
    return selection(fieldOf(name, key, args, typename ? withTypename(selections) : selections))
  }

  /** `b.name`, which is both a selection and a function that gives one. */
  function callableField(name: string): Selection {
    const call = (...params: unknown[]): Selection => (params.length ? field(name, params) : bare)
    const bare: Selection = Object.assign(call, selection(fieldOf(name)))
    return bare
  }

  /** `b.__on(typeName?, callback)` */
  function inlineFragment(...params: unknown[]): Selection {
    const [typeName, callback] = withOptional(params, isString)
    return selection(inlineFragmentOf(typeName, select(typeName ? `... on ${typeName}` : '...', callback)))
  }

  /** `b.__fragment(fragment)` */
  function fragmentUse(fragment: FragmentValue): Selection {
    if (!sourceOf(fragment)) fail('__fragment() needs a fragment. Define it first.')
    return selection({ fragment })
  }

  // Most fields are bare, and an app has few names, so each is checked and built once.
  const fieldNamed = remember(callableField)
  const scope: object = scopeOf({}, (name) => {
    if (name === '__on') return inlineFragment
    if (name === '__fragment') return fragmentUse
    return fieldNamed(name)
  })
  return select
}
