import type * as t from '@babel/types'
import { node as syntaxNode, type Reading } from '@gqlfold/runtime/tooling'
import type { Located } from '../../modules/module.ts'
import { unwrap, type Call } from '../../syntax/nodes.ts'
import type { Budget } from '../budget.ts'
import { earlyReadsOf } from '../early-reads.ts'
import { Dynamic } from '../outcomes.ts'
import type { Frame } from '../values.ts'
import { keepTest, type Kept } from './keep-test.ts'
import { certain, choiceOf, pendingOf, pendingValue, type Choice } from './pending.ts'
import { isNeverEmpty, negate, type Branch, type Condition, type Step, type Test, type Truth } from './steps.ts'

/** The most run-time tests that one call may have. */
export const MAX_TESTS = 2000

/** Each test has two sides. More come of choices that repeat each other, and those can double with every test. */
const MAX_BRANCHES = 2 * MAX_TESTS

/** Each step repeats the conditions that it lies under, so the output grows with the square of their number. */
const MAX_NESTING = 100

const COMPARISONS = /^([=!]==?|[<>]=?|in|instanceof)$/

const givesBoolean = (node: t.Node): boolean =>
  (node.type === 'UnaryExpression' && node.operator === '!') ||
  (node.type === 'BinaryExpression' && COMPARISONS.test(node.operator))

function refuseLimit({ at }: Dynamic, limit: number, what: string): never {
  const reason = `it is past the limit of ${limit.toLocaleString('en')} ${what}`
  throw new Dynamic(at, reason, 'Mark it with "// gqlfold-dynamic".', { isPastLimit: true })
}

/**
 * Follows both sides of each run-time test in one call. The interpreter meets the tests in the order in which the app
 * would, so the steps that are recorded here run them in that order, each only where the app would reach it.
 */
export class Forks {
  readonly steps: Step[] = []
  /** The conditions under which the app gets to where the interpreter is. */
  guard: readonly Condition[] = []
  /** Whether an error has come from under a test. The runtime's errors become mistakes only further up. */
  hasFailedInBranch = false
  readonly #call: Located<Call>
  readonly #budget: Budget
  /** Whether the call runs its callbacks at once. */
  readonly #isEager: boolean
  #marks = 0
  #branches = 0
  readonly #read = new WeakSet<object>()

  constructor(call: Located<Call>, budget: Budget, isEager: boolean) {
    this.#call = call
    this.#budget = budget
    this.#isEager = isEager
  }

