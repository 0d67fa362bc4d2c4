import { obtain } from './obtain.ts'
import { expressionOf, fill, startOfWay } from './things.ts'

// Lists of field names, which files share. Each `change` is one that TypeScript's types allow.

const constant = (lines, use, more = {}) => ({ lines, use, ...more })
const typed = (lines, use, more = {}) => constant(lines, use, { needs: ['ts'], ...more })
const ambient = (lines, use, more = {}) => constant(lines, use, { needs: ['ts', 'top'], ...more })

const CONSTANTS = [
  constant([`const NAME = 'title'`], '[NAME]'),
  constant([`const NAME = true`], `[NAME && 'email']`),
  constant([`const NAME = Object.freeze(['title', 'year'])`], 'NAME'),
  constant([`const NAME = Object.freeze([...EARLIER, 'more'])`], 'NAME'),
  constant([`const NAME = EARLIER`], 'NAME'),
  constant([`const NAME = ['title']`], 'NAME', { change: `NAME.push('pushed')` }),
  constant([`const NAME = Object.freeze({ list: ['title'] })`], 'NAME.list', { change: `NAME.list.push('deep')` }),
  constant([`const NAME = { field: 'title' }`], '[NAME.field]', { change: `NAME.field = 'set'` }),
  constant([`const NAME = { field: 'title', swap() { this.field = 'swapped' } }`], '[NAME.field]', {
    change: 'NAME.swap()',
  }),
  constant([`let NAME = 'title'`], '[NAME]', { rebind: `NAME = 'rebound'` }),
  constant([`class NAME { static field = 'title' }`], '[NAME.field]', { change: `NAME.field = 'set'` }),
  constant([`function NAME() { return ['title'] }`], 'NAME()'),
  constant([`const NAME = () => { log.push('listed'); return ['title'] }`], 'NAME()'),
  constant([`const NAME = (log.push('initialised'), 'title')`], '[NAME]'),

  typed([`const NAME = ['title', 'year'] as const`], 'NAME'),
  typed([`const NAME = { page: { list: ['title'] } } as const`], 'NAME.page.list'),
  typed([`const NAME = [...EARLIER, 'more'] as const`], 'NAME'),
  typed([`const NAME = ['title'] as const satisfies readonly string[]`], 'NAME'),
  typed([`const NAME = ['title'] satisfies string[]`], 'NAME', { change: `NAME.push('pushed')` }),
  typed([`const NAME = { extra: [] as string[] } as const`], 'NAME.extra', { change: `NAME.extra.push('extra')` }),
  typed([`const NAME = [{ field: 'title' } as { field: string }] as const`], '[NAME[0].field]', {
    change: `NAME[0].field = 'set'`,
  }),
  typed([`const NAME_list = ['title']`, `const NAME = { list: NAME_list } as const`], 'NAME.list', {
    change: `NAME.list.push('inner')`,
  }),
  typed([`const NAME = { list: ['title'].concat('year') } as const`], 'NAME.list', {
    change: `NAME.list.push('inner')`,
  }),
  typed([`const NAME = ['title'] as const as unknown as string[]`], 'NAME', { change: `NAME.push('cast')` }),
  typed([`const NAME: { field: string } = { field: 'title' } as const`], '[NAME.field]', {
    change: `NAME.field = 'widened'`,
  }),
  typed([`const NAME_fixed = { field: 'title' } as const`, `const NAME = NAME_fixed`], '[NAME.field]'),
  typed([`enum NAME { First = 'title', Second = 'year' }`], '[NAME.First, NAME.Second]'),
  typed([`enum NAME { title, year }`], '[NAME[1]]'),
  typed([`class NAME { constructor(public field = 'title') {} }`], '[new NAME().field]'),
  typed(
    [
      `const NAME_swap = (target) => { target.field = 'decorated' }`,
      `@NAME_swap class NAME { static readonly field = 'title' }`,
    ],
    '[NAME.field]',
  ),

  ambient([`enum NAME { First = 'title' }`, `enum NAME { Second = 'year' }`], '[NAME.First, NAME.Second]'),
  ambient([`enum NAME { First = 'title' }`, `namespace NAME { export const list = ['year'] }`], 'NAME.list', {
    change: `NAME.list.push('merged')`,
  }),
  ambient([`namespace NAME { export let field = 'title' }`], '[NAME.field]', { change: `NAME.field = 'set'` }),
  ambient(
    [
      `const NAME_field = 'outer'`,
      `namespace NAME { export const NAME_field = 'inner' }`,
      `namespace NAME { export const list = [NAME_field] as const }`,
    ],
    'NAME.list',
  ),
]

function declare(scope, constants) {
  const { lines, use, change, rebind } = scope.pickAllowed(constants)
  const earlier = lines[0].includes('EARLIER') ? expressionOf(anyFields(scope)) : undefined
  const values = { NAME: scope.draft.name('fields'), EARLIER: earlier }
  return scope.declare(lines, values, () => startOfWay({ kind: 'fields', use, change, rebind }))
}

export const declareFields = (scope) => declare(scope, CONSTANTS)

export const declareChangeable = (scope) =>
  declare(
    scope,
    CONSTANTS.filter(({ change, rebind }) => change ?? rebind),
  )

export const anyFields = (scope) => obtain(scope, ({ kind }) => kind === 'fields', declareFields)

const COMMON_JS_FILES = [
  [`exports.field = 'title'`, `exports.swap = function () { this.field = 'swapped' }`],
  [`exports.field = 'title'`, `exports.swap = () => { exports.field = 'swapped' }`],
  [`module.exports = { field: 'title', swap() { this.field = 'swapped' } }`],
  [`const NAME = { field: 'title', swap() { NAME.field = 'swapped' } }`, `module.exports = NAME`],
]

/** Fills a CommonJS file with a `field`, which its own `swap()` changes. */
export function writeSelfChanging(top) {
  for (const line of top.random.pick(COMMON_JS_FILES)) top.write(fill(line, { NAME: 'own' }))
}
