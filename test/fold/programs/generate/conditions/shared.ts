import { notationOf, plainBuilder } from '../builders.ts'
import { callOf, newTag } from '../calls.ts'
import { importThing } from '../import-thing.ts'
import { exportFromNewFile, obtain } from '../obtain.ts'
import { fill, startOfWay } from '../things.ts'
import { bodyOf } from './bodies.ts'
import { Place } from './place.ts'
import { fieldOf, listOf, resultOf } from './selections.ts'
import { testOf } from './tests.ts'

// What selections share, within a file or across files: lists of names, helpers and fragments. A helper or a fragment
// has `tests`, the most that one use of it runs.

const COLUMNS = [
  { line: `const NAME = Object.freeze(['NAME_a', 'NAME_b'])` },
  { line: `const NAME = ['NAME_a', 'NAME_b'] as const`, needs: ['ts'] },
  { line: `const NAME = Object.freeze('NAME_a NAME_b'.split(' '))` },
]

export function columnsOf({ scope }) {
  const declare = (home) =>
    home.declare([home.pickAllowed(COLUMNS).line], { NAME: home.draft.name('columns') }, () =>
      startOfWay({ kind: 'columns' }),
    )
  return obtain(scope, ({ kind }) => kind === 'columns', declare).name
}

/** The place in a declaration that `user` needs. It is one level deeper, so that declarations come to an end. */
function placeFor(user, home, notation) {
  const tests = Math.min(3, Math.floor(user.budget.left / user.times))
  return Object.assign(new Place(home, notation, tests), { depth: user.depth + 1 })
}

const HELPERS = [
  { line: 'const NAME = (PARAMETERS) => RESULT', use: 'NAME' },
  { line: 'const NAME = (PARAMETERS) => BODY', use: 'NAME' },
  { line: 'function NAME(PARAMETERS) BODY', use: 'NAME' },
  { line: 'const NAME = Object.freeze({ select: (PARAMETERS) => RESULT })', use: 'NAME.select' },
]

/** How a helper is given the results of tests. */
const SIGNATURES = [
  { parameters: [], given: [], results: [] },
  { parameters: ['on'], given: ['TEST'], results: ['on'] },
  { parameters: ['on', 'off'], given: ['TEST', 'TEST'], results: ['on', 'off'] },
  { parameters: ['on = true'], given: ['TEST'], results: ['on'] },
  { parameters: ['{ on, off = false }'], given: ['{ on: TEST }'], results: ['on', 'off'] },
  { parameters: ['options'], given: ['{ on: TEST }'], results: ['options.on'] },
  { parameters: ['ask'], given: ['() => flag'], results: ['ask()'] },
]

function declareHelper(user, home) {
  const { notation, isArray, random } = user
  const { line, use } = random.pick(HELPERS)
  const { parameters, given, results } = random.pick(SIGNATURES)
  const place = Object.assign(placeFor(user, home, notation), { results })
  const scopes = isArray ? [] : ['q']
  const values = {
    NAME: home.draft.name('helper'),
    PARAMETERS: [...scopes, ...parameters].join(', '),
    ...(line.includes('BODY') ? { BODY: bodyOf(place) } : { RESULT: listOf(place) }),
  }
  const traits = { kind: 'helper', notation, use, given: [...scopes, ...given], tests: place.budget.spent }
  return home.declare([line], values, () => startOfWay(traits))
}

export function helperCall(place) {
  const fits = ({ kind, notation, tests }) => kind === 'helper' && notation === place.notation && place.affords(tests)
  const { scope, random } = place
  const declare = (home) => declareHelper(place, home)
  const { name, use, given, tests } =
    scope.draft.hasRoom && random.chance(0.3)
      ? importThing(scope, exportFromNewFile(scope.draft, declare))
      : obtain(scope, fits, declare)
  place.spend(tests)
  const argument = () => (random.chance(0.2) ? random.pick(['true', 'false']) : testOf(place))
  return `${fill(use, { NAME: name })}(${given.join(', ').replace(/TEST/g, argument)})`
}

const HEADINGS = {
  query: `'TAG'`,
  gqfn: `'query TAG'`,
  fragment: `'TAG', 'T'`,
  partial: `'fragment TAG', 'on T'`,
  gqp: `'fragment TAG', 'on T'`,
}

/** The text of a builder call. */
export function definitionAt(place, definer) {
  const { scope, isArray } = place
  const builder = plainBuilder(scope, definer)
  // At the top level, a selection that is always empty would fail the build.
  const list = () => (scope.isTop ? `[${fieldOf(place)}, ...${listOf(place)}]` : listOf(place))
  const selection = isArray ? list() : `(q) => ${scope.isTop ? list() : resultOf(place)}`
  const tag = newTag(scope)
  const parameters = `${fill(HEADINGS[definer], { TAG: tag })}, ${selection}`
  return callOf(scope, builder, definer, { tag, parameters, isConditional: place.budget.spent > 0 })
}

function declareFragment(user, home) {
  const definer = user.random.pick(['fragment', 'fragment', 'partial', 'gqp'])
  const place = placeFor(user, home, notationOf(definer))
  const values = { NAME: home.draft.name('Card'), CALL: definitionAt(place, definer) }
  return home.declare(['const NAME = CALL'], values, () => startOfWay({ kind: 'spread', tests: place.budget.spent }))
}

/** A fragment or a part, as an entry. */
export function spreadOf(place) {
  const fits = ({ kind, tests }) => kind === 'spread' && place.affords(tests)
  const { name, tests } = obtain(place.scope, fits, (home) => declareFragment(place, home))
  place.spend(tests)
  return place.isArray || place.random.chance(0.7) ? name : `q.__fragment(${name})`
}
