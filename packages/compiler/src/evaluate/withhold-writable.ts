import type { Dynamic } from './outcomes.ts'
import { data, isData, isMutable, partOf, readOnly } from './values.ts'

/**
 * What can be trusted of an exported `as const` value. That mark reaches only the literals written under it, so other
 * modules may change a part such as `[] as string[]`. In the copy, reading such a part throws the refusal.
 */
export function withholdWritable(value: unknown, refusal: Dynamic, copies = new Map<unknown, unknown>()): unknown {
  if (!isData(value) || !isMutable(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = Array.isArray(value) ? [] : {}
  let isWhole = true
  for (const key of Object.keys(value)) {
    const part = partOf(value, key)
    const isWithheld = !('value' in Object.getOwnPropertyDescriptor(value, key)!)
    const isWritable = isWithheld || (isData(part) && !readOnly.has(part) && !Object.isFrozen(part))
    const kept = isWritable ? undefined : withholdWritable(part, refusal, copies)
    const refuse = (): never => {
      throw refusal
    }
    Object.defineProperty(copy, key, isWritable ? { enumerable: true, get: refuse } : { enumerable: true, value: kept })
    isWhole &&= !isWritable && kept === part
  }
  if (!isWhole) {
    data.add(copy)
    readOnly.add(copy)
  }
  copies.set(value, isWhole ? value : copy)
  return copies.get(value)
}
