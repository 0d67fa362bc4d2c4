import { FoldError, type Problem } from '@gqlfold/compiler'
import { readScript, UserError } from '@gqlfold/project'
import type { PartialMessage } from 'esbuild'

/** A problem as esbuild shows it. Its columns count bytes, from 0. */
export function messageOf({ file, line, column, message }: Problem): PartialMessage {
  const lineText = readScript(file).split(/\r\n|[\n\r\u2028\u2029]/)[line - 1] ?? ''
  return { text: message, location: { file, line, column: Buffer.byteLength(lineText.slice(0, column - 1)), lineText } }
}

export function errorMessages(error: unknown): PartialMessage[] {
  if (error instanceof FoldError) return error.problems.map(messageOf)
  return [{ text: error instanceof UserError ? error.message : String((error as Error).stack ?? error), detail: error }]
}
