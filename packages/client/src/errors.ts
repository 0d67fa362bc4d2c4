/** An entry of a response's `errors`. */
export interface ResponseError {
  readonly message: string
  readonly path?: readonly (string | number)[] | undefined
  readonly locations?: readonly { readonly line: number; readonly column: number }[] | undefined
  readonly extensions?: Readonly<Record<string, unknown>> | undefined
  /** GitHub's kind of error, such as `RATE_LIMITED`. */
  readonly type?: string | undefined
}

/** The `code` of a `GraphQLClientError`. */
export type ErrorCode = 'NETWORK_ERROR' | 'TIMEOUT' | 'ABORTED' | 'EXECUTION_ERROR' | 'AUTH_ERROR' | 'VALIDATION_ERROR'

/**
 * The base of every error that the client makes. None holds a header's value.
 *
 * @example
 * if (error instanceof GraphQLClientError) console.log(error.code, error.status)
 */
export class GraphQLClientError<Data = unknown> extends Error {
  declare readonly code: ErrorCode
  /** The HTTP status, if a reply began. */
  declare readonly status?: number | undefined
  /** The wait that the server asked for, in milliseconds. */
  declare readonly retryAfter?: number | undefined
  /** The response's errors; empty if it had none. */
  declare readonly errors: readonly ResponseError[]
  /** The data that came with the errors. */
  declare readonly partialData?: Data | null | undefined

  constructor(message: string, details?: object) {
    super(message)
    Object.assign(this, { code: 'NETWORK_ERROR', errors: [] }, details)
  }

  /** Whether data came with the errors. */
  hasPartialData(): boolean {
    return !!this.partialData
  }

  /** The error at a path, given as `['books', 2, 'cover']` or `'books.2.cover'`. */
  getErrorByPath(path: string | readonly (string | number)[]): ResponseError | undefined {
    return this.errors.find((error) => error.path?.join('.') === [path].flat().join('.'))
  }
}

/**
 * No GraphQL result came: the connection failed, time ran out, the caller cancelled, or the reply was something else.
 *
 * @example
 * if (error instanceof GraphQLNetworkError && error.code === 'TIMEOUT') showRetryButton()
 */
export class GraphQLNetworkError extends GraphQLClientError {
  override name = 'GraphQLNetworkError'
  declare readonly code: 'NETWORK_ERROR' | 'TIMEOUT' | 'ABORTED'
  /** What `fetch` threw, or the signal's reason. */
  declare readonly originalError?: unknown

  /** Takes a message, or what was thrown. */
  constructor(cause: unknown, details?: object) {
    if (typeof cause === 'string') super(cause, details)
    else super((cause as Error | undefined)?.message ?? 'The request failed', { originalError: cause, ...details })
  }
}

/**
 * The server answered with `errors`, and perhaps with some data.
 *
 * @example
 * if (error instanceof GraphQLExecutionError && error.hasPartialData()) render(error.partialData)
 */
export class GraphQLExecutionError<Data = unknown> extends GraphQLClientError<Data> {
  override name = 'GraphQLExecutionError'
  override readonly code = 'EXECUTION_ERROR'

  /** Takes a response's errors and its data, or a message and the error's properties. */
  constructor(errors: readonly ResponseError[], partialData?: Data | null)
  constructor(message: string, details?: object)
  constructor(first: string | readonly ResponseError[], second?: unknown) {
    if (typeof first === 'string') super(first, second as object)
    else super(first[0]?.message ?? 'The operation failed', { errors: first, partialData: second })
  }
}

/**
 * The status was 401, or 403 with no sign of a rate limit, or an error's `extensions.code` says the same.
 *
 * @example
 * if (error instanceof GraphQLAuthError) location.assign('/login')
 */
export class GraphQLAuthError<Data = unknown> extends GraphQLClientError<Data> {
  override name = 'GraphQLAuthError'
  override readonly code = 'AUTH_ERROR'

  constructor(message = 'Access was denied', details?: object) {
    super(message, details)
  }
}

/**
 * The client refused a variable, a header, a document or an option, or a scalar's codec threw.
 *
 * @example
 * if (error instanceof GraphQLValidationError) highlight(error.field)
 */
export class GraphQLValidationError extends GraphQLClientError {
  override name = 'GraphQLValidationError'
  override readonly code = 'VALIDATION_ERROR'
  /** The name of what was refused. */
  declare readonly field: string

  /** Takes a message, and the name of what was refused or the error's properties. */
  constructor(message: string, field?: string | object) {
    super(message, typeof field === 'string' ? { field } : field)
  }
}

export function refuse(field: string, problem: string, details?: object): never {
  throw new GraphQLValidationError(`"${field}" ${problem}.`, { field, ...details })
}
