import { FoldError, foldText, mayHoldCalls } from '@gqlfold/compiler'
import { expect, test } from 'vitest'
import { drawPumps, expectLinear, readPumped, STACK_FILLING_SIZE } from '../support/pump.ts'

const SIGN_TOKENS = [
  ...['import', 'query', 'partial', 'raw', 'map', 'new ', 'return', 'b', 'a', '$', '=>', '(', ')', '[', ']', '{', '}'],
  ...[' ', '\n', ',', '.', "'", '`', '<', '-', '?', '!', '/*', '<p>', "{t('a')}", '</p>'],
]

test('the text test is linear', () => expectLinear(SIGN_TOKENS, mayHoldCalls, { runs: 150, size: 500_000 }))

test.each([
  ['query', ' ', ''],
  ['=> {', '\n', ''],
  ['( ', ' ', ''],
  ['import ', 'a', ''],
] as const)('and fills no stack on %j', (...pump) => readPumped(pump, mayHoldCalls, { size: STACK_FILLING_SIZE }))

test.each([
  `b.query('Shelf', select)`,
  'api.query(`Shelf${suffix}`, select)',
  `api.mutation(\n  select,\n)`,
  `api.query({ id: 'ID!' }, select)`,
  `api.query({ page: 'Page = { size: 1 }' } as const, select)`,
  `api['subscription']?.(name, select)`,
  `api.query<Result>(select)`,
  `raw(selection)`,
  `partial(name, condition, selection)`,
  `partial(nameOf(type), ...rest)`,
  `partial(...all)`,
  `import { b } from './generated'; run(b)`,
  `ask('X', (b) => { return [b.id()] })`,
  `build('query Shelf', fields)`,
  `build(['id', 'title'])`,
  `build([{ books: ($) => $(fields) }])`,
])('the text test lets through %s', (source) => expect(mayHoldCalls(source)).toBe(true))

test.each([
  `database.query('select * from orders', [id])`,
  `permissions.query({ name: 'camera' })`,
  `partial(total, 0.2)`,
  `rows.map((row) => [row.id, row.name])`,
  `new Set(['draft', 'paid'])`,
])('and passes over %s', (source) => expect(mayHoldCalls(source)).toBe(false))

const HEADER = `import { createBuilder, gqfn, gqp } from 'gqlfold'; import * as all from './self'; const b = createBuilder();\n`

/** Pieces that nest, chain or repeat into valid code, and some that do not. */
const CODE_TOKENS = [
  ...[
    'b',
    'gqfn',
    'all',
    'this',
    '.query',
    '.b',
    '()',
    "(['id'])",
    '((b) => [b.id])',
    '?.b',
    '!',
    ' as any',
    ';',
    '\n',
  ],
  ...['(', ')', '[', ']', '{', '}', '{ b: ', '() => ', 'b && ', 'b ? b : ', 'await ', '...', ',', '`${', '<p>'],
  ...['gqfn(', "gqfn(['a b']);", 'f(b);', '{ const c = b; c.query((b) => [b.id]) }', 'class { #b = b; static b = b }'],
  ...[
    '// gqlfold-dynamic\n',
    '/* gqlfold-dynamic */',
    '_gql$',
    "import('./self');",
    'namespace N { export const c = b }',
  ],
  ...["export * from './self';", "vi.mock('./self', () => gqfn(['id']));", "require('gqlfold').gqfn(['id']);"],
]

function foldAll(text) {
  const source = `${HEADER}${text}\n;gqfn(['id'])`
  const host = { resolve: () => '/main.ts', read: () => source }
  try {
    return foldText(source, host, { filename: '/main.ts', markBuilders: true }).map
  } catch (error) {
    if (!(error instanceof FoldError)) throw error
  }
}

test('no source hangs or crashes the compiler', () => {
  const pumps = drawPumps(CODE_TOKENS, { runs: 120 })
  // Each token alone too, as most drawn texts end at a syntax error.
  for (const pump of [
    ...pumps,
    ...CODE_TOKENS.flatMap((token) => [
      ['', token, ''],
      ['b', token, ''],
    ]),
  ]) {
    readPumped(pump, foldAll, { size: 100_000, timeout: 20_000 })
  }
})
