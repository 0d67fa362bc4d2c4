import { fromOracle } from './oracle.ts'
import { entryOf, forEachName, listOf, literalListOf, namesOf, nesting } from './selections.ts'
import { testOf } from './tests.ts'

// Function bodies that collect a selection in the list `all`. `jumps` has the statements that may end a turn or a case.

function statementsOf(outer, jumps) {
  const place = outer.inside({ depth: outer.depth })
  const statements = []
  place.random.repeat(1, 2, () => {
    if (place.affords(1) && place.random.chance(0.2)) {
      const name = place.name('on')
      statements.push(`const ${name} = ${testOf(place)};`)
      place.results = [...place.results, name]
    }
    statements.push(statementOf(place, jumps))
  })
  return statements.join(' ')
}

const blockOf = (place, jumps) => `{ ${statementsOf(place, jumps)} }`

function loopOf(place) {
  const key = place.name('key')
  const names = namesOf(place)
  if (place.random.chance(0.2)) return `${names}.forEach((${key}) => ${blockOf(forEachName(place, key), ['return'])});`
  return `for (const ${key} of ${names}) ${blockOf(forEachName(place, key), ['continue', 'break'])}`
}

function switchOf(place, jumps) {
  const { scope, random } = place
  place.spend(2)
  const labels = random.pick([
    [`case 'x'`, `case 'y'`],
    [`case 'x'`, `case 'z'`, 'default'],
    [`case 'y'`, 'default', `case 'x'`],
  ])
  const cases = labels.map(
    (label) => `${label}: ${statementsOf(place.inside(), [...jumps, 'break'])}${random.chance(0.5) ? ' break;' : ''}`,
  )
  return `switch (${fromOracle(scope, 'modeOf')}('mode')) { ${cases.join(' ')} }`
}

function statementOf(place, jumps) {
  const { random } = place
  const push = () => `all.push(${entryOf(place.inside())});`
  const block = () => blockOf(place.inside(), jumps)
  const result = () =>
    random.pick([() => 'all', () => `[...all, ${entryOf(place.inside())}]`, () => listOf(place.inside())])()
  return place.oneOf([
    [2, push],
    [2, () => `if (${testOf(place)}) ${push()}`, 1],
    [1, () => `${testOf(place)} && ${push()}`, 1],
    [1.5, () => `if (${testOf(place)}) return ${result()};`, 1],
    [jumps.length && 10, () => `if (${testOf(place)}) ${random.pick(jumps)}; ${push()}`, 1],
    [nesting(place, 2), () => `if (${testOf(place)}) ${block()}${random.chance(0.5) ? ` else ${block()}` : ''}`, 1],
    [nesting(place, 5), () => loopOf(place), 2],
    [nesting(place, 1.5), () => switchOf(place, jumps), 2],
  ])
}

export function bodyOf(place) {
  const start = place.random.chance(0.5) ? '[]' : literalListOf(place.inside())
  return `{ const all = ${start}; ${statementsOf(place, [])} return all }`
}
