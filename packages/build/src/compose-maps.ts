import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { SourceMap } from '@gqlfold/compiler'

/** The map of a fold, carried on to the sources of the step before it, if there was one. */
export function composeMaps(map: SourceMap, earlier?: object | string | null): SourceMap {
  if (!earlier) return map
  return { ...remapping([map, earlier] as SourceMapInput[], () => null) } as SourceMap
}
