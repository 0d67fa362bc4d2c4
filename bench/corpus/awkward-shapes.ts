import type { Files } from '../scratch.ts'

/** A way of writing an app that a compiler can easily take more than linear time over. */
export interface Shape {
  readonly label: string
  /** The smaller of the two sizes that are compared. */
  readonly size: number
  write(size: number): Files
  /** How many of its calls fold. */
  folded(size: number): number
}

const IMPORTS = `import { createBuilder, gqfn, gqp } from 'gqlfold'\n`

const lines = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${write(index)}\n`).join('')

const namespaceShape = (label: string, constant: string, args: string): Shape => ({
  label,
  size: 400,
  write: (size) => ({
    'constants.ts': `export const PAGE = ${constant}\n`,
    'main.ts': `${IMPORTS}import * as C from './constants'\n${lines(size, (n) => `export const Q${n} = gqfn('query Q${n}', [{ books: ($) => $(${args}, ['id']) }])`)}`,
  }),
  folded: (size) => size,
})

/** Past this many levels, a diamond's parts repeat more fields than the compiler allows. */
const FOLDED_LEVELS = 11

export const SHAPES: readonly Shape[] = [
  namespaceShape('Calls that read a number of a namespace', '20', '{ first: C.PAGE }'),
  namespaceShape('Calls that read an object of a namespace', '{ first: 20 } as const', 'C.PAGE'),
  {
    label: 'Constants that pass through one helper',
    size: 400,
    write: (size) => ({
      'main.ts': `${IMPORTS}const same = (list) => list\n${lines(size, (n) => `const c${n} = same(['id', 'f${n}'])\nexport const Q${n} = gqfn(c${n})`)}`,
    }),
    folded: (size) => size,
  },
  {
    label: 'Files that import the builder from their barrel',
    size: 200,
    write: (size) => ({
      'builder.ts': `${IMPORTS}export const b = createBuilder()\n`,
      'index.ts': `${lines(size, (n) => `export * from './file${n}'`)}export * from './builder'\n`,
      ...Object.fromEntries(
        Array.from({ length: size }, (_, n) => [
          `file${n}.ts`,
          `import { b } from './index'\nexport const Q${n} = b.query('Q${n}', (b) => [b.id()])\n`,
        ]),
      ),
    }),
    folded: (size) => size,
  },
  {
    label: 'Levels of a diamond of parts',
    size: 16,
    write: (size) => ({
      'main.ts': `${IMPORTS}const p0 = gqp('fragment', 'on T', ['id'])\n${lines(size, (n) => `const p${n + 1} = gqp('fragment', 'on T', [{ a: [p${n}], c: [p${n}] }])`)}export const Q = gqfn([p${size}])\n`,
    }),
    folded: () => FOLDED_LEVELS,
  },
]
