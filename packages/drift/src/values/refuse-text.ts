import { refuse } from '../refuse.ts'
import type { FieldDefinition } from '../types.ts'

const LONGEST_QUOTE = 60

/** Refuses what a control holds. `cause` is whole sentences, with the remedy. */
export function refuseText({ key }: FieldDefinition, raw: unknown, expected: string, cause?: string): never {
  const quote = JSON.stringify(String(raw).slice(0, LONGEST_QUOTE))
  return refuse(key, `Column "${key}" must be ${expected}, not ${quote}.${cause ? ` ${cause}` : ''}`)
}
