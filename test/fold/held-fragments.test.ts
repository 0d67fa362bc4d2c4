import { describe, expect, test } from 'vitest'
import { expectFolded, expectLeft, expectSame, HEADER, Project } from './project.ts'

const WATCHING = ['text packed', 'text ast']
const fragment = (name) => `b.fragment('${name}', 'Book', (b) => [b.${name.toLowerCase()}()])`
const [A, C] = [fragment('A'), fragment('C')]
const query = (selection) => `\nexport const out = b.query('Q', (b) => [b.books((b) => [b.id(), ${selection}])])`

/** A declaration of `X`, what follows it, and a selection that uses it. */
const HOLDERS = [
  [`function X() {}`, `X.fragment = ${A}; X.displayName = 'X'; log.push(typeof X, X())`, 'X.fragment'],
  [`const X = () => null`, `X.fragments = { a: ${A}, c: ${C} }`, 'X.fragments.c, b.__fragment(X.fragments.a)'],
  [`class X { static fragment = ${A}; render() { return this.props } }`, 'new X()', 'X.fragment'],
  [`class X {}`, `const F = ${A}; X.fragment = F`, 'X.fragment'],
  [`const X = { a: ${A}, 'c-d': ${C}, when: Date.now() }`, '', `X.a, X['c-d']`],
  [`const X = [${A}, ${C}]`, '', 'X[1]'],
  [`const X = [${A}, ${C}] as const`, '', 'X.map((each) => b.__fragment(each))'],
  [`const X = Object.freeze([...[${A}], ${C}])`, '', '...X'],
  [`const X = { a: ${A}, c: ${C} } as const`, '', `['c', 'a'].map((key) => X[key])`],
]

describe('a fragment in a function, a class, an object or a list folds', () => {
  test.each(HOLDERS)('%s; %s … %s', (holder, rest, selection) => expectFolded(`${holder}; ${rest}${query(selection)}`))

  test.each(HOLDERS)('imported: %s; %s … %s', async (holder, rest, selection) => {
    const card = `${HEADER}export ${holder}; ${rest}`
    await expectFolded(
      { 'main.ts': `${HEADER}import { X } from './card'${query(selection)}`, 'card.ts': card },
      WATCHING,
    )
    const main = `${HEADER}import * as ns from './card'${query(selection.replaceAll('X', 'ns.X'))}`
    await expectFolded({ 'main.ts': main, 'card.ts': card }, WATCHING)
  })

  test('in components that use each other', async () => {
    const app = {
      'main.tsx': `${HEADER}import Card from './card'
        export function Page() { return <Card query={Page.query} /> }
        Page.query = b.query('Page', (b) => [b.books((b) => [Card.fragment])]); export const out = Page.query`,
      'card.tsx': `${HEADER}export default function Card() { return b.query((b) => [Card.fragment]) }\nCard.fragment = ${A}`,
    }
    await expectFolded(app, WATCHING)
    expect(new Project(app).fold().code).toContain('() => [Card.fragment]')
  })

  test.each([
    [`import { memo } from 'react'`, 'memo', true],
    [`import React from 'react'`, 'React.forwardRef', true],
    [`import { wrap } from 'other'`, 'wrap', false],
  ])('on a wrapped component, if that is a plain object: %s', (load, wrapper, folded) => {
    const { calls } = new Project(`${load}; const X = ${wrapper}(() => null); X.f = ${A}${query('X.f')}`).fold()
    expect(calls.at(-1)).toMatchObject({ folded })
  })

  test('in a call with variants', () =>
    expectFolded(`const X = [${A}, ${C}]; const make = (on) => b.query((b) => [b.id(), on && X.map((each) => each), X[0]])
      export const out = [make(true), make(false)]`))

  test('in a list of a function', () =>
    expectFolded(`function make() { const X = [${A}]; return b.query((b) => [...X]) } export const out = make()`))
})

describe('one that may be replaced is left', () => {
  test.each([
    `X.f = ${C}`,
    `if (flag) delete X.f`,
    `X[flag ? 'f' : 'g'] = ${C}`,
    `const Y = X; Y.f = ${C}`,
    `Object.assign(X, { f: ${C} })`,
    `const set = (it) => { it.f = null }; set(X)`,
    `for (const it of [X]) it.f = null`,
  ])('%s', async (change) => {
    for (const holder of [`function X() {} X.f = ${A}`, `class X { static f = ${A} }`, `const X = { f: ${A} }`]) {
      await expectLeft(`${holder};\n${change}${query('X.f')}`, 'may be replaced', ['text packed'])
      const main = `${HEADER}import { X } from './card'; ${change}${query('X.f')}`
      await expectLeft({ 'main.ts': main, 'card.ts': `${HEADER}export ${holder}` }, 'may be replaced', ['text packed'])
    }
  })

  test.each([
    [`const X = [${A}, ${C}]; X.reverse()`, 'X[0]'],
    [`const X = [${A}]; X.length = 0`, 'X[0]'],
    [`const X = { f: ${A}, clear() { this.f = null } }; X.clear()`, 'X.f'],
    [`class X { static f = ${A}; static clear() { this.f = null } } X.clear()`, 'X.f'],
    [`function X() {} if (!flag) X.f = ${A}`, 'X.f'],
    [`function X() {} X.f = ${A}; X.clear = function () { this.f = null }; X.clear()`, 'X.f'],
  ])('%s', (holder, selection) => expectLeft(holder + query(selection), /./))

  const PARTIAL = `partial('fragment A', 'on Book', ['a'])`
  test.each([
    `export const out = gqfn(['id', X.f]); function X() {} X.f = ${PARTIAL}`,
    `export const out = make(); function X() {} X.f = ${PARTIAL}; function make() { return gqfn(['id', X.f]) }`,
    `class X { static q = gqfn(['id', X.f]); static f = ${PARTIAL} } export const out = X.q`,
    `function X() {} const Q = b.query((b) => [b.id(), X.f]); export const out = Q.document(); X.f = ${A}`,
  ])('read before it is set: %s', async (source) => {
    for (const calls of await expectSame(source))
      expect(calls.find(({ kind }) => kind === 'operation').reason).toMatch('before it is set')
  })
})
