import { anyBuilder, notationOf } from './builders.ts'
import { callOf, newTag } from './calls.ts'
import { anyFields } from './constants.ts'
import { anyHelper } from './helpers.ts'
import { obtain } from './obtain.ts'
import { expressionOf, fill, startOfWay } from './things.ts'

// The entries of a selection, in each notation. `TAG` is the call's own, so no two definitions' fields conflict.
const ENTRIES = {
  callback: {
    literal: ['q.id', 'q.shelf((q) => [q.id()])', `q.TAG_page({ first: 2, tags: ['a'] }, (q) => [q.id])`],
    fields: ['q.listed((q) => [q.id, FIELDS.map((name) => name && q[name])])'],
    fragment: ['FRAGMENT', 'q.__fragment(FRAGMENT)', 'q.left(() => [FRAGMENT]), q.right(() => [FRAGMENT])'],
    twice: ['q.left(() => [FRAGMENT]), q.right(() => [SECOND])'],
    helper: [`HELPER(q, ['given'])`, 'q.lent((q) => [q.id, HELPER(q, FIELDS)])'],
    variable: ['q.TAG_by({ n: v.n })'],
    dynamic: [
      'flag && q.flagged',
      `(log.push('selected'), q.logged)`,
      `q.shelf(() => { log.push('in'); return [q.id] })`,
    ],
  },
  array: {
    literal: [`'id'`, `{ shelf: ($) => $(['id']) }`, `{ TAG_page: ($) => $({ first: 2, tags: ['a'] }, ['id']) }`],
    fields: ['...FIELDS', `{ listed: ($) => $(['id', ...FIELDS]) }`],
    fragment: ['FRAGMENT', 'FRAGMENT()', '{ left: ($) => $([FRAGMENT($)]), right: ($) => $([FRAGMENT]) }'],
    twice: ['{ left: [FRAGMENT], right: [SECOND] }'],
    helper: [`...HELPER(null, ['given'])`, `{ lent: ($) => $(['id', ...HELPER($, FIELDS)]) }`],
    variable: ['{ TAG_by: ($) => $({ n: $.vars.n }, true) }'],
    dynamic: [
      `flag && 'flagged'`,
      `(log.push('selected'), 'logged')`,
      `{ shelf: ($) => { log.push('in'); return $(['id']) } }`,
    ],
  },
}

const FRAGMENT_DEFINERS = ['fragment', 'fragment', 'partial', 'gqp']

export const anyOperationDefiner = (random) =>
  random.weighted([
    [9, 'query'],
    [1, 'mutation'],
    [0.5, 'subscription'],
    [8, 'gqfn'],
  ])

/** Gives `{ sorts, entries }`. A `required` thing of fields or a fragment is among them. */
function selectionOf(scope, notation, required) {
  const { random } = scope
  const sorts = ['literal', ...(required ? [required.kind] : [])]
  if (!required && random.chance(0.6)) {
    const others = [
      [4, 'fields'],
      [3, 'fragment'],
      [3, 'helper'],
      [0.5, 'twice'],
      [1, 'variable'],
      [1.5, 'dynamic'],
    ]
    random.repeat(1, 2, () => sorts.push(random.weighted(others)))
  }
  const entries = sorts.map((sort) => {
    const entry = random.pick(ENTRIES[notation][sort])
    if (sort === 'fields') return fill(entry, { FIELDS: expressionOf(required ?? anyFields(scope)) })
    if (sort === 'helper') {
      const HELPER = anyHelper(scope, notation)
      return fill(entry, { HELPER, FIELDS: entry.includes('FIELDS') && expressionOf(anyFields(scope)) })
    }
    if (!entry.includes('FRAGMENT')) return entry
    const fragment = required ?? anyFragment(scope)
    return fill(entry, { FRAGMENT: fragment.name, SECOND: sort === 'twice' && declareAlias(scope, fragment).name })
  })
  return { sorts, entries }
}

function headingOf(definer, tag, hasVariables) {
  const variables = hasVariables ? [`{ n: 'Int' }`] : []
  if (definer === 'fragment') return [`'${tag}'`, `'T'`]
  if (definer === 'partial' || definer === 'gqp') return [`'fragment ${tag}'`, `'on T'`]
  return [definer === 'gqfn' ? `'query ${tag}'` : `'${tag}'`, ...variables]
}

