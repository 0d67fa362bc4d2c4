import { basename } from 'node:path'
import type { FoldResult } from '@gqlfold/compiler'

/** esbuild takes a plugin's map only from a comment, and reads its sources as URLs beside the file. */
export function withInlineMap({ code, map }: FoldResult, filename: string): string {
  const json = JSON.stringify({ ...map, sources: [encodeURIComponent(basename(filename))] })
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}
