// Only components/ imports React. It is built into a 'use client' file, so server components can call the rest.
export * from '../options/index.ts'
export { formatValue } from '../values/format-value.ts'
export { inputType } from '../values/input-type.ts'
export { parseInput } from '../values/parse-input.ts'
export { toInput } from '../values/to-input.ts'
export { rowId } from '../row-id.ts'
export { DriftProvider, useDriftConfig, useDriftType } from './components/index.ts'

export type { DriftProviderProps } from './components/provider.ts'
export type { UseDriftTypeOptions, UseDriftTypeResult } from './types.ts'
