import { convertDocuments, type ConvertOptions } from '@gqlfold/cli/convert'
import type { Notation } from '../examples.ts'
import { schema } from './schema.ts'

/** GraphQL as builder code, without the line that marks a file as generated. */
export function convert(text: string, notation: Notation): string {
  const write = (options: Partial<ConvertOptions>): string =>
    convertDocuments([{ path: 'pasted.graphql', text }], { notation, ...options })[0]!.code.replace(/^.*\n/, '')
  try {
    return write({ schema })
  } catch {
    // What only the schema refuses is converted all the same, so that the editor can mark the place.
    return write({})
  }
}
