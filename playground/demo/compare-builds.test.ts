import { beforeAll, expect, test } from 'vitest'
import { compareBuilds } from './compare-builds.ts'
import { describeComparison, describeSizes } from './describe-comparison.ts'
import { measureAdminApp } from './measure-admin-app.ts'

let comparison
beforeAll(async () => {
  comparison = await compareBuilds()
})

test('both builds get the data of every operation', () => {
  expect(comparison.exchanges.map(({ response }) => response.data)).toMatchObject([
    { bookConnection: { nodes: [{ title: 'Pride and Prejudice', stock: 12 }], totalCount: 12 } },
    { book: { author: { name: 'Mary Shelley' }, rating: 5 } },
    { updateBook: { id: '2', stock: 3 } },
    { books: [{ title: 'Pride and Prejudice' }] },
    { books: [{ title: 'Pride and Prejudice', stock: 12 }] },
    { books: [{ title: 'Pride and Prejudice', price: 8.5 }, { title: 'Frankenstein' }] },
  ])
})

test('every call folds but the dynamic one, whose reason is printed', () => {
  const text = describeComparison(comparison)
  expect(text).toContain('5 of 6 were folded')
  expect(text).toMatch(/Catalogue +folded, with 2 variants/)
  expect(text).toMatch(/columns\.ts:\d+ +Columns +left to the runtime: .*columns/)
})

test('each result has one line, and the variants differ', () => {
  const lines = describeComparison(comparison).split('\n\n')[1].split('\n')
  expect(lines).toHaveLength(comparison.exchanges.length)
  expect(lines.filter((line) => line.includes('Catalogue')).map((line) => line.includes('stock'))).toEqual([
    false,
    true,
  ])
})

test('the sizes end with the admin app, which the plugin makes smaller', async () => {
  const admin = await measureAdminApp()
  expect(admin.folded.gzip).toBeLessThan(admin.plain.gzip)
  expect(describeSizes(comparison, admin)).toMatch(/admin app, \d{3} operations .* 0\.\d\d×$/)
})

test('the plugin takes the builder out of the first load', () => {
  const { plain, folded } = comparison
  expect(plain.firstLoad.code).toContain('Proxy')
  expect(folded.firstLoad.code).not.toContain('Proxy')
  expect(folded.firstLoad.gzip).toBeLessThan(plain.firstLoad.gzip)
})
