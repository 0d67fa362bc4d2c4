import type { Forks } from './variants/forks.ts'
import { negate, type Condition, type Truth } from './variants/steps.ts'

/** How a statement ends. `next` goes on to the one after it. */
export type Leaf = 'next' | 'break' | 'continue' | { readonly returned: unknown }

/** Under a run-time test, a statement ends in one of two ways. */
export type Exit = Leaf | { readonly condition: Condition; readonly yes: Exit; readonly no: Exit }

const isLeaf = (exit: Exit): exit is Leaf => typeof exit === 'string' || 'returned' in exit

export const fork = (condition: Condition, yes: Exit, no: Exit): Exit => (yes === no ? yes : { condition, yes, no })

/** Makes a `break` or a `continue` go on to the next statement. */
export function absorb(exit: Exit, leaf: 'break' | 'continue'): Exit {
  if (isLeaf(exit)) return exit === leaf ? 'next' : exit
  return fork(exit.condition, absorb(exit.yes, leaf), absorb(exit.no, leaf))
}

const goesOn = (exit: Exit, forks: Forks | undefined): Truth =>
  isLeaf(exit) ? exit === 'next' : forks!.either(exit.condition, goesOn(exit.yes, forks), goesOn(exit.no, forks))

/** What is left of an exit where it is known not to go on. */
function withoutNext(exit: Exit): Exit | undefined {
  if (isLeaf(exit)) return exit === 'next' ? undefined : exit
  const [yes, no] = [withoutNext(exit.yes), withoutNext(exit.no)]
  return yes && no ? fork(exit.condition, yes, no) : (yes ?? no)
}

/** Runs each item for as long as those before it go on. The list may grow meanwhile. */
export function inTurn<Item>(
  items: readonly Item[],
  run: (item: Item) => Exit,
  forks: Forks | undefined,
  from = 0,
): Exit {
  for (let index = from; index < items.length; index++) {
    const exit = run(items[index]!)
    const truth = goesOn(exit, forks)
    if (truth === true) continue
    if (truth === false) return exit
    const rest = forks!.under(truth, () => inTurn(items, run, forks, index + 1))
    return fork(negate(truth) as Condition, withoutNext(exit)!, rest)
  }
  return 'next'
}

/** What a function returns, when its body ends so. */
export function returnedBy(exit: Exit, forks: Forks | undefined): unknown {
  if (isLeaf(exit)) return typeof exit === 'string' ? undefined : exit.returned
  return forks!.choice(exit.condition, returnedBy(exit.yes, forks), returnedBy(exit.no, forks))
}
