import { GraphQLClientError, refuse } from './errors.ts'
import { prepare, type Prepared } from './prepare.ts'
import { provesRefusal } from './proves-refusal.ts'
import type { Outcome } from './read-reply.ts'
import { send } from './send.ts'
import type {
  AnyVariables,
  Client,
  ClientOptions,
  ErrorContext,
  ExecuteOptions,
  RequestDocument,
  RequestOptions,
  ScalarCodec,
} from './types.ts'
import { waitBeforeRetry } from './wait-before-retry.ts'
import { within } from './within.ts'
import { writeBody } from './write-body.ts'

type Source = RequestDocument<unknown, never>

/** How an operation's last attempt ended. */
interface Run extends Outcome {
  /** Whether the server is known to have refused every attempt before it ran anything. */
  readonly wasRefused: boolean
}

/**
 * Makes a client that sends queries and mutations over HTTP.
 *
 * @example
 * const client = createClient({ url: '/graphql', headers: async () => ({ authorization: await getToken() }) })
 * const { shelf } = await client.request(Shelf, { id: '1' })
 */
export function createClient<Codecs = Record<string, ScalarCodec>>(client: ClientOptions<Codecs>): Client {
  const { url, scalars, scalarMap, onError } = client
  // `fetch` refuses credentials too, but quotes them.
  if (!url || /\/\/[^/?]*@/.test(`${url}`)) refuse('url', 'is missing or has credentials: use "headers"')
  if (scalars && !scalarMap) refuse('scalars', 'needs "scalarMap" from gqlfold generate')
  const coder = scalars && scalarMap!(scalars)

  async function report(error: GraphQLClientError, context: ErrorContext): Promise<void> {
    try {
      await onError?.(error, context)
    } catch {
      // A reporter that throws or rejects must not hide the error.
    }
  }

  async function run(operation: Prepared, given: AnyVariables | undefined, options: ExecuteOptions): Promise<Run> {
    const { document, kind, operationName, query } = operation
    const retry = options.retry ?? client.retry
    const variables = given ?? {}
    let outcome: Outcome
    let wasRefused = true
    try {
      const serialized = document && coder ? coder.serialize(document, variables) : variables
      const body = writeBody(operation, serialized, client.persisted)
      for (let retried = 0; ; retried++) {
        outcome = await send(client, options, body, query)
        wasRefused &&= provesRefusal(outcome)
        const wait = waitBeforeRetry(retry, kind === 'query', outcome, retried)
        if (wait === undefined) break
        await within(wait, options.signal)
      }
      if (document && outcome.result?.data) coder?.parse(document, outcome.result.data)
    } catch (error) {
      // A cancellation is no failure, and what the caller's own function threw is theirs.
      if (!(error instanceof GraphQLClientError) || error.code === 'ABORTED') throw error
      outcome = { error }
    }
    if (outcome.error) void report(outcome.error, { operationName, variables })
    return { ...outcome, wasRefused }
  }

  return {
    async request(source: Source, variables?: AnyVariables, options: RequestOptions = {}): Promise<unknown> {
      const operation = prepare(source)
      let outcome = await run(operation, variables, options)
      if (outcome.error && options.fallback && outcome.error.code !== 'VALIDATION_ERROR') {
        const fallback = prepare(options.fallback)
        // Of two mutations, at most one may run.
        const isSafe = operation.kind === 'query' || fallback.kind === 'query' || outcome.wasRefused
        if (isSafe) outcome = await run(fallback, variables, options)
      }
      if (outcome.error) throw outcome.error
      return outcome.result!.data
    },

    async execute(source: Source, variables?: AnyVariables, options: ExecuteOptions = {}): Promise<unknown> {
      const outcome = await run(prepare(source), variables, options)
      if (!outcome.result) throw outcome.error
      return outcome.result
    },
  } as Client
}
