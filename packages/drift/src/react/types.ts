import type { UseMutationResult } from '@tanstack/react-query'
import type {
  DriftKeyParams,
  DriftMutationParams,
  DriftPage,
  KeyOf,
  Known,
  PartialRow,
  RowId,
  RowResult,
  TableField,
  TableShape,
  TableType,
  UnknownShape,
} from '../options/types.ts'
import type { Column, Row } from '../types.ts'
import type { formatValue } from '../values/format-value.ts'
import type { inputType } from '../values/input-type.ts'
import type { parseInput } from '../values/parse-input.ts'
import type { toInput } from '../values/to-input.ts'

/** The options of `useDriftType`. */
export interface UseDriftTypeOptions<Shape extends TableShape = UnknownShape, Key extends string = string>
  extends Omit<DriftKeyParams, 'fields'>, Pick<DriftMutationParams, 'validate' | 'validateFn'> {
  /** A generated type, or the name of one to introspect. */
  readonly type?: TableType<Shape> | string | undefined
  /** The same as a name in `type`. */
  readonly typeName?: string | undefined
  /** The columns that are on at first. Default: all. */
  readonly initialKeys?: Iterable<Known<Shape, Key>> | undefined
  /** Whether to read rows. Default: `true`. */
  readonly enabled?: boolean | undefined
}

/** Values under computed keys, as a form gives them, are checked at run time. */
type Values<Given, Wanted> = string extends keyof Given ? Given : Wanted

type Mutation<Shape extends TableShape, Variables> = UseMutationResult<RowResult<Shape>, Error, Variables>

/** What `useDriftType` gives. */
export interface UseDriftTypeResult<Shape extends TableShape = UnknownShape> extends Omit<DriftPage, 'rows' | 'next'> {
  /** Absent until introspection ends. */
  readonly type: TableType<Shape> | undefined
  /** Every column. */
  readonly registry: TableField<KeyOf<Shape>>[]
  readonly editableFields: TableField<KeyOf<Shape>>[]
  /** The columns that `sortBy` can name. */
  readonly sortableFields: TableField<KeyOf<Shape>>[]
  /** The columns that `filterBy` can name. */
  readonly filterableFields: TableField<KeyOf<Shape>>[]
  /** The columns that are on, in the registry's order. */
  readonly selectedFields: TableField<KeyOf<Shape>>[]
  readonly selectedKeys: ReadonlySet<string>
  readonly toggleField: <Key extends string>(key: Known<Shape, Key>) => void
  readonly setSelectedKeys: <Key extends string>(keys: Iterable<Known<Shape, Key>>) => void
  /** The text of the query. */
  readonly query: string | undefined
  readonly rows: PartialRow<Shape>[]
  /** How many pages have been turned. It goes back to 0 when an option other than the columns changes. */
  readonly pageIndex: number
  /** Whether `nextPage` has somewhere to go. False while a page loads. */
  readonly hasNextPage: boolean
  readonly hasPreviousPage: boolean
  readonly nextPage: () => void
  readonly previousPage: () => void
  /** Whether there are no rows to show yet. */
  readonly isLoading: boolean
  readonly isIntrospecting: boolean
  readonly isFetching: boolean
  /** Whether `rows` are still those of the earlier columns or arguments. */
  readonly isPlaceholderData: boolean
  /** From introspection, an unknown column or the query. A mutation rejects instead. */
  readonly error: Error | null
  readonly introspectionError: Error | null
  readonly refetch: () => Promise<void>
  /** Resolves when the rows have been read again, as `updateRow` and `deleteRow` do. */
  readonly createRow: <Given extends object>(values: Values<Given, Shape['create']>) => Promise<RowResult<Shape>>
  readonly updateRow: <Given extends object>(
    id: RowId | Readonly<Row>,
    values: Values<Given, Shape['update']>,
  ) => Promise<RowResult<Shape>>
  readonly deleteRow: (id: RowId | Readonly<Row>) => Promise<RowResult<Shape>>
  readonly createMutation: Mutation<Shape, { values: Shape['create'] }>
  readonly updateMutation: Mutation<Shape, { id: RowId; values: Shape['update'] }>
  readonly deleteMutation: Mutation<Shape, { id: RowId }>
  readonly format: typeof formatValue
  readonly inputType: typeof inputType
  readonly toInput: typeof toInput
  readonly parseInput: typeof parseInput
  readonly isEditable: (column: Column) => boolean
}