  /** Gives an expression's value or, if it cannot be worked out, the mark that the app will evaluate it into. */
  carry(node: t.Node, frame: Frame, evaluate: () => unknown): unknown {
    const [start, marks] = [this.steps.length, this.#marks]
    const keep = (cause: Dynamic): object | undefined => {
      const kept = keepTest(node, frame, this.#call)
      if (!kept) return undefined
      this.steps.length = start
      this.#marks = marks
      return this.run(kept, cause, givesBoolean(unwrap(node)))
    }
    try {
      const value = evaluate()
      const pending = pendingOf(value)
      // The user's expression as a whole is better than the pieces that a helper in it has left.
      return (pending?.kind === 'marked' && this.steps.length > start && keep(pending.cause)) || value
    } catch (error) {
      const kept = error instanceof Dynamic && !error.isPastLimit && keep(error)
      if (kept) return kept
      throw error
    }
  }

  /** Has the app run a test here, and gives the value that stands for its result. */
  run({ test, operands, fact }: Kept, cause: Dynamic, isBoolean = false): object {
    const mark = this.#nextMark(cause)
    this.steps.push({ kind: 'test', guard: this.guard, mark, test, operands, fact })
    return pendingValue({ kind: 'marked', mark, isBoolean, cause })
  }

  /** Has the app read a constant here if it may not be set yet, so that it throws between the same two tests. */
  noteRead(read: Located<t.Identifier>): void {
    const { name } = read.node
    if (!earlyReadsOf(this.#call, [read], this.#isEager).includes(name)) return
    const readsIt = ({ body, params }: Test): boolean =>
      typeof body !== 'string' && body.type === 'Identifier' && body.name === name && !params.length
    const hasRun = ({ guard }: Step): boolean => guard.every((condition, index) => condition === this.guard[index])
    if (this.steps.some((step) => step.kind === 'test' && readsIt(step.test) && hasRun(step))) return
    const cause = new Dynamic(read, `"${name}" may be read before it is set`, 'Move its declaration above the call.')
    this.run({ test: { body: read.node, params: [] }, operands: [], fact: undefined }, cause)
  }

  /** Has the app apply a function to what it has in a mark. Its one parameter may be a pattern. */
  derive(value: unknown, body: string, param = 'value'): object {
    const pending = pendingOf(value)!
    if (pending.kind !== 'marked') throw pending.cause
    return this.run(
      { test: { params: [param], body }, operands: [{ mark: pending.mark }], fact: undefined },
      pending.cause,
    )
  }

  truthOf(value: unknown): Truth {
    const pending = pendingOf(value)
    if (!pending) return !!value
    if (pending.kind === 'opaque') throw pending.cause
    if (pending.kind === 'falsy') return false
    if (pending.kind === 'marked') return { mark: pending.mark, isNegated: false, cause: pending.cause }
    return this.either(pending.condition, this.truthOf(pending.yes), this.truthOf(pending.no))
  }

  /** The truth of `by ? yes : no`. */
  either(by: Condition, yes: Truth, no: Truth): Truth {
    if (typeof yes === 'boolean' && typeof no === 'boolean') return yes === no ? yes : yes ? by : negate(by)
    const mark = this.#nextMark(by.cause)
    this.steps.push({ kind: 'choose', guard: this.guard, mark, by, yes, no })
    return { mark, isNegated: false, cause: by.cause }
  }

  /** Evaluates what the app does only if a condition holds. */
  under<Result>(condition: Condition, evaluate: () => Result): Result {
    const outer = this.guard
    if (outer.length >= MAX_NESTING) refuseLimit(condition.cause, MAX_NESTING, 'tests under each other')
    this.guard = [...outer, condition]
    try {
      return evaluate()
    } catch (error) {
      if (!(error instanceof Dynamic)) this.hasFailedInBranch = true
      throw error
    } finally {
      this.guard = outer
    }
  }

  /** Evaluates both sides of a condition. */
  sides<Result>(condition: Condition, yes: () => Result, no: () => Result): [yes: Result, no: Result] {
    return [this.under(condition, yes), this.under(negate(condition) as Condition, no)]
  }

  choice(condition: Condition, yes: unknown, no: unknown, form: Choice['form'] = 'value'): unknown {
    if (form === 'value' && Object.is(yes, no)) return yes
    const read = (reading: Reading): void => this.readChoice(value, reading, reading.add)
    const value = pendingValue({ kind: 'choice', condition, yes, no, form, cause: condition.cause }, read)
    // Both sides can hold one earlier choice, and whatever goes through this one then meets that twice.
    return this.#budget.measure(value, [yes, no], this.#call)
  }

  /** What `&&` gives when its test fails. A selection leaves it out. */
  falsy(cause: Dynamic): object {
    return pendingValue({ kind: 'falsy', cause }, () => {})
  }

  /** Applies a function to each value that a choice may come to. */
  distribute(value: unknown, apply: (leaf: unknown) => unknown, form?: Choice['form']): unknown {
    const choice = choiceOf(value)
    if (!choice) return apply(value)
    const side = (each: unknown) => (): unknown => this.distribute(each, apply)
    return this.choice(choice.condition, ...this.sides(choice.condition, side(choice.yes), side(choice.no)), form)
  }

  /** Adds each side of a choice to a selection, in a branch. */
  readChoice(value: unknown, reading: Reading, add: (leaf: unknown) => void): void {
    const choice = choiceOf(value)
    if (!choice) return add(value)
    this.#read.add(value as object)
    const { parent, selections } = reading
    const side = (each: unknown) => (): void => {
      const start = selections.length
      this.readChoice(each, reading, add)
      if (selections.length === start) return
      if (++this.#branches > MAX_BRANCHES) refuseLimit(choice.cause, MAX_BRANCHES, 'branches')
      const selectionSet = syntaxNode('SelectionSet', { selections: selections.splice(start) })
      selections.push({ ...syntaxNode('InlineFragment', { selectionSet }), condition: this.guard.at(-1)! } as Branch)
    }
    this.sides(choice.condition, side(choice.yes), side(choice.no))
    // The builder refuses an empty selection at its end, and one that can be empty ends with a choice.
    this.steps.push({ kind: 'require', guard: this.guard, parent, selections })
  }

  /** Refuses a value that the runtime was given, and that it did not take for a selection. */
  requireRead(value: unknown): void {
    if (!this.#read.has(value as object)) certain(value)
  }

  /** The steps from one index to another, without the checks of selections that cannot be empty or are not yet whole. */
  stepsBetween(start: number, end = this.steps.length): Step[] {
    const last = new Map(this.steps.flatMap((step) => (step.kind === 'require' ? [[step.selections, step]] : [])))
    return this.steps
      .slice(start, end)
      .filter(
        (step) => step.kind !== 'require' || (last.get(step.selections) === step && !isNeverEmpty(step.selections)),
      )
  }

  #nextMark(cause: Dynamic): number {
    return this.#marks < MAX_TESTS ? this.#marks++ : refuseLimit(cause, MAX_TESTS, 'run-time tests')
  }
}
