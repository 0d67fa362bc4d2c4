import type { ClientOptions, HeaderSource } from '@gqlfold/client'
import type { Column, FieldDefinition, FieldType, InputTypeDefinition, InputValue, Row } from './types/columns.ts'
import type { CallOptions, DriftRoot, FetchOptions, FetchResult, QueryArguments } from './types/reading.ts'

export type * from './types/columns.ts'
export type { DriftRoot, FetchOptions, FetchResult, PageInfo, QueryArguments } from './types/reading.ts'
export type { PageArguments, SortBy } from './types/reading.ts'

/** A field that is no column. */
export interface OmittedField {
  graphqlPath: string
  reason: 'required argument' | 'union' | 'list of objects' | 'list of lists' | 'connection' | 'depth'
}

/** What a mutation does to a row. */
export type MutationOperation = 'create' | 'update' | 'delete'

/** A field of the mutation type, and how a row goes in and comes out. */
export interface DriftMutation {
  name: string
  args: InputValue[]
  /** Where the id goes among the arguments: `['id']`, `['input', 'bookId']`. */
  idPath?: string[]
  /** Where each field of the key goes: `{ row: ['pk_columns', 'row'], number: ['pk_columns', 'number'] }`. */
  keyPaths?: Record<string, string[]>
  /** Whether the key goes into a filter, which could match several rows. */
  filtered?: boolean
  /** Where the values go: `['input']`, or `[]` if each is an argument. */
  valuesPath?: string[]
  /** For those values that may have to be sent unchanged, the path in the row that shows each. */
  storedAt?: Record<string, string>
  /** The members of input objects that hold another row's id, and so are sent alone. */
  references?: string[]
  /** Those that may hold another row's id, or a part of a value. They are not edited alone. */
  doubtfulIds?: string[]
  /** The values that have a default, which would replace the row's own if they were left out. */
  defaulted?: string[]
  /** What the field gives. `abstract` is a union or an interface. */
  returns: 'scalar' | 'object' | 'abstract'
  /** From the result to the row, if it holds one. */
  rowPath?: string[]
  /** Whether that row has only the type's own scalars. */
  flatRow?: boolean
  /** Whether the payload holds nothing else, so that a null row is a refusal. */
  onlyRow?: boolean
  /** The payload's field that counts the rows that a filter matched. */
  count?: string
  /** The payload's field that reports errors, what to select in it, and which members of a union have a `message`. */
  errors?: { name: string; fields: string[]; types?: string[] }
  /** The payload's Boolean that reports success. */
  success?: string
  /** The members of a union result that are errors. Each has a `message`. */
  errorTypes?: string[]
  /** The members that are errors too, and are known by their name alone. */
  bareErrorTypes?: string[]
}

/** A field of the query type that reads the row with a key, before a write that depends on it. */
export interface DriftLookup {
  name: string
  args: InputValue[]
  keyPaths: Record<string, string[]>
  rowPath: string[]
}

/** A mutation whose name fits, and that the schema does not show to reach one row of the type. */
export interface PassedOver {
  operation: MutationOperation
  name: string
  /** `it is for many rows` */
  reason: string
}

/** All that a table needs to know of one type. Plain JSON. */
export interface DriftType {
  typeName: string
  fields: FieldDefinition[]
  /** The columns that the update mutation takes, with their paths in its input. */
  editableFields: FieldDefinition[]
  /** Everything that the update mutation takes, column or not. */
  inputFields: FieldDefinition[]
  /** Everything that the create mutation takes. */
  createFields: FieldDefinition[]
  omitted: OmittedField[]
  /** The field that identifies a row, if there is one. */
  idField?: string
  /** The fields that together identify a row, if it takes several. */
  keyFields?: string[]
  /** The root fields that list the type, the default first. Absent if no schema was read. */
  roots?: DriftRoot[]
  /** The root field that gives all rows, if the schema or the options settle it. */
  defaultRoot?: string
  lookup?: DriftLookup
  mutations: { [Operation in MutationOperation]?: DriftMutation }
  passedOver?: PassedOver[]
  /** The types that the arguments of `roots` and `mutations` lead to. */
  inputTypes: Record<string, InputTypeDefinition>
}

