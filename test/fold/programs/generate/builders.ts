import { ALIAS, ENCLOSURES, HOLDINGS, MEMBER_HOLDINGS } from './holdings.ts'
import { fromLibrary } from './import-thing.ts'
import { obtain } from './obtain.ts'
import { expressionOf, fill, MAY_ESCAPE, MUST_FOLD, passOn } from './things.ts'

// A builder's thing `holds` one function that makes a definition, such as `query` or `gqfn`, or a whole notation.

const NOTATIONS = {
  callback: ['query', 'mutation', 'subscription', 'fragment'],
  array: ['gqfn', 'partial', 'gqp'],
}

export const notationOf = (holds) =>
  holds in NOTATIONS ? holds : Object.keys(NOTATIONS).find((notation) => NOTATIONS[notation].includes(holds))

export const isWhole = (builder) => builder.holds in NOTATIONS

/** Where a new builder is bound, and how it is got back. */
const CREATIONS = [
  [8, { line: 'const NAME = MAKE', use: 'NAME' }],
  [0.5, { line: 'const NAME = () => MAKE', use: 'NAME()', demand: MAY_ESCAPE, label: 'factory' }],
  [0.3, { line: 'const NAME = { b: MAKE }', use: 'NAME.b', demand: MAY_ESCAPE, label: 'property' }],
  [
    0.3,
    {
      line: `function NAME() { log.push('created'); return MAKE }`,
      use: 'NAME()',
      demand: MAY_ESCAPE,
      label: 'factory with a side effect',
    },
  ],
]

function createBuilder(scope, notation, typename = scope.random.chance(0.7)) {
  const isArray = notation === 'array'
  const maker = fromLibrary(scope, isArray ? 'useSchema' : 'createBuilder')
  const options = isArray || typename ? '' : '{ typename: false }'
  const { line, ...traits } = scope.random.weighted(CREATIONS)
  return scope.declare([line], { NAME: scope.draft.name('b'), MAKE: `${maker.name}(${options})` }, (lines) => {
    const builder = passOn(maker, lines, { ...traits, kind: 'builder', holds: notation, typename })
    if (!isArray) builder.way.typename = typename
    return builder
  })
}

/** A new builder with the opposite `typename`, as `{ text, way }`, to take the place of this one. */
export function rivalOf(scope, builder) {
  const rival = createBuilder(scope, 'callback', !builder.typename)
  return { text: expressionOf(rival) + (isWhole(builder) ? '' : `.${builder.holds}`), way: rival.way }
}

const needsRival = (...templates) => templates.some((template) => template?.includes('OTHER'))

function hold(scope, builder, holding, definer) {
  const { lines: templates, label, demand, change, rebind } = holding
  const rival = needsRival(...templates) ? rivalOf(scope, builder) : undefined
  const values = { NAME: scope.draft.name('held'), HELD: expressionOf(builder), OTHER: rival?.text, KEY: definer }
  const holds = MEMBER_HOLDINGS.includes(holding) ? definer : builder.holds
  const use = fill(holding.use, { KEY: definer })
  return scope.declare(templates, values, (lines) => {
    const alsoFrom = rival ? [rival.way] : []
    const held = passOn(builder, lines, { holds, use, label, demand, change, rebind, alsoFrom })
    // A change puts a rival at this point of the way, whichever file it is written in.
    return { ...held, slot: held.way }
  })
}

function holdAnyhow(scope, builder, definer) {
  const { random } = scope
  if (isWhole(builder) && random.chance(0.25)) return hold(scope, builder, random.pick(MEMBER_HOLDINGS), definer)
  if (random.chance(0.2)) return hold(scope, builder, ALIAS, definer)
  const hasRivals = notationOf(definer) === 'callback'
  const fitting = HOLDINGS.filter(({ lines, change, rebind }) => hasRivals || !needsRival(...lines, change, rebind))
  return hold(scope, builder, scope.pickAllowed(fitting), definer)
}

const offers = (thing, definer) => thing.kind === 'builder' && [definer, notationOf(definer)].includes(thing.holds)

/** A builder that has the function `definer`, or that function, which nothing but constants and imports have held. */
export const plainBuilder = (scope, definer) =>
  obtain(
    scope,
    (thing) => offers(thing, definer) && thing.demand === MUST_FOLD,
    (home) => {
      if (home.random.chance(0.25)) return hold(home, plainBuilder(home, definer), ALIAS, definer)
      return createBuilder(home, notationOf(definer))
    },
  )

/** The same, held in any way, or in several one after another. */
export const heldBuilder = (scope, definer) =>
  obtain(
    scope,
    (thing) => offers(thing, definer) && thing.demand !== MUST_FOLD,
    (home) => holdAnyhow(home, (home.random.chance(0.25) ? heldBuilder : plainBuilder)(home, definer), definer),
  )

export const anyBuilder = (scope, definer) => (scope.random.chance(0.7) ? plainBuilder : heldBuilder)(scope, definer)

/** Declares a builder that a later statement can replace. */
export function declareReplaceable(scope) {
  const replaceable = HOLDINGS.filter(({ change, rebind }) => change ?? rebind)
  return hold(scope, plainBuilder(scope, 'query'), scope.random.pick(replaceable), 'query')
}

/** Writes a function, class or loop that is handed a builder. `writeBody` gets its scope, and the builder there. */
export function enclose(scope, definer, writeBody) {
  const builder = anyBuilder(scope, definer)
  const hasRivals = notationOf(definer) === 'callback'
  const { open, close, inner, label } = scope.pickAllowed(
    ENCLOSURES.filter((each) => hasRivals || !needsRival(each.open, each.close)),
  )
  const rival = needsRival(open, close) ? rivalOf(scope, builder) : undefined
  const values = { NAME: scope.draft.name('Holder'), HELD: expressionOf(builder), OTHER: rival?.text }
  scope.block(fill(open, values), fill(close, values), { isInFunction: true }, (body, lines) => {
    const traits = { name: inner, use: 'NAME', demand: MAY_ESCAPE, label, alsoFrom: rival ? [rival.way] : [] }
    writeBody(body, passOn(builder, lines, traits))
  })
}
