import { fromOracle } from './oracle.ts'

/** Declares a name that every file has, each with its own value, so that code which is moved to another file shows. */
export function ownName({ file }, name, value) {
  const start = `const ${name} = `
  if (!file.head.some(({ text }) => text.startsWith(start))) file.head.push({ text: start + value })
  return name
}

/** An expression that is known only at run time. It takes its tests from the budget. */
export function testOf(place) {
  const { scope, random, results, keys } = place
  const label = () => (keys.length && random.chance(0.6) ? random.pick(keys) : `'${place.name('test')}'`)
  const asking = (tests, write) => () => {
    place.spend(tests)
    return write()
  }
  const call = (name) => `${fromOracle(scope, name)}(${label()})`
  return place.oneOf([
    [8, asking(1, () => call('t')), 1],
    [1, asking(1, () => call('risky')), 1],
    [1, asking(1, () => `${fromOracle(scope, 'user')}.isAdmin`), 1],
    [1, asking(1, () => `${fromOracle(scope, 'user')}?.can(${label()})`), 1],
    [0.5, asking(1, () => `(log.push('before'), ${call('t')})`), 1],
    [0.5, asking(2, () => `(${call('modeOf')} !== 'y')`), 2],
    [1.5, () => `!${testOf(place)}`, 1],
    [1.5, () => `(${testOf(place)} ${random.pick(['&&', '||'])} ${testOf(place)})`, 2],
    [0.3, () => `(${testOf(place)} ? ${testOf(place)} : ${random.pick(['true', 'false'])})`, 2],
    [results.length && 8, () => random.pick(results)],
    [0.5, () => ownName(scope, 'ownFlag', random.pick(['flag', '!flag']))],
  ])
}
