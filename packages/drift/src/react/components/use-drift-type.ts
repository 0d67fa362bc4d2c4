import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query'
import { useCallback } from 'react'
import { createDriftFromRegistry } from '../../create-drift.ts'
import { mutateRow } from '../../options/mutation-options.ts'
import { sourceOf } from '../../options/source-of.ts'
import type { DriftMutationParams, RowId, RowResult, TableShape, UnknownShape } from '../../options/types.ts'
import { findRoot } from '../../query/find-root.ts'
import { refuse } from '../../refuse.ts'
import type { DriftType, FieldDefinition, MutateOptions, MutationOperation, Row } from '../../types.ts'
import { formatValue } from '../../values/format-value.ts'
import { inputType } from '../../values/input-type.ts'
import { parseInput } from '../../values/parse-input.ts'
import { toInput } from '../../values/to-input.ts'
import type { UseDriftTypeOptions, UseDriftTypeResult } from '../types.ts'
import { useDriftConfig } from './provider.ts'
import { useColumns } from './use-columns.ts'
import { usePages } from './use-pages.ts'
import { useRegistry } from './use-registry.ts'
import { useRows } from './use-rows.ts'
import { useUsableColumns } from './use-usable-columns.ts'

const NONE: never[] = []

function useRowMutation(
  operation: MutationOperation,
  typeName: string,
  type: DriftType | undefined,
  params: DriftMutationParams,
): UseMutationResult<RowResult, Error, MutateOptions> {
  const queryClient = useQueryClient()
  return useMutation({
    mutationKey: ['drift', typeName, operation],
    async mutationFn(variables: MutateOptions) {
      if (!type) refuse('type', `The type "${typeName}" has not loaded. Wait until "isIntrospecting" is false.`)
      const result = await mutateRow(operation, { ...params, type }, variables)
      const filters = { queryKey: ['drift', typeName, { source: sourceOf(params.config) }] }
      // Invalidating alone would let a first read that is under way finish, with rows from before the change.
      await queryClient.cancelQueries(filters)
      await queryClient.invalidateQueries(filters)
      return result
    },
  })
}

/**
 * A table whose columns are picked at run time: its registry, its rows and its mutations.
 *
 * @example
 * const { registry, selectedFields, toggleField, rows, format } = useDriftType({ type: bookType })
 */
export function useDriftType<Shape extends TableShape = UnknownShape, const Key extends string = string>(
  options: UseDriftTypeOptions<Shape, Key>,
): UseDriftTypeResult<Shape>
export function useDriftType(options: UseDriftTypeOptions): object {
  const {
    type: givenType,
    typeName: givenName,
    config: givenConfig,
    initialKeys,
    enabled = true,
    validate,
    validateFn,
    ...args
  } = options
  const config = useDriftConfig(givenConfig)
  const given = givenType ?? givenName ?? refuse('type', 'useDriftType needs a "type": a generated one, or a name.')
  const typeName = typeof given === 'string' ? given : given.typeName

  const { type, error: introspectionError, refetch: introspect } = useRegistry(config, given)
  const { error: columnError, ...columns } = useColumns(typeName, type, initialKeys)
  const fields = columns.selectedFields
  const usableColumns = useUsableColumns(type, args.queryName)
  const pages = usePages([typeName, sourceOf(config), config.pageSize, args])
  const pageArgs = { ...args, ...pages.current }
  const { data, error, isLoading, isFetching, isPlaceholderData, refetch } = useRows(
    columnError ? undefined : type,
    { ...pageArgs, config, fields },
    enabled,
  )
  // Rows that stand in for others do not tell what follows those.
  const next = isPlaceholderData ? undefined : data?.next

  const params = { config, validate, validateFn }
  const createMutation = useRowMutation('create', typeName, type, params)
  const updateMutation = useRowMutation('update', typeName, type, params)
  const deleteMutation = useRowMutation('delete', typeName, type, params)
  const [create, update, remove] = [createMutation.mutateAsync, updateMutation.mutateAsync, deleteMutation.mutateAsync]
  const isIntrospecting = !type && !introspectionError
  const editableFields = type?.editableFields ?? NONE

  return {
    ...columns,
    ...usableColumns,
    type,
    registry: type?.fields ?? NONE,
    editableFields,
    get query(): string | undefined {
      if (!type || !(args.queryName ?? type.roots) || columnError) return undefined
      try {
        const root = findRoot(type, args.queryName).name
        return createDriftFromRegistry(config, type).buildQuery(root, fields, pageArgs)
      } catch {
        // Reading the rows meets the same fault, and gives it as `error`.
        return undefined
      }
    },
    rows: data?.rows ?? NONE,
    hasMore: isPlaceholderData ? undefined : data?.hasMore,
    pageIndex: pages.index,
    hasNextPage: !!next,
    hasPreviousPage: pages.index > 0,
    nextPage: (): void => next && pages.goOn(next),
    previousPage: pages.goBack,
    pageInfo: data?.pageInfo,
    totalCount: data?.totalCount,
    errors: data?.errors,
    isLoading: isIntrospecting || isLoading,
    isIntrospecting,
    isFetching,
    isPlaceholderData,
    error: introspectionError ?? columnError ?? error,
    introspectionError,
    refetch: async (): Promise<void> => void (await (type ? !columnError && refetch() : introspect())),
    createRow: useCallback((values: object) => create({ values }), [create]),
    updateRow: useCallback((id: RowId | Row, values: object) => update({ id, values }), [update]),
    deleteRow: useCallback((id: RowId | Row) => remove({ id }), [remove]),
    createMutation,
    updateMutation,
    deleteMutation,
    format: formatValue,
    inputType,
    toInput,
    parseInput,
    isEditable: (column: FieldDefinition | string): boolean =>
      editableFields.some(({ key }) => key === (typeof column === 'string' ? column : column.key)),
  }
}
