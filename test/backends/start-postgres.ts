import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import pg from 'pg'
import { postgraphile } from 'postgraphile'

/** Starts an empty PostgreSQL on loopback. Call `stop` when done. */
export async function startPostgres() {
  const database = await PGlite.create()
  const socket = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0 })
  await socket.start()
  // PGlite has one connection.
  const pool = new pg.Pool({
    connectionString: `postgres://postgres@${socket.getServerConn()}/postgres`,
    max: 1,
    idleTimeoutMillis: 0,
  })
  // Each PostGraphile adds its own.
  pool.setMaxListeners(0)
  const servers = []

  return {
    pool,
    sql: async (text: string, values?: unknown[]) => (await pool.query(text, values)).rows,

    /** Serves a database schema, as it is now, through PostGraphile, and gives the URL. */
    async serve(schema = 'public', options = {}) {
      const handler = postgraphile(pool, schema, { disableQueryLog: true, retryOnInitFail: false, ...options })
      await handler.getGraphQLSchema()
      const server = createServer(handler).listen(0, '127.0.0.1')
      await once(server, 'listening')
      servers.push(server)
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`
    },

    async stop() {
      for (const server of servers) server.close().closeAllConnections()
      await pool.end()
      await socket.stop()
      await database.close()
    },
  }
}
