import type { DocumentNode, OperationDefinitionNode } from 'graphql'
import { loadGraphql, type GeneratedFile, type PersistedOptions } from '@gqlfold/project'
import type { PersistedOperation } from '@gqlfold/compiler'
import { loadCrypto } from './libraries.ts'

const APOLLO_FORMAT = 'apollo-persisted-query-manifest'

/** An operation as the manifest has it. Its id is the hash of exactly that text. */
export function persist(document: DocumentNode): PersistedOperation {
  const { name, operation } = document.definitions[0] as OperationDefinitionNode
  const body = loadGraphql().print(document)
  return {
    id: `sha256:${loadCrypto().createHash('sha256').update(body).digest('hex')}`,
    name: name?.value ?? '',
    type: operation,
    body,
  }
}

function isManifest(text: string): boolean {
  try {
    const manifest = JSON.parse(text) as Record<string, unknown>
    return (
      manifest.format === APOLLO_FORMAT ||
      (!Array.isArray(manifest) && Object.keys(manifest).every((key) => key.startsWith('sha256:')))
    )
  } catch {
    return false
  }
}

/** The manifest of some operations: each once, in order of id, whatever order they were folded in. */
export function manifestOf(
  all: readonly PersistedOperation[],
  { manifest: path, format }: PersistedOptions,
): GeneratedFile {
  const operations = [...new Map(all.map((operation) => [operation.id, operation])).values()].sort((a, b) =>
    a.id < b.id ? -1 : 1,
  )
  const manifest =
    format === 'apollo'
      ? { format: APOLLO_FORMAT, version: 1, operations }
      : Object.fromEntries(operations.map(({ id, body }) => [id, body]))
  return { path, code: `${JSON.stringify(manifest, null, 2)}\n`, recognise: isManifest }
}
