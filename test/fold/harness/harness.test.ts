import { describe, expect, test } from 'vitest'
import { FORMATS, observe } from './observe.ts'
import { Project } from './project.ts'

const plainRun = (files, format) => observe(new Project(files).build('off'), format)

describe.each(FORMATS)('as %s', (format) => {
  test.each([
    ['gqlfold', 'gqfn'],
    ['gqlfold/folded', 'operation'],
  ])('%s is loaded where the order of imports puts it', async (library, name) => {
    const imports = [`import { ${name} } from '${library}'`, `import './early'`]
    const files = (lines) => ({
      'main.ts': `${lines.join('\n')}\nexport function read() { return typeof ${name} }`,
      'early.ts': `import { read } from './main'; log.push(read())`,
    })
    expect(await plainRun(files(imports), format)).toMatchObject({ errors: [], log: ['function'] })
    expect(await plainRun(files(imports.toReversed()), format)).toMatchObject({
      errors: [{ name: 'ReferenceError', message: expect.stringContaining('before initialization') }],
      log: [],
    })
  })

  test('ES modules and CommonJS load each other, each once and in order', async () => {
    const files = {
      'main.ts': `import { a } from './a.cjs'; import c = require('./c'); log.push(a, c.c, (await import('./d')).d)`,
      'a.cjs': `log.push('a'); module.exports = { a: require('./c').c + 1 }; import('./d').then(() => log.push('then'))`,
      'c.ts': `log.push('c'); export const c = 1`,
      'd.ts': `log.push('d'); export const d = 3`,
    }
    const { errors, log } = await plainRun(files, format)
    expect(errors).toEqual([])
    expect(log.filter((entry) => entry !== 'then')).toEqual(['a', 'c', 'd', 2, 1, 3])
    expect(log).toContain('then')
  })

  test('an error keeps its name and message, with the log up to it', async () => {
    expect(await plainRun(`log.push(1, b.query(() => [])); throw new RangeError('Stop.')`, format)).toMatchObject({
      errors: [{ name: 'RangeError', message: 'Stop.' }, { name: 'GqlfoldError' }],
      log: [1, { message: expect.stringContaining('is empty') }],
    })
  })
})

test("an ES module waits for another's top-level await, and its siblings do not", async () => {
  const files = {
    'main.ts': `import './slow'; import './quick'; log.push('main')`,
    'slow.ts': `await 0; log.push('slow'); export {}`,
    'quick.ts': `log.push('quick')`,
  }
  expect((await plainRun(files, 'esm')).log).toEqual(['quick', 'slow', 'main'])
})
