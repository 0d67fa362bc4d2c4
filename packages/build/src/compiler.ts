export type { FoldResult, SourceMap } from '@gqlfold/compiler'
export { fold, type FoldOptions } from './fold.ts'
export type { CallReport, PersistedOperation } from '@gqlfold/compiler'
export { FoldError, type Problem } from '@gqlfold/compiler'
