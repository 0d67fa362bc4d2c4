import { createRequire } from 'node:module'
import { createContext, Script, type Context } from 'node:vm'
import type * as CodeFrame from '@babel/code-frame'
import type * as Parser from '@babel/parser'

// Loaded on first use, since most builds never need some of them, and by `require`, since an `import` of CommonJS
// first scans all of its text for exports.
const load = createRequire(import.meta.url)

export const loadParser = (): typeof Parser => load('@babel/parser')

export const loadCodeFrame = (): typeof CodeFrame => load('@babel/code-frame')

export { loadGraphql } from '@gqlfold/project'

const callWork = new Script('work()')
let context: Context | undefined

/** Runs synchronous work, and gives nothing if it had to be interrupted. */
export function withDeadline<Result>(milliseconds: number, work: () => Result): Result | undefined {
  context ??= createContext()
  context.work = work
  try {
    return callWork.runInContext(context, { timeout: Math.ceil(milliseconds) }) as Result
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
    throw error
  } finally {
    context.work = undefined
  }
}
