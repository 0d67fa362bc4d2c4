import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'

// A schema must be run by the copy of `graphql` that built it, which is this folder's.
export const require = createRequire(import.meta.url)
const { graphql } = require('graphql')

const servers = []

/** Serves a schema on loopback until `closeServers`, and gives the URL. */
export async function serve(schema) {
  const server = createServer(async (request, response) => {
    const { query, variables } = JSON.parse(Buffer.concat(await request.toArray()).toString())
    const result = await graphql({ schema, source: query, variableValues: variables })
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result))
  }).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/graphql`
}

export function closeServers() {
  for (const server of servers.splice(0)) server.close().closeAllConnections()
}
