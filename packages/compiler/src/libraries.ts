import { createRequire } from 'node:module'
import type * as CodeFrame from '@babel/code-frame'
import type * as Parser from '@babel/parser'

// Loaded on first use, since most builds never need some of them, and by `require`, since an `import` of CommonJS
// first scans all of its text for exports.
const load = createRequire(import.meta.url)

export const loadParser = (): typeof Parser => load('@babel/parser')

export const loadCodeFrame = (): typeof CodeFrame => load('@babel/code-frame')

export { loadGraphql } from '@gqlfold/project'
