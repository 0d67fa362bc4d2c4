import { bigintToJson } from '@gqlfold/runtime/document'
import { refuse } from './errors.ts'
import type { Prepared } from './prepare.ts'
import type { AnyVariables } from './types.ts'

/** The JSON of a request, if it can be sent. */
export function writeBody(operation: Prepared, variables: AnyVariables, persisted: boolean | undefined): string {
  const { kind, query, operationName, required } = operation
  const documentId = persisted && operation.documentId
  if (!kind && !documentId) refuse('document', 'is not a query or a mutation')
  for (const name of required) {
    if (variables[name] == null) refuse(name, 'is a required variable')
  }
  const source = documentId
    ? { documentId, extensions: { persistedQuery: { version: 1, sha256Hash: documentId } } }
    : { query }
  return JSON.stringify({ ...source, operationName, variables }, (_key, value) =>
    typeof value === 'bigint' ? bigintToJson(value) : value,
  )
}