/** The text of a call that makes a definition. What it uses is declared or imported first. */
export function definitionOf(scope, definer, { builder = anyBuilder(scope, definer), required, entries } = {}) {
  const { draft, random } = scope
  const notation = notationOf(definer)
  const selection = entries ? { sorts: ['given'], entries } : selectionOf(scope, notation, required)
  const tag = newTag(scope)
  const list = `[${fill(selection.entries.join(', '), { TAG: tag })}]`
  const callback = random.chance(0.85) ? `(q, v) => ${list}` : `(q, v) => { return ${list} }`
  const hasVariables = selection.sorts.some((sort) => !['literal', 'fields', 'dynamic'].includes(sort))
  let parameters = [...headingOf(definer, tag, hasVariables), notation === 'array' ? list : callback]
  let isLiteral = selection.sorts.length === 1 && !entries

  if (random.chance(0.06)) {
    // With only names for parameters, nothing in the call's text tells that it is a builder's.
    parameters = parameters.map((parameter) => {
      const name = draft.name('part')
      scope.write(`const ${name} = ${parameter}`)
      return name
    })
    isLiteral = false
  }
  return callOf(scope, builder, definer, { tag, isLiteral, parameters: parameters.join(', ') })
}

const fragmentThing = (more) => () => startOfWay({ kind: 'fragment', ...more })

function declareAlias(scope, fragment) {
  const values = { NAME: scope.draft.name('Alias'), FRAGMENT: fragment.name }
  const keyword = scope.random.chance(0.85) ? 'const' : 'let'
  return scope.declare([`${keyword} NAME = FRAGMENT`], values, fragmentThing())
}

/** The text of a fragment that uses no other, and so can take the place of any without closing a cycle. */
export const leafFragment = (scope) => definitionOf(scope, 'partial', { entries: [`'TAG_leaf'`] })

export function declareLetFragment(scope) {
  const values = { NAME: scope.draft.name('Card'), CALL: definitionOf(scope, scope.random.pick(FRAGMENT_DEFINERS)) }
  return scope.declare(['let NAME = CALL'], values, fragmentThing({ rebind: 'NAME = OTHER' }))
}

export function declareFragment(scope, options) {
  const { random } = scope
  if (!options && random.chance(0.12)) return declareAlias(scope, anyFragment(scope))
  if (!options && random.chance(0.1)) return declareLetFragment(scope)
  const definer = options?.definer ?? random.pick(FRAGMENT_DEFINERS)
  const values = { NAME: scope.draft.name('Card'), CALL: definitionOf(scope, definer, options) }
  return scope.declare(['const NAME = CALL'], values, fragmentThing())
}

export const anyFragment = (scope) => obtain(scope, ({ kind }) => kind === 'fragment', declareFragment)

const SITES = [
  ...Array.from({ length: 8 }, () => ({ lines: ['log.push(CALL)'] })),
  { lines: ['const NAME = CALL', 'log.push(NAME)'] },
  { lines: ['const NAME = () => CALL', 'log.push(NAME(), NAME())'] },
  { lines: [`log.push((log.push('first'), CALL), log.push('last'))`] },
  { lines: ['log.push(flag ? CALL : null)'] },
  { lines: ['log.push(flag || CALL)'] },
  { lines: ['const NAME = CALL', 'log.push(NAME.document?.() ?? NAME)'] },
  { lines: ['CALL'] },
  { lines: ['class NAME { made = CALL }', 'log.push(new NAME().made)'] },
  { lines: ['function NAME(made = CALL) { return made }', 'log.push(NAME())'] },
  { lines: ['log.push(CALL satisfies unknown as any)'], needs: ['ts'] },
  {
    lines: ['const NAME = (made) => () => { log.push(made) }', 'class NAME_view { @NAME(CALL) show() {} }'],
    needs: ['ts'],
  },
  ...Array.from({ length: 12 }, () => ({ lines: ['log.push(<p>{CALL}</p>)'], needs: ['jsx'] })),
]

/** Writes an operation, which nearly always ends up in the log. */
export function writeOperation(scope, { definer = anyOperationDefiner(scope.random), ...options } = {}) {
  const values = { NAME: scope.draft.name('made'), CALL: definitionOf(scope, definer, options) }
  for (const line of scope.pickAllowed(SITES).lines) scope.write(fill(line, values))
}
