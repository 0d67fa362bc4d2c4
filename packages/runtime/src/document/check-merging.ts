import type { ArgumentNode, FieldNode, InlineFragmentNode, ObjectFieldNode, SelectionNode, ValueNode } from 'graphql'
import { fail } from '../error.ts'
import { sourceOf } from './fragment.ts'
import { nested } from './nested.ts'
import { print } from './print.ts'

type Selections = readonly SelectionNode[]

/** A field, and where it stands among the fragments of its level. */
interface Occurrence {
  readonly field: FieldNode
  readonly condition: string | undefined
  /** Whether it can meet the fields that have no condition. */
  readonly meetsParent: boolean
}

// Documents share their fragments' nodes, so each selection is checked once.
const checked = /* @__PURE__ */ new WeakSet<Selections>()

/**
 * Refuses a response key that stands for two different fields or sets of arguments.
 * Fields under different type conditions are let through: only a schema could tell whether they meet.
 * So are those under two conditions, which can lead through an interface to a type other than the parent.
 */
export function checkMerging(root: Selections): void {
  const numbers = new Map<FieldNode, number>()
  // Where fragments form a diamond, the same fields meet on every path through it.
  const meetings = new Set<string>()

  function checkSelections(selections: Selections): void {
    if (checked.has(selections)) return
    fieldsByKey(selections, checkSelections).forEach((occurrences, key) => {
      if (occurrences.length > 1) for (const fields of meetingsOf(occurrences)) checkMeeting(key, fields)
    })
    checked.add(selections)
  }

  function checkMeeting(key: string, fields: readonly FieldNode[]): void {
    if (fields.length < 2) return
    const meeting = fields.map(numberOf).join()
    if (meetings.has(meeting)) return
    meetings.add(meeting)
    if (new Set(fields.map(signatureOf)).size > 1) {
      fail(`"${key}" is selected twice with different fields or arguments. Give one an alias.`)
    }
    nested(`"${key}"`, () => checkSelections(fields.flatMap((field) => field.selectionSet?.selections ?? [])))
  }

  function numberOf(field: FieldNode): number {
    if (!numbers.has(field)) numbers.set(field, numbers.size)
    return numbers.get(field)!
  }

  checkSelections(root)
}

/** Lists the fields of one level, those in fragments too, and hands the selection of each to `checkBelow`. */
function fieldsByKey(level: Selections, checkBelow: (selections: Selections) => void): Map<string, Occurrence[]> {
  const byKey = new Map<string, Occurrence[]>()
  const visited = new Set<Selections>()

  function add(selections: Selections, condition: string | undefined, meetsParent: boolean): void {
    if (visited.has(selections)) return
    visited.add(selections)
    selections.forEach((field) => {
      if (field.kind !== 'Field') return addFragment(field, condition, meetsParent)
      const key = (field.alias ?? field.name).value
      append(byKey, key, { field, condition, meetsParent })
      if (field.selectionSet) nested(`"${key}"`, checkBelow, field.selectionSet.selections)
    })
  }

  function addFragment(selection: SelectionNode, condition: string | undefined, meetsParent: boolean): void {
    const fragment = sourceOf(selection)?.definition() ?? (selection as InlineFragmentNode)
    const inner = fragment.typeCondition?.name.value ?? condition
    const isSecondCondition = condition !== undefined && inner !== condition
    nested('a fragment', () => add(fragment.selectionSet.selections, inner, meetsParent && !isSecondCondition))
  }

  add(level, undefined, true)
  return byKey
}

/** For each type condition, the fields of one response key that can be selected on one object. */
function meetingsOf(occurrences: readonly Occurrence[]): FieldNode[][] {
  const byCondition = new Map<string | undefined, Occurrence[]>()
  for (const occurrence of occurrences) append(byCondition, occurrence.condition, occurrence)
  const unconditional = byCondition.get(undefined) ?? []
  return Array.from(byCondition, ([condition, own]) => {
    const joinsParent = condition !== undefined && own.some(({ meetsParent }) => meetsParent)
    return (joinsParent ? [...unconditional, ...own] : own).map(({ field }) => field)
  })
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

/** Text that is the same for two fields that can merge, whatever the order of their arguments and input fields. */
const signatureOf = (field: FieldNode): string => `${field.name.value}(${printSorted(field.arguments ?? [])})`

const printSorted = (pairs: readonly (ArgumentNode | ObjectFieldNode)[]): string =>
  pairs
    .map(({ name, value }) => `${name.value}:${printValue(value)}`)
    .sort()
    .join()

function printValue(value: ValueNode): string {
  if (value.kind === 'ObjectValue') return `{${printSorted(value.fields)}}`
  if (value.kind === 'ListValue') return `[${value.values.map(printValue).join()}]`
  return print(value)
}
