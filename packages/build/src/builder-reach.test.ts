import { join } from 'node:path'
import { expect, test } from 'vitest'
import { emptyFolder, writeFiles } from '../../../test/support/project.ts'
import { BuilderReach } from './builder-reach.ts'

function mayReach(middle: string) {
  const root = emptyFolder()
  writeFiles(root, {
    'builder.ts': `import { createBuilder } from 'gqlfold'; export const b = createBuilder()`,
    'cycle.ts': `export * from './middle'`,
    'middle.ts': middle,
  })
  const source = `import { c } from './middle'; c.query([])`
  return new BuilderReach().mayReach(source, join(root, 'main.ts'), async () => undefined)
}

test.each([
  `export { b as c } from './builder'`,
  `export * from './cycle'; export * from /* here */ "./builder"`,
  `import {b} from'./builder';export{b as c}`,
  `import { b, // it's the builder\n} from './builder'\nexport const c = /* same */ (<Map<A, B>>b)!`,
  `import * as é from './builder'; const { b } = é; export const c = b`,
  `import { b } from './builder'; export default b.query`,
  `exports.c = require('./builder').b`,
])('a builder may come through: %s', async (middle) => {
  expect(await mayReach(middle)).toBe(true)
})

test.each([
  `export const c = { query() {} }`,
  `export * from './cycle'; export * from './missing'`,
  `import { b } from './builder'; export function c() { return b }`,
])('none comes through: %s', async (middle) => {
  expect(await mayReach(middle)).toBe(false)
})
