import { QueryClientProvider } from '@tanstack/react-query'
import { DriftProvider } from 'gqlfold/drift/react'
import { createElement as h } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { installDom } from '../test/support/install-dom.ts'
import { serveShop } from '../test/support/serve-shop.ts'
import { BookTable } from './src/shop/book-table.tsx'

installDom()
const { createRoot } = await import('react-dom/client')

const until = (read) => expect.poll(read, { interval: 5, timeout: 10_000 })

test('the table pages, sorts and filters', async () => {
  const { url, queryClient } = await serveShop()
  const page = document.createElement('div')
  const root = createRoot(page)
  onTestFinished(() => root.unmount())
  root.render(
    h(QueryClientProvider, { client: queryClient }, h(DriftProvider, { config: { endpoint: url } }, h(BookTable))),
  )

  const cells = (label) => [...page.querySelectorAll(`[aria-label^="${label} of book"]`)].map(({ value }) => value)
  const button = (text) => [...page.querySelectorAll('button')].find(({ textContent }) => textContent.startsWith(text))
  const status = () => page.querySelector('[aria-busy=false]') && page.querySelector('[role=status]').textContent

  await until(status).toBe('Page 1 of 2, 12 in all')
  const firstPrices = cells('Price')
  expect([button('Previous').disabled, button('Genre')]).toEqual([true, undefined])
  button('Next').click()
  await until(status).toBe('Page 2 of 2, 12 in all')
  expect(button('Next').disabled).toBe(true)
  const prices = [...firstPrices, ...cells('Price')].toSorted((a, b) => a - b)
  expect(prices).toHaveLength(12)

  button('Price').click()
  await until(() => cells('Price')).toEqual(prices.slice(0, 8))
  button('Price').click()
  await until(() => cells('Price')).toEqual(prices.toReversed().slice(0, 8))

  const genre = page.querySelector('[aria-label="Filter by Genre"]')
  genre.value = 'GOTHIC'
  genre.dispatchEvent(new window.Event('change', { bubbles: true }))
  await until(() => [...new Set(cells('Genre'))]).toEqual(['GOTHIC'])
  expect(status()).toBe(`Page 1 of 1, ${cells('Genre').length} in all`)
})
