import type { Operation } from 'gqlfold'
import { b } from '../../src/generated/index.ts'

export type Column = 'title' | 'price' | 'stock'

/** The names of the fields come from the caller, so the plugin leaves this call to the runtime. */
export const columnsQuery = (columns: readonly Column[]): Operation<unknown, {}> =>
  b.query('Columns', (b) => [b.books({ limit: 2 }, (b) => columns.map((column) => b[column]))])
