import { anyFields } from './constants.ts'
import { anyFragment } from './definitions.ts'
import { obtain } from './obtain.ts'
import { expressionOf, fill, startOfWay } from './things.ts'

// Functions that files share. Each takes a selection's scope and a list of names, and gives entries of that selection.

const BODIES = {
  callback: [
    'names.map((name) => name && s[name])',
    's.helped((s) => [s.id, FIELDS.map((name) => name && s[name])])',
    '[FRAGMENT, s.inner(() => [FRAGMENT])]',
    's.paged(ARGS, (s) => [s.id])',
    '[s.id, flag && FRAGMENT]',
    'INNER',
  ],
  array: [
    '[...names]',
    `[{ helped: ($) => $(['id', ...FIELDS]) }]`,
    '[FRAGMENT, { inner: [FRAGMENT] }]',
    `[{ paged: ($) => $(ARGS, ['id']) }]`,
    `['id', flag && FRAGMENT]`,
    'INNER',
  ],
}

const FORMS = [
  { lines: ['const NAME = (s, names) => BODY'], use: 'NAME' },
  { lines: ['function NAME(s, names) { return BODY }'], use: 'NAME' },
  { lines: ['const NAME = Object.freeze({ pick(s, names) { return BODY } })'], use: 'NAME.pick' },
  { lines: ['const NAME = { pick: (s, names) => BODY } as const'], use: 'NAME.pick', needs: ['ts'] },
]

function declareHelper(scope, notation) {
  const { draft, random } = scope
  const body = random.pick(BODIES[notation])
  const parts = {
    FIELDS: body.includes('FIELDS') && expressionOf(anyFields(scope)),
    FRAGMENT: body.includes('FRAGMENT') && anyFragment(scope).name,
    INNER: body === 'INNER' && `${anyHelper(scope, notation)}(s, names)`,
    ARGS: body.includes('ARGS') && draft.name('args'),
  }
  if (parts.ARGS) scope.write(`const ${parts.ARGS} = { first: 2 }`)
  const { lines, use } = scope.pickAllowed(FORMS)
  const values = { NAME: draft.name('helper'), BODY: fill(body, parts) }
  return scope.declare(lines, values, () => startOfWay({ kind: `${notation} helper`, use }))
}

/** The expression of a helper for this notation: one of this file, or an imported one. */
export const anyHelper = (scope, notation) =>
  expressionOf(
    obtain(
      scope,
      ({ kind }) => kind === `${notation} helper`,
      (inner) => declareHelper(inner, notation),
    ),
  )
