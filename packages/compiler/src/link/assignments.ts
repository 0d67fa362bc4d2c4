import type { SelectionNode } from 'graphql'
import { isBranch, listSelections } from '../evaluate/variants/steps.ts'
import type { Branch, Conditional, Fact, Step, Truth } from '../evaluate/variants/steps.ts'

/** The most outcomes of one call's tests that are gone through. */
const MAX_OUTCOMES = 1024

/** The branches that are on in one variant of a definition. */
export type Assignment = ReadonlySet<Branch>

export interface Assignments {
  /** Each variant that has no empty selection, unless there are too many to list. */
  readonly all: readonly Assignment[] | undefined
  /** How many there are or, if they are not listed, at most. */
  readonly count: number
}

/** What the tests so far have given. */
interface State {
  readonly marks: readonly boolean[]
  readonly facts: readonly (readonly [fact: Fact, holds: boolean])[]
}

const holds = (truth: Truth, marks: readonly boolean[]): boolean =>
  typeof truth === 'boolean' ? truth : !!marks[truth.mark] !== truth.isNegated

const isFilled = (selections: readonly SelectionNode[], marks: readonly boolean[]): boolean =>
  selections.some(
    (each) => !isBranch(each) || (holds(each.condition, marks) && isFilled(each.selectionSet.selections, marks)),
  )

/** What earlier tests of the same name settle: a repeated test agrees, and a value equals only one literal. */
function settled({ binding, equals }: Fact, { facts }: State): boolean | undefined {
  const earlier = facts.filter(([fact]) => fact.binding === binding)
  const isOther = equals !== undefined && earlier.some(([fact, isSo]) => isSo && fact.equals !== undefined)
  return earlier.find(([fact]) => fact.equals === equals)?.[1] ?? (isOther ? false : undefined)
}

function advance(step: Step, state: State, tested: ReadonlySet<number>): State[] {
  const { marks, facts } = state
  if (!step.guard.every((condition) => holds(condition, marks))) return [state]
  if (step.kind === 'require') return isFilled(step.selections, marks) ? [state] : []
  const withMark = (value: boolean): boolean[] => Object.assign([...marks], { [step.mark]: value })
  if (step.kind === 'choose')
    return [{ marks: withMark(holds(holds(step.by, marks) ? step.yes : step.no, marks)), facts }]
  if (!tested.has(step.mark)) return [state]
  const { fact } = step
  const known = fact && settled(fact, state)
  return (known === undefined ? [false, true] : [known]).map((isSo) => ({
    marks: withMark(isSo !== !!fact?.isNegated),
    facts: fact ? [...facts, [fact, isSo]] : facts,
  }))
}

function list({ tree, eager, lazy }: Conditional): Assignments {
  const steps = [...eager, ...lazy]
  const branches = listSelections(tree).filter((entry): entry is [Branch, Branch[]] => isBranch(entry[0]))
  const truths = [
    ...branches.map(([{ condition }]) => condition),
    ...steps.flatMap((step) => [...step.guard, ...(step.kind === 'choose' ? [step.by, step.yes, step.no] : [])]),
  ]
  const tested = new Set(truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : truth.mark)))

  let states: State[] = [{ marks: [], facts: [] }]
  for (const [index, step] of steps.entries()) {
    states = states.flatMap((state) => advance(step, state, tested))
    if (states.length <= MAX_OUTCOMES) continue
    const left = steps.slice(index + 1).filter((each) => each.kind === 'test' && tested.has(each.mark))
    return { all: undefined, count: states.length * 2 ** left.length }
  }
  const byKey = new Map<string, Assignment>()
  for (const { marks } of states) {
    const areOn = branches.map(([, around]) => around.every(({ condition }) => holds(condition, marks)))
    byKey.set(areOn.join(), new Set(branches.flatMap(([branch], index) => (areOn[index] ? branch : []))))
  }
  return { all: [...byKey.values()], count: byKey.size }
}

const known = new WeakMap<Conditional, Assignments>()

/** The ways in which a definition's tests can turn out. Tests are taken to be independent, unless they are of one name. */
export function assignmentsOf(conditional: Conditional): Assignments {
  if (!known.has(conditional)) known.set(conditional, list(conditional))
  return known.get(conditional)!
}
