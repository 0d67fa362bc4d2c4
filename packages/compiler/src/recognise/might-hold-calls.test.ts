import { expect, test } from 'vitest'
import { mightHoldCalls } from './might-hold-calls.ts'

test.each([
  `b.query('Shelf', select)`,
  'b.query(`Shelf${suffix}`, select)',
  `b.mutation(\n  select,\n)`,
  `b.query({ id: 'ID!' }, select)`,
  `b.query({ page: 'Page = { size: 1 }' }, select)`,
  `b.query({ id: 'ID!' } as const, select)`,
  `b['subscription']?.(name, select)`,
  `b.query<Result>(select)`,
  `b.fragment('Card', 'Book', select)`,
  `raw(selection)`,
  `partial(name, condition, selection)`,
  `partial(nameOf(type), ...rest)`,
  `partial(...all)`,
])('%s may be a builder call', (source) => expect(mightHoldCalls(source)).toBe(true))

test.each([
  `database.query('select * from orders', [id])`,
  `permissions.query({ name: 'camera' })`,
  `partial(total, 0.2)`,
  `draw(shape)`,
])('%s cannot be one', (source) => expect(mightHoldCalls(source)).toBe(false))
