import type { GraphQLSchema } from 'graphql'
import { loadGraphql } from '@gqlfold/project'
import { loadCrypto } from './libraries.ts'

function asData(_key: string, value: unknown): unknown {
  if (value instanceof RegExp || typeof value === 'function') return String(value)
  return 'getTypeMap' in Object(value) ? loadGraphql().printSchema(value as GraphQLSchema) : value
}

/** A digest for a host's cache key. It takes in the patterns and schemas that options may hold. */
export const fingerprint = (...parts: unknown[]): string =>
  loadCrypto().createHash('sha256').update(JSON.stringify(parts, asData)).digest('hex').slice(0, 32)
