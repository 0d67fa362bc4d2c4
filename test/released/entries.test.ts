import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runMain } from '../support/hosts.ts'
import { createProject, ROOT } from '../support/project.ts'
import { copyOf, storedJson } from './stored.ts'

type Entry = { import: string[]; require: string[]; callable: boolean; types: string[] }

const ENTRIES = Object.entries<Entry>(storedJson('exports.json'))

test('every entry still has its values, under import and require', () => {
  const root = createProject({
    'main.js': `
      import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      const namesIn = (exports) => Object.keys(exports).filter((name) => exports[name] !== undefined)
      export async function main() {
        const found = {}
        for (const entry of ${JSON.stringify(ENTRIES.map(([entry]) => entry))}) {
          const required = require(entry)
          found[entry] = { import: namesIn(await import(entry)), require: namesIn(required), kind: typeof required }
        }
        return { found, name: require('gqlfold/package.json').name }
      }`,
  })
  const { found, name } = runMain(join(root, 'main.js'))
  const lost = ENTRIES.flatMap(([entry, names]) => [
    ...(['import', 'require'] as const).flatMap((way) =>
      names[way].filter((each) => !found[entry][way].includes(each)).map((each) => `${way} ${entry}: ${each}`),
    ),
    ...(names.callable && found[entry].kind !== 'function' ? [`require ${entry}: not a function`] : []),
  ])
  expect(lost).toEqual([])
  expect(name).toBe('gqlfold')
})

test('every name is still declared, and the stored program, config and generated modules compile', () => {
  const imports = ENTRIES.flatMap(([entry, names], index) =>
    [...names.import, ...names.types].map((name) =>
      name === 'default'
        ? `import type default${index} from '${entry}'`
        : `import type { ${name} as ${name}_${index} } from '${entry}'`,
    ),
  ).join('\n')
  const root = copyOf('app', { 'consumer/names.mts': imports, 'consumer/names-required.cts': imports })
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' })
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' })
})
