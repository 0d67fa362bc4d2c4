import type { DirectiveNode, FieldNode, InlineFragmentNode, SelectionNode, VariableNode } from 'graphql'
import { sourceOf, spread, type FragmentUse, type FragmentValue } from '../document/fragment.ts'
import { nested } from '../document/nested.ts'
import { nameNode, namedType, node, selectionSet } from '../document/nodes.ts'
import { fail, refuseEmpty } from '../error.ts'
import { argumentsOf, directivesOf } from './arguments.ts'
import { checkName } from './check-name.ts'
import { isPlainObject, NODE, READ, type SelfReading } from './marks.ts'

/** A selection before it takes its place. A fragment's spread is made only then, and so is the list of directives. */
export type Draft = (FieldNode | InlineFragmentNode | { readonly fragment: FragmentValue }) & {
  readonly chain?: DirectiveChain
}

/** The directives of a draft, the last one first. Drafts share the earlier links, so adding one copies nothing. */
interface DirectiveChain {
  readonly last: DirectiveNode
  readonly earlier: DirectiveChain | undefined
}

/** A notation's way of reading `{ key: value }` in a selection. A string entry comes as `{ entry: true }`. */
export type ReadKey = (key: string, value: unknown) => SelectionNode | undefined

// The bundler plugins look for a piece of this message: see builder-sign.ts.
export const refuseEntry = (parent: string): never =>
  fail(`An entry in "${parent}" is not a field or a fragment. To select by a variable, use @include or @skip.`)

/** Flattens the entries that `select` gives, and drops the falsy ones. */
export function selectionsOf(parent: string, select: () => unknown, readKey?: ReadKey): SelectionNode[] {
  const selections: SelectionNode[] = []

  function addFragment(fragment: FragmentValue, directives?: readonly DirectiveNode[]): void {
    for (const selection of spread(fragment, directives)) selections.push(selection)
  }

  function addDraft(draft: Draft): void {
    if ('fragment' in draft) {
      addFragment(draft.fragment, listDirectives(draft.chain))
    } else if (draft.chain) {
      const { chain, ...selection } = draft
      selections.push({ ...selection, directives: listDirectives(chain) })
    } else {
      selections.push(draft)
    }
  }

  function addKey(key: string, value: unknown): void {
    if (isFragmentUse(key, value)) {
      addFragment(value[0], directivesOf(value[1]))
    } else {
      const selection = readKey ? readKey(key, value) : refuseEntry(parent)
      if (selection) selections.push(selection)
    }
  }

  function add(entry: unknown): void {
    if (!entry) return
    const read = (entry as SelfReading)[READ]
    if (read) return read({ parent, selections, add })
    if (sourceOf(entry)) return addFragment(entry as FragmentValue)
    const marked = (entry as { [NODE]?: Draft | VariableNode })[NODE]
    if (marked) addDraft((marked as VariableNode).kind === 'Variable' ? refuseEntry(parent) : (marked as Draft))
    else if (Array.isArray(entry)) nested(`"${parent}"`, addAll, entry)
    else if (typeof entry === 'string') addKey(entry, true)
    else if (isPlainObject(entry)) for (const key in entry) addKey(key, entry[key])
    else refuseEntry(parent)
  }

  function addAll(entries: unknown): void {
    if (Array.isArray(entries)) entries.forEach(add)
    else add(entries)
  }

  nested(`"${parent}"`, () => addAll(select()))
  if (!selections.length) refuseEmpty(parent)
  return selections
}

/** Whether an object's entry is what calling a fragment gives. */
const isFragmentUse = (key: string, value: unknown): value is FragmentUse =>
  Array.isArray(value) && /^\.\.\.\d/.test(key) && !!sourceOf(value[0])

function listDirectives(chain: DirectiveChain | undefined): DirectiveNode[] {
  const directives: DirectiveNode[] = []
  for (let link = chain; link; link = link.earlier) directives.push(link.last)
  return directives.reverse()
}

export const aliasNode = (alias: unknown): FieldNode['name'] => nameNode(checkName(alias, 'alias'))

export const fieldOf = (
  name: string,
  alias?: unknown,
  args?: unknown,
  selections?: readonly SelectionNode[],
  directives?: readonly DirectiveNode[],
): FieldNode =>
  node('Field', {
    alias: alias !== undefined && aliasNode(alias),
    name: nameNode(checkName(name, 'field')),
    arguments: argumentsOf(args, name),
    directives,
    selectionSet: selections && selectionSet(selections),
  })

export const inlineFragmentOf = (
  typeName: unknown,
  selections: readonly SelectionNode[],
  directives?: readonly DirectiveNode[],
): InlineFragmentNode =>
  node('InlineFragment', {
    typeCondition: typeName !== undefined && namedType(checkName(typeName, 'type')),
    directives,
    selectionSet: selectionSet(selections),
  })
