import { isAbsolute } from 'node:path'
import { slashed, type FilePattern, type PluginOptions } from '@gqlfold/project'
import { loadPicomatch } from './libraries.ts'

export interface FileFilter {
  readonly include: RegExp[]
  readonly exclude: RegExp[]
  accepts(filename: string): boolean
}

const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/
const INSTALLED = /[\\/]node_modules[\\/]/

/** Patterns as expressions, with each relative glob taken from `root`. */
export function expressionsOf(patterns: FilePattern, root = process.cwd()): RegExp[] {
  return [patterns].flat().map((pattern) => {
    // A global expression would remember where its last match ended.
    if (typeof pattern !== 'string') return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
    const folder = slashed(root).replace(/[()[\]{}*?!+@|]/g, '\\$&')
    const glob = isAbsolute(pattern) || pattern.startsWith('**') ? pattern : `${folder}/${pattern.replace(/^\.\//, '')}`
    return loadPicomatch().makeRe(glob, { dot: true })
  })
}

export const matchesAny = (expressions: RegExp[], filename: string): boolean =>
  expressions.some((each) => each.test(slashed(filename)))

/** The files that a plugin reads: as expressions, for hosts that filter by themselves, and as a test. */
export function fileFilter(options: Pick<PluginOptions, 'include' | 'exclude'>): FileFilter {
  const include = expressionsOf(options.include ?? SCRIPTS)
  const exclude = expressionsOf(options.exclude ?? INSTALLED)
  return { include, exclude, accepts: (filename) => matchesAny(include, filename) && !matchesAny(exclude, filename) }
}
