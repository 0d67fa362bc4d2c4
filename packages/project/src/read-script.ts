import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { basename } from 'node:path'
import { GENERATED_MARK } from './generated-mark.ts'
import { readText } from './read-text.ts'

const HEAD_BYTES = 2048
const VALUES = new RegExp(`^${GENERATED_MARK} generate[^]*?^export const schema = .*\\(\\);?\\r?\\n`, 'm')

/**
 * A script's text as it is on disk, for following an import. Of a module that `generate` wrote, it is only the first
 * lines: they hold all its values, and megabytes of types follow.
 */
export function readScript(path: string): string {
  const values = basename(path) === 'index.ts' ? VALUES.exec(readHead(path)) : null
  return values?.index === 0 ? values[0] : readWholeScript(path)
}

/** A script as a bundler reads it, unless it is in UTF-16, which TypeScript reads too. */
export function readWholeScript(path: string): string {
  const source = readFileSync(path, 'utf8')
  return source.slice(0, 4).includes('\0') ? readText(path) : source
}

function readHead(path: string): string {
  const file = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(HEAD_BYTES)
    return bytes.toString('utf8', 0, readSync(file, bytes))
  } finally {
    closeSync(file)
  }
}
