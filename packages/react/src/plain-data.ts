import { bigintToJson } from '@gqlfold/runtime/document'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** A copy in which each `bigint` and `enumValue` is what is sent for it, so that it can be hashed and dehydrated. */
export function toPlainData(value: unknown): unknown {
  if (typeof value === 'bigint') return bigintToJson(value)
  if (typeof value === 'function') return (value as { toJSON?(): unknown }).toJSON?.() ?? value
  if (Array.isArray(value)) return value.map(toPlainData)
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlainData(item)]))
}

/** Whether two parts of keys are the same to the cache, which goes by their JSON, with properties in any order. */
export const isSameData = (a: unknown, b: unknown): boolean => sortedJson(a) === sortedJson(b)

const sortedJson = (data: unknown): string =>
  JSON.stringify(toPlainData(data), (_key, value) =>
    isPlain(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  )
