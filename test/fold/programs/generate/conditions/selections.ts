import { bodyOf } from './bodies.ts'
import { columnsOf, helperCall, spreadOf } from './shared.ts'
import { ownName, testOf } from './tests.ts'

const MAX_DEPTH = 3

/** A weight for a form that holds others. */
export const nesting = (place, weight) => (place.depth < MAX_DEPTH ? weight : 0)

const byName = ({ isArray }, name) => (isArray ? name : `q[${name}]()`)

export function fieldOf(place) {
  const { scope, random, keys, isArray } = place
  if (keys.length && random.chance(0.6)) return byName(place, random.pick(keys))
  if (random.chance(0.1)) return byName(place, ownName(scope, 'ownField', `'of_${scope.file.stem}'`))
  const name = place.name('field')
  return isArray ? `'${name}'` : `q.${name}${random.pick(['', '()', '({ first: 2 })'])}`
}

/** The place inside a loop over two names. */
export const forEachName = (place, key) => place.inside({ times: place.times * 2, keys: [key] })

export function namesOf(place) {
  const literal = () => `['${place.name('field')}', '${place.name('field')}']`
  return place.oneOf([
    [3, literal],
    [3, () => columnsOf(place)],
    [nesting(place, 3), () => `${namesOf(place.inside())}.filter((key) => ${testOf(forEachName(place, 'key'))})`, 2],
    [0.5, () => `(${testOf(place)} ? ${literal()} : ['${place.name('field')}'])`, 1],
    [
      1,
      () => {
        const flags = `{ ${place.name('field')}: ${testOf(place)}, ${place.name('field')}: ${testOf(place)} }`
        return `Object.entries(${flags}).filter(([, on]) => on).map(([key]) => key)`
      },
      2,
    ],
  ])
}

export function listOf(place) {
  const { random } = place
  const inner = () => place.inside()
  const eachName = () => forEachName(place, 'key')
  return place.oneOf([
    [8, () => literalListOf(place)],
    [nesting(place, 1), () => `(${testOf(place)} ? ${listOf(inner())} : ${listOf(inner())})`, 1],
    [nesting(place, 1.5), () => `${namesOf(place)}.map((key) => (${entryOf(eachName())}))`],
    [nesting(place, 0.5), () => `${namesOf(place)}.flatMap((key) => ${listOf(eachName())})`],
    [
      nesting(place, 0.5),
      () => `${listOf(inner())}.${random.pick(['filter(Boolean)', `concat([${fieldOf(place)}])`])}`,
    ],
    [nesting(place, 1.5), () => `(() => ${bodyOf(inner())})()`],
    [nesting(place, 4), () => helperCall(place)],
  ])
}

export function literalListOf(place) {
  const entries = place.random.chance(0.6) ? [fieldOf(place)] : []
  place.random.repeat(1, 2, () => entries.push(itemOf(place)))
  return `[${entries.join(', ')}]`
}

const itemOf = (place) =>
  place.oneOf([
    [6, () => entryOf(place)],
    [nesting(place, 1), () => `...${listOf(place.inside())}`],
    [nesting(place, 1), () => `...(${testOf(place)} ? ${listOf(place.inside())} : [])`, 1],
  ])

/** What a callback of callback notation has after its arrow. */
export const resultOf = (place) => (place.random.chance(0.3) ? bodyOf(place) : listOf(place))

function propertyOf(place) {
  const key = place.name('field')
  const inner = place.inside()
  return place.oneOf([
    [3, () => `${key}: ($) => $(${listOf(inner)})`],
    [1, () => `${key}: ${literalListOf(inner)}`],
    [1, () => `${key}: !!${testOf(place)}`, 1],
    [1, () => `${key}: ${testOf(place)} && (($) => $(${listOf(inner)}))`, 1],
    [1, () => `${key}: ($) => (${testOf(place)} ? $(true) : $({ first: 2 }, ${listOf(inner)}))`, 1],
    [1, () => `...(${testOf(place)} && { ${key}: true })`, 1],
  ])
}

function nestedOf(place) {
  const { random, isArray } = place
  if (isArray) return `{ ${propertyOf(place)}${random.chance(0.3) ? `, ${propertyOf(place)}` : ''} }`
  const start = random.chance(0.15) ? `q.__on('T', ` : `q.${place.name('field')}(`
  return `${start}(q) => ${resultOf(place.inside())})`
}

export function entryOf(place) {
  const inner = () => entryOf(place.inside())
  return place.oneOf([
    [2, () => fieldOf(place)],
    [place.results.length && 3, () => `${place.random.pick(place.results)} && ${fieldOf(place)}`],
    [4, () => `${testOf(place)} && ${fieldOf(place)}`, 1],
    [nesting(place, 2), () => `${testOf(place)} && (${inner()})`, 1],
    [nesting(place, 2), () => `${testOf(place)} ? (${inner()}) : ${place.random.chance(0.3) ? 'null' : inner()}`, 1],
    [nesting(place, 3), () => nestedOf(place)],
    [nesting(place, 1.5), () => spreadOf(place)],
  ])
}
