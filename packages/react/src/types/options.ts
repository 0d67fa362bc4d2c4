import type {
  DataTag,
  DefaultError,
  InfiniteData,
  QueryClient,
  QueryFunction,
  QueryKey,
  MutationKey,
  MutationMeta,
  SkipToken,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UseMutationResult,
  UseQueryOptions,
} from '@tanstack/react-query'
import type {
  DeclaredVariables,
  DefaultVariables,
  GraphClient,
  GraphqlDefinition,
  GraphQueryData,
  GraphQueryRoot,
  GraphVariables,
} from './definition.ts'

export interface RequestOptions {
  /** Used unless the definition has a client. */
  readonly client?: GraphClient
  readonly requestHeaders?: HeadersInit
}

type VariablesOption<Definition extends GraphqlDefinition, Skip = never> =
  {} extends GraphVariables<Definition>
    ? { readonly variables?: GraphVariables<Definition> | Skip }
    : { readonly variables: GraphVariables<Definition> | Skip }

/** The options may be left out unless a variable is required. */
export type OptionsArgument<Definition extends GraphqlDefinition, Options> =
  {} extends GraphVariables<Definition>
    ? [options?: Options & VariablesOption<Definition>]
    : [options: Options & VariablesOption<Definition>]

interface Skipping {
  /** `skipToken` sends nothing. The query function is otherwise the definition's. */
  readonly queryFn?: SkipToken | undefined
}

/** The same for a query that can wait: `skipToken` may stand for its variables, or for all of its options. */
export type SkippableArgument<Definition extends GraphqlDefinition, Options> =
  {} extends GraphVariables<Definition>
    ? [options?: (Options & Skipping & VariablesOption<Definition, SkipToken>) | SkipToken]
    : [options: (Options & Skipping & VariablesOption<Definition, SkipToken>) | SkipToken]

export interface Selecting<Definition extends GraphqlDefinition, Data> extends RequestOptions {
  /** Gets the data at `parseKey`. */
  readonly select?: (data: GraphQueryData<Definition>) => Data
}

/** TanStack Query's options, with `select` and `initialData` at `parseKey`. */
export interface UseGraphQueryOptions<Definition extends GraphqlDefinition, Data = GraphQueryData<Definition>>
  extends
    Selecting<Definition, Data>,
    Omit<UseQueryOptions<GraphQueryRoot<Definition>>, 'queryKey' | 'queryFn' | 'select' | 'initialData'> {
  readonly initialData?: GraphQueryData<Definition> | (() => GraphQueryData<Definition> | undefined)
}

/** What `graphQueryOptions` returns. */
export interface GraphQueryOptionsResult<Root, Data> extends UseQueryOptions<Root, DefaultError, Data> {
  queryKey: DataTag<QueryKey, Root>
  queryFn: QueryFunction<Root>
}

/** TanStack Query's options for paging. Each page is the data at `parseKey`. */
export interface UseInfiniteGraphQueryOptions<
  Definition extends GraphqlDefinition,
  PageParam,
  Data = InfiniteData<GraphQueryData<Definition>, PageParam>,
  Given = unknown,
>
  extends
    RequestOptions,
    Skipping,
    Omit<
      UseInfiniteQueryOptions<GraphQueryData<Definition>, DefaultError, Data, QueryKey, PageParam>,
      'queryKey' | 'queryFn'
    > {
  /** The variables that all pages share, or `skipToken` to send nothing. */
  readonly variables?: (Given & Partial<DeclaredVariables<Definition>> & object) | SkipToken
  /** Gives the variables of one page. */
  readonly pageParamToVariables: (
    pageParam: PageParam,
    variables: Given & DefaultVariables<Definition> & Partial<DeclaredVariables<Definition>>,
  ) => GraphVariables<Definition>
}

/** What `graphInfiniteQueryOptions` returns. */
export interface GraphInfiniteQueryOptionsResult<Page, Data, PageParam> extends UseInfiniteQueryOptions<
  Page,
  DefaultError,
  Data,
  QueryKey,
  PageParam
> {
  queryKey: DataTag<QueryKey, InfiniteData<Page, PageParam>>
  queryFn: QueryFunction<Page, QueryKey, PageParam>
}

/** The last argument of a mutation's callbacks. */
export interface GraphMutationContext<Definition extends GraphqlDefinition = GraphqlDefinition> {
  readonly client: GraphClient
  readonly definition: Definition
  readonly queryClient: QueryClient
  readonly meta?: MutationMeta | undefined
  readonly mutationKey?: MutationKey | undefined
}

/** The argument of `mutate`, which may be left out unless a variable is required. */
export type GraphMutationVariables<Definition extends GraphqlDefinition> =
  {} extends GraphVariables<Definition> ? GraphVariables<Definition> | void : GraphVariables<Definition>

/** TanStack Query's options for a mutation. `Snapshot` is what `onMutate` returns. */
export interface UseGraphMutationOptions<
  Definition extends GraphqlDefinition,
  Snapshot = unknown,
  Data = GraphQueryData<Definition>,
  Given = GraphMutationVariables<Definition>,
>
  extends
    Selecting<Definition, Data>,
    Omit<
      UseMutationOptions<Data, DefaultError, Given, Snapshot>,
      'mutationFn' | 'onMutate' | 'onSuccess' | 'onError' | 'onSettled'
    > {
  onMutate?: (variables: Given, context: GraphMutationContext<Definition>) => Snapshot | Promise<Snapshot>
  onSuccess?: (data: Data, variables: Given, snapshot: Snapshot, context: GraphMutationContext<Definition>) => unknown
  onError?: (
    error: DefaultError,
    variables: Given,
    snapshot: Snapshot | undefined,
    context: GraphMutationContext<Definition>,
  ) => unknown
  onSettled?: (
    data: Data | undefined,
    error: DefaultError | null,
    variables: Given,
    snapshot: Snapshot | undefined,
    context: GraphMutationContext<Definition>,
  ) => unknown
}

/** The arguments of `mutate`: the variables, and callbacks for this call alone. */
type MutateArguments<Definition extends GraphqlDefinition, Snapshot, Data> = [
  variables: GraphMutationVariables<Definition>,
  callbacks?: Pick<UseGraphMutationOptions<Definition, Snapshot, Data>, 'onSuccess' | 'onError' | 'onSettled'>,
]

/** What `useGraphMutation` returns: TanStack Query's result, whose `mutate` gives its callbacks the hook's context. */
export type UseGraphMutationResult<
  Definition extends GraphqlDefinition,
  Snapshot = unknown,
  Data = GraphQueryData<Definition>,
> = {
  mutate: (...args: MutateArguments<Definition, Snapshot, Data>) => void
  mutateAsync: (...args: MutateArguments<Definition, Snapshot, Data>) => Promise<Data>
} & UseMutationResult<Data, DefaultError, GraphMutationVariables<Definition>, Snapshot>

/** The options of any call, as the code that serves them all sees them. */
export interface CallOptions extends RequestOptions {
  readonly variables?: object | SkipToken
  readonly queryFn?: SkipToken
  select?(data: unknown): unknown
  readonly signal?: AbortSignal
  readonly queryClient?: QueryClient
  readonly initialData?: unknown
  readonly debugParseKeyHeader?: boolean
  pageParamToVariables?(pageParam: unknown, variables: unknown): unknown
}
