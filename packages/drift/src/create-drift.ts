import { createSender, type Send } from './create-sender.ts'
import { runMutation } from './mutation/run-mutation.ts'
import { own } from './own.ts'
import { buildQuery } from './query/build-query.ts'
import { fetchPage } from './query/fetch-page.ts'
import { typeForQuery } from './query/type-for-query.ts'
import { refuse, refuseUnknown } from './refuse.ts'
import { buildDriftType, checkDepth } from './registry/build-drift-type.ts'
import { defineDriftType } from './registry/define-drift-type.ts'
import { introspect } from './registry/introspect.ts'
import type { Introspection } from './registry/schema.ts'
import { withLabels } from './registry/with-labels.ts'
import type { Drift, DriftConfig, DriftType, FetchOptions, FetchResult } from './types.ts'
import type { MutateOptions, MutationOperation, MutationResult, StaticType } from './types.ts'

function checkType(type: unknown): DriftType {
  if (!(type as DriftType | undefined)?.fields) {
    refuse('type', 'A registry is needed here: the result of `await drift.type(name)`, or a generated one.')
  }
  return defineDriftType(type as DriftType)
}

function assemble(config: DriftConfig, send: Send, types: ReadonlyMap<string, DriftType>, type: Drift['type']): Drift {
  const { pageSize } = config
  const mutate =
    (operation: MutationOperation) =>
    async (target: DriftType, options: MutateOptions = {}): Promise<MutationResult> =>
      runMutation(send, checkType(target), operation, options)
  return {
    config,
    type,
    buildQuery: (queryName, fields, options) =>
      buildQuery(queryName, fields, {
        pageSize,
        type: typeForQuery([...types.values()], queryName, fields),
        ...options,
      }),
    async fetch(...params: unknown[]): Promise<FetchResult> {
      const [queryName, target, options = {}] = (
        params[0] && typeof params[0] === 'object' ? [undefined, ...params] : params
      ) as [string | undefined, unknown, FetchOptions?]
      return (await fetchPage({ send, type: checkType(target), queryName, pageSize }, options)).result
    },
    create: mutate('create'),
    update: mutate('update'),
    delete: mutate('delete'),
  }
}

/**
 * Makes a client for tables that reads its registries from the server, which it introspects once.
 *
 * @example
 * const drift = createDrift({ endpoint: '/graphql' })
 * const book = await drift.type('Book')
 * const { rows } = await drift.fetch('books', book, { fields: ['title', 'publisherCity'] })
 */
export function createDrift(config: DriftConfig): Drift {
  checkDepth(config)
  const send = createSender(config)
  const types = new Map<string, DriftType>()
  let schema: Promise<Introspection> | undefined
  return assemble(config, send, types, async (typeName) => {
    const introspection = await (schema ??= introspect(send).catch((error: unknown) => {
      schema = undefined
      throw error
    }))
    if (!types.has(typeName)) types.set(typeName, buildDriftType(introspection, typeName, config))
    return types.get(typeName)!
  })
}

/**
 * Makes a client for tables from registries that `gqlfold generate` wrote. It never introspects.
 *
 * @example
 * const drift = createDriftFromRegistry({ endpoint: '/graphql' }, bookType)
 * const { rows } = await drift.fetch('books', bookType)
 */
export function createDriftFromRegistry(config: DriftConfig, ...registries: (DriftType | StaticType)[]): Drift {
  const types = new Map(registries.map(checkType).map((type) => [type.typeName, relabel(type, config)]))
  return assemble(
    config,
    createSender(config),
    types,
    async (typeName) =>
      types.get(typeName) ?? refuseUnknown('type', typeName, 'among the registries', [...types.keys()]),
  )
}

function relabel(type: DriftType, config: DriftConfig): DriftType {
  const labels = own(config.types, type.typeName)?.labels
  if (!labels) return type
  const lists = (['fields', 'editableFields', 'inputFields', 'createFields'] as const).map((list) => [
    list,
    withLabels(type[list], labels),
  ])
  return { ...type, ...Object.fromEntries(lists) }
}
