export const BOOKS = Array.from({ length: 250 }, (_, index) => ({
  id: index + 1,
  title: `Book ${String((index * 37) % 250).padStart(3, '0')}`,
  price: index % 7,
  sold: index % 2 === 0,
  isbn: index % 3 ? `isbn ${index % 11}` : null,
}))

export const idsOf = (rows) => rows.map(({ id }) => Number(id))
export const sortedIds = (rows) => idsOf(rows).toSorted((a, b) => a - b)

/** Follows `next` to the end, through JSON as a hydrated cache would. */
export async function walk(drift, type, options = {}, queryName?: string) {
  const pages = [await drift.fetch(queryName, type, options)]
  while (pages.at(-1).next) {
    if (pages.length > 300) throw new Error('The pages do not end.')
    pages.push(await drift.fetch(queryName, type, { ...options, ...JSON.parse(JSON.stringify(pages.at(-1).next)) }))
  }
  return { pages, rows: pages.flatMap(({ rows }) => rows) }
}
