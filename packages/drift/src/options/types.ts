import type {
  Column,
  DriftConfig,
  DriftType,
  FieldDefinition,
  FetchOptions,
  FetchResult,
  MutationResult,
  PageArguments,
  Row,
} from '../types.ts'

/** The static types of one table. */
export interface TableShape {
  row: object
  /** The key that every row has, or `never`. */
  id: string
  update: object
  create: object
}

/** The shape of a table that was not generated. */
export interface UnknownShape {
  row: Row
  id: never
  update: Row
  create: Row
}

/** A column whose key is known to the compiler. */
export interface TableField<Key extends string = string> extends FieldDefinition {
  key: Key
}

/** A `DriftType` with static types, as `gqlfold generate` writes it. */
export interface TableType<Shape extends TableShape = UnknownShape> extends DriftType {
  /** Never there at run time. */
  readonly __shape?: Shape
}

/** The keys of a table's columns. */
export type KeyOf<Shape extends TableShape> = keyof Shape['row'] & string

/** Refuses a misspelt literal, and lets through a `string`, which is checked when it is used. */
export type Known<Shape extends TableShape, Given> = Given extends string
  ? string extends Given
    ? Given
    : Given extends KeyOf<Shape>
      ? Given
      : KeyOf<Shape>
  : Given

/** A choice of columns, or `undefined` for the default. */
export type Columns = readonly Column[] | undefined

/** A row of which only the id is sure to be there. */
export type PartialRow<Shape extends TableShape> = Partial<Shape['row']> &
  Pick<Shape['row'], Shape['id'] & KeyOf<Shape>>

/** A row with every column, with those of a literal list, or with some. */
export type RowOf<Shape extends TableShape, Fields extends Columns> = Fields extends readonly Column[]
  ? number extends Fields['length']
    ? PartialRow<Shape>
    : Fields[number] extends KeyOf<Shape>
      ? Pick<Shape['row'], (Fields[number] | Shape['id']) & KeyOf<Shape>>
      : PartialRow<Shape>
  : Shape['row']

/** What tells one query of a table from another. */
export interface DriftKeyParams<Shape extends TableShape = UnknownShape, Fields extends Columns = Columns> extends Omit<
  FetchOptions,
  'fields' | 'signal'
> {
  readonly config?: DriftConfig | undefined
  /** The root field. Default: the type's `defaultRoot`. */
  readonly queryName?: string | undefined
  /** The columns, or their keys. Default: all. */
  readonly fields?: (Fields & readonly Known<Shape, NonNullable<Fields>[number]>[]) | undefined
}

/** The parameters of `driftQueryOptions`, `driftPageOptions` and `driftInfiniteOptions`. */
export interface DriftQueryParams<
  Shape extends TableShape = UnknownShape,
  Fields extends Columns = Columns,
> extends DriftKeyParams<Shape, Fields> {
  readonly config: DriftConfig
}

/** The TanStack Query key of a table's query. */
export type DriftQueryKey = readonly ['drift', typeName: string, details: Readonly<Record<string, unknown>>]

/** Options to spread into TanStack's `useQuery`. */
export interface DriftQueryOptions<Data> {
  readonly queryKey: DriftQueryKey
  readonly queryFn: (context?: { readonly signal?: AbortSignal }) => Promise<Data>
}

/** Options to spread into TanStack's `useInfiniteQuery`. */
export interface DriftInfiniteOptions<Page> {
  readonly queryKey: DriftQueryKey
  readonly queryFn: (context?: { readonly signal?: AbortSignal; readonly pageParam?: PageArguments }) => Promise<Page>
  readonly initialPageParam: PageArguments
  readonly getNextPageParam: (page: Page) => PageArguments | undefined
}

/** Rows, with what the root field tells of the other pages. */
export interface DriftPage<TableRow = Row> extends Omit<FetchResult, 'rows' | 'raw'> {
  rows: TableRow[]
}

/** A Zod schema or a function, which throws. `true` checks a type that has no schema, as all others always are. */
export type Validator = boolean | { parse(values: unknown): unknown } | ((values: Row) => unknown)

/** The parameters of the mutation factories, such as `driftUpdateMutation`. */
export interface DriftMutationParams {
  readonly config: DriftConfig
  /** The columns to read back. */
  readonly fields?: Columns
  /** Checks `values` further before they are sent. */
  readonly validate?: Validator | undefined
  /** Runs after `validate`, and refuses by throwing. */
  readonly validateFn?: ((values: Row) => unknown) | undefined
}

/** Options to spread into TanStack's `useMutation`. */
export interface DriftMutationOptions<Shape extends TableShape, Variables> {
  readonly mutationKey: readonly unknown[]
  readonly mutationFn: (variables: Variables & { readonly args?: Readonly<Row> }) => Promise<RowResult<Shape>>
}

/** A mutation's result, with the row typed by its table. */
export interface RowResult<Shape extends TableShape = UnknownShape> extends Omit<MutationResult, 'row'> {
  row: PartialRow<Shape> | null
}

export type { RowId } from '../types.ts'
