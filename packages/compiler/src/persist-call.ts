import { fingerprint } from '@gqlfold/runtime/tooling'
import type { Folded } from './emit/output.ts'
import type { Linked } from './link/linker.ts'
import { MAX_VARIANTS } from './link/variants.ts'
import type { CallReport, PersistedOperation, PlanOptions } from './plan.ts'

export interface Persistence {
  readonly operations: readonly PersistedOperation[]
  readonly report: Pick<CallReport, 'persistable' | 'documentId' | 'reason' | 'hint'>
  readonly ids?: Pick<Folded, 'documentId' | 'variantIds'>
}

const refusal = (reason: string, hint: string): Persistence => ({
  operations: [],
  report: { persistable: false, reason, hint },
})

/** Gives a folded operation, or each of its variants, an id. */
export function persistCall({ unit, variants }: Linked, persist: NonNullable<PlanOptions['persist']>): Persistence {
  if (unit.isPartlyDynamic) return refusal('it uses a fragment that is built at run time', 'Make that fragment fold.')
  if (!variants) {
    const operation = persist(unit.document)
    const ids = { documentId: operation.id }
    return { operations: [operation], report: { persistable: true, ...ids }, ids }
  }
  const documents = variants.documents()
  if (!documents) return refusal(`it has more than ${MAX_VARIANTS} variants`, 'Select some of its parts with @include.')
  const operations = documents.map((document) => persist(document))
  const variantIds = Object.fromEntries(
    documents.map((document, index) => [fingerprint(document), operations[index]!.id]),
  )
  if (Object.keys(variantIds).length < new Set(operations.map(({ id }) => id)).size)
    return refusal('two of its variants have one fingerprint', 'Change the order of two fields.')
  return { operations, report: { persistable: true }, ids: { variantIds } }
}
