import { namedSchemaFrom, publicUrl, UserError, type Endpoint } from '@gqlfold/project'
import { getIntrospectionQuery, type GraphQLSchema, type IntrospectionQuery } from 'graphql'
import { accessTo } from './access.ts'
import { describeFailure, describeReply } from './describe-failure.ts'
import { postQuery } from './post-query.ts'

const DEFAULT_TIMEOUT = 30_000
const MAX_TIMEOUT = 2 ** 31 - 1

/** A server refuses a whole query for one field that it lacks, so the newest are given up in turn. */
const FEATURES = [{ inputValueDeprecation: true, oneOf: true }, { inputValueDeprecation: true }, { oneOf: true }, {}]

/** Asks an endpoint for its schema. */
export async function fetchSchema(endpoint: Endpoint): Promise<{ schema: GraphQLSchema; result: IntrospectionQuery }> {
  const access = accessTo(endpoint)
  const name = publicUrl(endpoint.introspect)
  const timeout = Math.min(Math.ceil(endpoint.timeout ?? DEFAULT_TIMEOUT), MAX_TIMEOUT)
  const signal = AbortSignal.timeout(timeout)
  const refusal = (reason: string): UserError => new UserError(`Cannot get the schema of ${name}: ${reason}`)

  let reason = ''
  for (const features of FEATURES) {
    const reply = await postQuery(access, getIntrospectionQuery(features), signal).catch((error: unknown) => {
      throw refusal(describeFailure(error, timeout, access))
    })
    const json = parse(reply.text)
    const { data, errors } = Object(json)
    // With errors, a result may have holes.
    if (reply.status < 300 && data?.__schema && !errors?.length) {
      try {
        return { schema: namedSchemaFrom(`the reply of ${name}`, () => data), result: data }
      } catch (error) {
        throw new UserError(access.redact((error as Error).message))
      }
    }
    reason = describeReply(reply, json, access)
    const mayBeTooNew = [400, 422].includes(reply.status) || ([200, 500].includes(reply.status) && errors)
    if (!mayBeTooNew) break
  }
  throw refusal(reason)
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
