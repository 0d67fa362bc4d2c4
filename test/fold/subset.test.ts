import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, Project } from './project.ts'

const LISTS = `const NAMES = ['c', 'a', 'b'], FLAGS = { x: true, y: false, z: 1 };`
const withValue = (value) => `${LISTS} export const out = b.query((b) => [b.a({ value: ${value} })])`
const withBody = (body) => `${LISTS} export const out = b.query((b) => { ${body} })`

test.each([
  `[Object.keys(FLAGS), Object.values(FLAGS), Object.entries(FLAGS), Object.keys(NAMES)]`,
  `Object.fromEntries(NAMES.map((name, index) => [name, index]))`,
  `[Array.isArray(NAMES), Array.isArray(FLAGS)]`,
  `[NAMES.slice(1), NAMES.at(-1), NAMES.includes('a'), NAMES.indexOf('b'), NAMES.join('-'), [NAMES, [[1]]].flat()]`,
  `[[...NAMES].sort(), [...NAMES].reverse(), [3, 10, 2].toSorted((x, y) => x - y), [1, 2].toReversed()]`,
  `[NAMES.find((n) => n < 'c'), NAMES.findIndex((n) => n === 'b'), NAMES.some((n) => n > 'b'), NAMES.every((n) => n)]`,
  `[['a', 'b'].reduce((all, name) => ({ ...all, [name]: 1 }), {}), ['a', 'b'].reduceRight((x, y) => x + y)]`,
  `['a b'.split(' '), ' a '.trim().toUpperCase(), 'abc'.slice(1).padStart(4, 'x'), 'a.a'.replaceAll('a', '$&$&'), 'ab'.startsWith('a')]`,
])('the value %s folds', (value) => expectFolded(withValue(value)))

test.each([
  `const all = []; for (const name of NAMES) all.push(b[name]()); return all`,
  `const all = [b.id]; for (const [name, on] of Object.entries(FLAGS)) { if (!on) continue; all.push(b[name]) } return all`,
  `const all = []; for (const [i, name] of ['p', 'q', 'r'].entries()) { if (i > 1) break; all.push(() => b[name]('k' + i)) } return all.map((f) => f())`,
  `const all = []; NAMES.forEach((name) => { all.push(b[name]) }); return all`,
  `const add = (list, name) => list.push(b[name]); const all = []; add(all, 'x'); return [all, b['n' + add(all, 'y')]]`,
  `for (const name of NAMES) { switch (name) { case 'c': continue; case 'b': return [b.no]; default: } return [b[name]] }`,
  `const all = []; switch (NAMES.length) { default: all.push(b.no); case 3: all.push(b.x); case 4: all.push(b.y); break; case 5: all.push(b.z) } return all`,
  `let name = 'x', unset; return [b[name], unset]`,
])('%s folds', (body) => expectFolded(withBody(body)))

test('a constant may be made with push', () =>
  expectFolded(`function list() { const all = []; for (const name of ['a', 'b']) all.push(name); return all }
    const ALL = list(); export const out = [gqfn(ALL), gqfn(['c', ...list()])]`))

describe('is left', () => {
  test.each([
    [`NAMES.push('d'); return NAMES.map((name) => b[name])`, '"NAMES" may be changed'],
    [`let name = 'x'; name += 'y'; return [b[name]]`, '"name" is not a constant'],
    [`const all = []; for (let i = 0; i < 2; i++) all.push(b['f' + i]); return all`, 'for statement'],
    [`return [b[[{ toString: () => 'x' }].join()]]`, '"join" with these values'],
    [`return [b['a-b'.replace('-', () => 'x')]]`, '"replace" with these values'],
    [`return ['b', 'a'].sort((x, y) => x.localeCompare(y)).map((name) => b[name])`, '".localeCompare"'],
    [`return [b['f' + ['a'].entries().length]]`, 'an iterator'],
  ])('%s', (body, reason) => expectLeft(withBody(body), reason))

  test.each([
    `const all = [1]; for (const item of all) all.push(item); return all`,
    `return [b['x'.repeat(2 ** 28)]]`,
    `return [b['x'.padEnd(2 ** 28)]]`,
    `const text = 'x'.repeat(50000); return [b[text.replaceAll('x', text)]]`,
  ])('quickly, if it would not end or fit: %s', (body) =>
    expect(new Project(withBody(body)).fold().calls[0].reason).toContain('step budget'),
  )
})
