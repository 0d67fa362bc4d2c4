import type { DocumentTypeDecoration, TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { DocumentNode } from 'graphql'
import type { GraphQLClientError, ResponseError } from './errors.ts'

export type AnyVariables = Record<string, unknown>

/** An operation, a document, graphql-codegen's `TypedDocumentString`, or text. */
export type RequestDocument<Data = unknown, Variables = AnyVariables> =
  | { document(): TypedDocumentNode<Data, Variables> }
  | TypedDocumentNode<Data, Variables>
  | (DocumentTypeDecoration<Data, Variables> & Pick<string, 'charAt'>)
  | string

/** An object, `Headers` or pairs. `null` or `undefined` as a value removes the header. */
export type HeaderValues =
  | Readonly<Record<string, string | null | undefined>>
  | Iterable<readonly [name: string, value: string] | readonly string[]>

/** Headers, or a function that gives them before each attempt. */
export type HeaderSource = HeaderValues | (() => HeaderValues | undefined | PromiseLike<HeaderValues | undefined>)

/** When, and how often, a failed operation is sent again. */
export interface RetryOptions {
  /** How many more attempts may follow the first. Default: 2. */
  readonly retries?: number | undefined
  /** The first wait is between half of this and all of it, and each later one doubles. Default: 300 ms. */
  readonly delay?: number | undefined
  /** The longest wait. A longer `Retry-After` ends the retries. Default: 30,000 ms. */
  readonly maxDelay?: number | undefined
  /** Send mutations again too. Only for those that are safe to run twice. */
  readonly mutations?: boolean | undefined
}

/** The options of one call of `execute`. */
export interface ExecuteOptions {
  readonly signal?: AbortSignal | null | undefined
  /** A request's are merged over the client's, whatever the case of their names. */
  readonly headers?: HeaderSource | undefined
  /** A number of retries, `false` for none, or options. A request's replaces the client's. */
  readonly retry?: number | false | RetryOptions | undefined
  /** Milliseconds for each attempt, to the end of its body; 0 for no limit. Default: 30,000. */
  readonly timeout?: number | undefined
}

/** The options of one call of `request`. */
export interface RequestOptions<Fallback = unknown> extends ExecuteOptions {
  /** Runs with the same variables if the operation fails. A mutation follows another only if that never began. */
  readonly fallback?: RequestDocument<Fallback, never> | undefined
}

/** Converts one scalar. Neither function sees `null`. */
export interface ScalarCodec<Output = unknown, Input = Output> {
  /** From the response's JSON. */
  parse?(value: string): Output
  /** To the request's JSON. */
  serialize?(value: Input): unknown
}

/** Applies codecs. `parse` changes the data in place; `serialize` copies. */
export interface ScalarCoder {
  parse(document: DocumentNode, data: object): void
  serialize(document: DocumentNode, variables: AnyVariables): AnyVariables
}

/** What `scalar-map.ts` exports. It brings the code that applies codecs, so that other apps ship none. */
export type ScalarMap<Codecs> = (codecs: Codecs) => ScalarCoder

/** Tells `onError` which operation failed. */
export interface ErrorContext {
  readonly operationName: string | undefined
  /** As the caller gave them. */
  readonly variables: AnyVariables
}

/** Keeps an argument out of inference, on versions of TypeScript that have no `NoInfer` too. */
type Given<Type> = [Type][Type extends unknown ? 0 : never]

/** The options of `createClient`. */
export interface ClientOptions<Codecs = Record<string, ScalarCodec>> extends Omit<ExecuteOptions, 'signal'> {
  readonly url: string | URL
  /** Default: the global one, looked up for each request. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Codecs by the scalar's name. They need `scalarMap`. */
  readonly scalars?: Given<Codecs> | undefined
  /** From the `scalar-map.ts` that `gqlfold generate` writes. */
  readonly scalarMap?: ScalarMap<Codecs> | undefined
  /** Sends a document's `documentId`, if it has one, in place of its text. */
  readonly persisted?: boolean | undefined
  /** Called once for each operation that fails, after its retries. Not for a cancelled one. */
  readonly onError?: ((error: GraphQLClientError, context: ErrorContext) => unknown) | undefined
}

/** A GraphQL result, which may have both data and errors. */
export interface ExecutionResult<Data = unknown> {
  readonly data?: Data | null | undefined
  /** Never empty. */
  readonly errors?: readonly ResponseError[] | undefined
  readonly extensions?: Readonly<Record<string, unknown>> | undefined
}

/** The variables of `Operation<Data>`, which stands for any operation with that result, are `never`. */
type Rest<Variables, Options> = [Variables] extends [never]
  ? [variables?: AnyVariables, options?: Options]
  : {} extends Variables
    ? [variables?: Variables, options?: Options]
    : [variables: Variables, options?: Options]

/** What `createClient` gives. */
export interface Client {
  /** Gives the data, or throws. */
  request<Data = unknown, Variables = AnyVariables, Fallback = never>(
    document: RequestDocument<Data, Variables>,
    ...rest: Rest<Given<Variables>, RequestOptions<Fallback>>
  ): Promise<Data | Given<Fallback>>
  /** Gives the server's result with its errors, and throws only if there is none. */
  execute<Data = unknown, Variables = AnyVariables>(
    document: RequestDocument<Data, Variables>,
    ...rest: Rest<Given<Variables>, ExecuteOptions>
  ): Promise<ExecutionResult<Data>>
}
