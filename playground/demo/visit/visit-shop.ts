import { BookQuery, BooksQuery, SetStockMutation } from '../../src/shop/operations.ts'
import { catalogueQuery } from './catalogue.ts'
import type { Column } from './columns.ts'
import { send, type Exchange } from './send.ts'

/** Runs each of the App page's operations, both variants of a conditional one, and then a dynamic one. */
export async function visitShop(url: string, columns: readonly Column[]): Promise<Exchange[]> {
  const exchanges = [
    await send(url, BooksQuery.document(), { first: 1 }),
    await send(url, BookQuery, { id: '2' }),
    await send(url, SetStockMutation.document(), { id: '2', stock: 3 }),
    await send(url, catalogueQuery(false).document()),
    await send(url, catalogueQuery(true).document()),
  ]
  // Loaded on demand: with the plugin on, only this chunk needs the builder.
  const { columnsQuery } = await import('./columns.ts')
  return [...exchanges, await send(url, columnsQuery(columns).document())]
}