/** A type described without a schema. */
export interface StaticType {
  typeName: string
  fields: readonly FieldDefinition[]
  /** Default: `fields`. */
  inputFields?: readonly FieldDefinition[]
  editableFields?: readonly FieldDefinition[]
  /** Each takes `id: ID!` unless it creates, and `input` unless it deletes. */
  mutations?: readonly { operation: MutationOperation; mutationName: string; inputTypeName?: string }[]
}

/** A mutation that no rule finds. Places are paths among its arguments, joined by dots. */
export interface MutationDescription {
  readonly name: string
  /** Where the id goes, `'where.id._eq'`, or each field of the key: `{ row: 'where.row.eq', number: 'where.number.eq' }`. */
  readonly key?: string | Readonly<Record<string, string>> | undefined
  /** Where the values go: `'_set'`, or `''` if each is an argument. */
  readonly values?: string | undefined
}

/** What a schema cannot say about one type. */
export interface TypeOptions {
  /** By column key or path. */
  readonly labels?: Readonly<Record<string, string>> | undefined
  /** The field, or the fields, that identify a row. Default: those that its mutations take, or else `id`. */
  readonly idField?: string | readonly string[] | undefined
  /** The root field that lists all rows. */
  readonly root?: string | undefined
  /** The name or the description of a mutation that is not found by itself, or `false` for none. */
  readonly mutations?:
    | { readonly [Operation in MutationOperation]?: string | MutationDescription | false | undefined }
    | undefined
}

/** How a type's columns are read from a schema. */
export interface RegistryOptions {
  /** How many objects a path may pass through. Default: 1, as in `publisher.city`. */
  readonly maxDepth?: number | undefined
  /** Column types by scalar name, over the defaults. */
  readonly scalarMap?: Readonly<Record<string, FieldType>> | undefined
  /** By type name. */
  readonly types?: Readonly<Record<string, TypeOptions>> | undefined
}

/** Sends text through another client, and gives the response's `data`. */
export type DriftFetcher = (request: {
  query: string
  variables: Record<string, unknown>
  signal?: AbortSignal
}) => unknown

/** The options of `createDrift`: how to reach the server, and how to read its schema. */
export interface DriftConfig extends RegistryOptions, Pick<ClientOptions, 'fetch' | 'retry' | 'timeout' | 'onError'> {
  readonly endpoint?: string | URL | undefined
  readonly headers?: HeaderSource | undefined
  /** With one, `endpoint`, `headers` and the client's other options are unused. */
  readonly fetcher?: DriftFetcher | undefined
  /** How many rows to ask of a root field that needs a number and was given none. Default: 100. */
  readonly pageSize?: number | undefined
}

/** What `rowId` gives: the cell of a row's key, or text that stands for a key of several fields. */
export type RowId = string | number

/** The options of `drift.create`, `drift.update` and `drift.delete`. */
export interface MutateOptions extends CallOptions {
  /** The row's id, or an object with the cells of its key, such as the row itself. */
  readonly id?: RowId | Readonly<Row>
  /** By column key. */
  readonly values?: object
  /** The mutation's other arguments. */
  readonly args?: Readonly<Record<string, unknown>> | undefined
}

/** What `drift.create`, `drift.update` and `drift.delete` give. */
export interface MutationResult {
  /** The id and the editable columns, or `fields`. Null if the mutation gives no row back. */
  row: Row | null
  /** The response's data. */
  raw: Record<string, unknown>
}

type With<Name extends keyof MutateOptions> = Omit<MutateOptions, 'id' | 'values'> & Required<Pick<MutateOptions, Name>>

/** What `createDrift` gives. */
export interface Drift {
  readonly config: DriftConfig
  /** The registry of a type; the same object each time. */
  type(typeName: string): Promise<DriftType>
  /** The text of the query that `fetch` sends. */
  buildQuery(queryName: string, fields: readonly Column[], options?: QueryArguments): string
  /** Reads flat rows. Without a name, the root field is the type's `defaultRoot`. */
  fetch(queryName: string | undefined, type: DriftType, options?: FetchOptions): Promise<FetchResult>
  fetch(type: DriftType, options?: FetchOptions): Promise<FetchResult>
  create(type: DriftType, options: With<'values'>): Promise<MutationResult>
  /** Sends only the values that it is given. */
  update(type: DriftType, options: With<'id' | 'values'>): Promise<MutationResult>
  delete(type: DriftType, options: With<'id'>): Promise<MutationResult>
}
