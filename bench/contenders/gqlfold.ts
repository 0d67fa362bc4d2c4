import { convertDocuments, exportNames } from '@gqlfold/cli/convert'
import folding from 'gqlfold/esbuild'
import { filesOf } from '../corpus/corpus.ts'
import type { Contender } from './contender.ts'

type Emit = 'packed' | 'ast'

// An app makes its builder once, and every module imports it.
const BUILDER = "import { createBuilder } from 'gqlfold'\n\nexport const b = createBuilder()\n"

/** The code that `gqlfold convert` writes, built with the plugin or, given no `emit`, without it. */
export function gqlfold(notation: 'callback' | 'array', emit?: Emit): Contender {
  const isCallback = notation === 'callback'
  return {
    name: `gqlfold, ${notation}, ${emit ?? 'no plugin'}`,
    addsTypename: isCallback,
    plugins: emit && [folding({ emit, strict: true, report: false })],
    naming({ modules }) {
      const names = exportNames(
        modules.map(({ name, definitions }) => ({ path: `${name}.ts`, definitions: [...definitions], moved: [] })),
      )
      return (operation) => names.get(operation)!
    },
    write(corpus) {
      const modules = convertDocuments(filesOf(corpus), { notation, from: isCallback ? './builder' : undefined })
      return Object.fromEntries([
        ...(isCallback ? [['builder.ts', BUILDER]] : []),
        ...modules.map(({ path, code }) => [path, code]),
      ])
    },
  }
}
