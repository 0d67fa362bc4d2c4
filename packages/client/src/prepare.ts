import { print, readOutline, type DefinitionOutline } from '@gqlfold/runtime/document'
import type { DocumentNode } from 'graphql'
import { refuse } from './errors.ts'
import type { RequestDocument } from './types.ts'

/** What is read from a document's first operation. */
interface Facts {
  /** Absent unless it is a query or a mutation. */
  readonly kind: 'query' | 'mutation' | undefined
  readonly operationName: string | undefined
  /** The variables that are non-null and have no default. */
  readonly required: readonly string[]
}

export interface Prepared extends Facts {
  readonly query: string
  /** Absent for text. */
  readonly document?: DocumentNode
  readonly documentId?: string | undefined
}

/** What a caller without types may pass. */
type Given = { definitions?: unknown; documentId?: string; document?(): Given } | undefined

const prepared = new WeakMap<DocumentNode, Prepared>()

/** All that sending needs to know of a document, which is printed only once. */
export function prepare(source: RequestDocument<unknown, never>): Prepared {
  const given = (source as Given)?.document?.() ?? (source as Given)
  if (!given?.definitions) {
    const query = `${given}`
    return { ...factsOf(readOutline(query)), query, documentId: given?.documentId }
  }
  const document = given as DocumentNode
  if (!prepared.has(document)) {
    const facts = factsOf(document.definitions as readonly DefinitionOutline[])
    prepared.set(document, { ...facts, query: printDocument(document), document, documentId: given.documentId })
  }
  return prepared.get(document)!
}

function factsOf(definitions: readonly DefinitionOutline[]): Facts {
  const { operation, name, variableDefinitions } = definitions.find((each) => each.operation) ?? {}
  return {
    kind: operation === 'query' || operation === 'mutation' ? operation : undefined,
    operationName: name?.value,
    required: (variableDefinitions ?? [])
      .filter(({ type, defaultValue }) => type.kind === 'NonNullType' && !defaultValue)
      .map(({ variable }) => variable.name.value),
  }
}

function printDocument({ definitions }: DocumentNode): string {
  try {
    return definitions.map(print).join()
  } catch (cause) {
    refuse('document', 'is nested too deep, or holds more than operations and fragments', { cause })
  }
}
