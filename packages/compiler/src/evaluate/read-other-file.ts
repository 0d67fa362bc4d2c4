import { NO_FILE } from '../modules/host.ts'
import type { ModuleGraph } from '../modules/module-graph.ts'
import type { Located } from '../modules/module.ts'
import { Dynamic } from './outcomes.ts'

/** Takes something from another file, for the name that is read at a place. */
export type ReadOtherFile = <Value>(filename: string, name: string, at: Located, read: () => Value) => Value

/** Another file's text counts only if the host watches it, and runs it as it is written. */
export const otherFileReader =
  (graph: ModuleGraph, inlinesImports: boolean): ReadOtherFile =>
  (filename, name, at, read) => {
    if (!inlinesImports) {
      const reason = `"${name}" is imported, and this host cannot watch the file that it comes from`
      throw new Dynamic(at, reason, 'Define it in this file, or pass it as a GraphQL variable.')
    }
    const replacer = graph.replacerOf({ filename })
    if (replacer === 'plugin') {
      const hint = 'Pass it as a GraphQL variable. Under esbuild, put gqlfold first among the plugins.'
      throw new Dynamic(at, `"${name}" is imported from a module that another plugin may load or change`, hint)
    }
    // First, so that a test run refuses what a build would.
    const value = read()
    if (replacer === 'test') {
      const reason = `"${name}" is imported, and a test may mock its module`
      throw new Dynamic(at, reason, NO_FILE.mocked.hint, { isForTest: true })
    }
    return value
  }
