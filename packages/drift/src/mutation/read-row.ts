import { checkInput } from '../check-input.ts'
import { resultOf, type Send } from '../create-sender.ts'
import { isRecord } from '../is-record.ts'
import { buildDocument } from '../query/build-document.ts'
import { refuse } from '../refuse.ts'
import type { DriftType, Row } from '../types.ts'
import { placeKey } from './place-id.ts'

/** A database may compare text without its case or its padding. */
const loosely = (cell: unknown): string => String(cell).trim().toLowerCase()

/** The objects at a path, through any lists on the way. */
export const rowsAt = (source: unknown, path: readonly string[]): Row[] =>
  path.reduce((level, name) => level.flatMap((each) => (each as Row | null)?.[name]), [source].flat()).filter(isRecord)

/** Reads some paths of the row with a key, as the server has it now. Refuses a key that several rows share. */
export async function readRow(
  send: Send,
  type: DriftType,
  key: Row,
  paths: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Row | undefined> {
  const lookup = type.lookup!
  const names = Object.keys(key)
  const declarations = Object.fromEntries(lookup.args.map((arg) => [arg.name, arg.type]))
  const selection = [...names, ...paths].map((path) => [...lookup.rowPath, ...path.split('.')])
  const document = buildDocument('query', lookup.name, declarations, selection)
  const variables = checkInput(type, lookup, placeKey(type, lookup, key, {}) as Row)
  const rows = rowsAt(resultOf(await send({ document, variables }, signal), lookup.name), lookup.rowPath).filter(
    (row) => names.every((name) => loosely(row[name]) === loosely(key[name])),
  )
  if (rows.length > 1) {
    const { typeName } = type
    refuse(
      'id',
      `Several rows of "${typeName}" share this "${names.join('" and "')}", so nothing was written. Name a unique key in "types.${typeName}.idField".`,
    )
  }
  return rows[0]
}
