import { createDrift, formatValue, inputType, parseInput, toInput } from '@gqlfold/drift'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { throughControl } from '../support/controls.ts'
import { startPostgres } from './start-postgres.ts'

/** By column: its type, and its cells as PostgreSQL reads them. Rows past the end of a list hold null. */
const COLUMNS = {
  note: ['text', '', ' a, b ', 'one\r\ntwo\n', '{"a":1}', 'null'],
  amount: ['int', '0', '-2147483648', '1000'],
  ratio: ['float8', '0.30000000000000004', '1e300', '5e-324'],
  big: ['bigint', '9007199254740993', '-9223372036854775808'],
  exact: ['numeric', '1.000', '0.1000000000000000000000001'],
  flag: ['boolean', 'true', 'false'],
  mood: ['mood', 'fine', 'very sad'],
  born: ['date', '2024-02-29', '0099-01-01'],
  seen: ['timestamptz', '2024-11-03 01:30:00.123456-04', '2024-11-03 01:30:00-05', '2024-03-01 00:00:00Z'],
  wall: ['timestamp', '2024-03-10 02:30:00.000001', '2024-03-01'],
  opens: ['time', '23:59:59.999999', '00:00'],
  closes: ['timetz', '09:30+05:45'],
  token: ['uuid', '00000000-0000-4000-8000-000000000000'],
  host: ['inet', '192.0.2.1/24'],
  doc: ['jsonb', '{"a": [1, null, "x\\ny"]}', '[1]', '12', '"12"', '"{\\"a\\":1}"', '""', 'false', '"plain"', '[]'],
  tags: ['text[]', '{}', '{a,"b c"}', '{"a, b"," c","",NULL,"NULL"}', '{"[1","2]"}', '{""}'],
  counts: ['int[]', '{1,500}', '{1,NULL}', '{}'],
  bigs: ['bigint[]', '{9007199254740993,100}'],
  moods: ['mood[]', '{fine,"very sad"}'],
  moments: ['timestamptz[]', '{"2024-03-01 09:30:00.123456Z",NULL}'],
}
const ROWS = 10

let postgres
const snapshot = () =>
  postgres.sql(`select ${Object.keys(COLUMNS).map((name) => `${name}::text`)} from things order by id`)

beforeAll(async () => {
  postgres = await startPostgres()
  await postgres.sql(`
    set time zone 'America/New_York';
    create type mood as enum ('fine', 'very sad');
    create table things (id int primary key, ${Object.entries(COLUMNS).map(([name, [type]]) => `${name} ${type}`)})`)
})
afterAll(() => postgres.stop())

beforeEach(async () => {
  await postgres.sql('truncate things')
  for (let id = 1; id <= ROWS; id++) {
    const cells = Object.values(COLUMNS).map((column) => column[id] ?? null)
    await postgres.sql(`insert into things values (${id}, ${cells.map((_, index) => `$${index + 1}`)})`, cells)
  }
})

describe.each([true, false])('with dynamicJson: %s', (dynamicJson) => {
  const json = dynamicJson ? 'value' : 'text'
  let drift, thing
  const fieldOf = (key) => thing.fields.find((field) => field.key === key)
  const held = (field, shown) => throughControl(inputType(field), shown, field.enumValues)

  beforeAll(async () => {
    drift = createDrift({ endpoint: await postgres.serve('public', { dynamicJson }) })
    thing = await drift.type('Thing')
  })

  /** Writes what `edit` makes of each cell. The cells are emptied first, so a write that is skipped shows. */
  async function expectSame(keys, edit) {
    const before = await snapshot()
    const { rows } = await drift.fetch('allThings', thing, { fields: keys })
    expect(rows).toHaveLength(ROWS)
    await postgres.sql(`update things set ${keys.map((key) => `${key} = null`)}`)
    for (const row of rows) {
      const values = Object.fromEntries(keys.map((key) => [key, edit(fieldOf(key), row[key])]))
      await drift.update(thing, { id: row.id, values })
    }
    expect(await snapshot()).toEqual(before)
  }

  test.each([{}, { json }])('every cell survives its control, with %j', (options) =>
    expectSame(Object.keys(COLUMNS), (field, original) =>
      parseInput(field, held(field, toInput(field, original, options)), { ...options, original }),
    ),
  )

  test('all but text and checkboxes survive without the original', () =>
    expectSame(
      Object.keys(COLUMNS).filter((key) => !['note', 'flag'].includes(key)),
      (field, value) => parseInput(field, held(field, toInput(field, value))),
    ))

  test('JSON that formatValue shows is saved as it was', () =>
    expectSame(['doc'], (field, value) => parseInput(field, formatValue(field, value))))

  test('the registry knows how the server takes JSON', async () => {
    await drift.update(thing, { id: 1, values: { doc: parseInput(fieldOf('doc'), '[1]') } })
    expect((await snapshot())[0].doc).toBe('[1]')
  })

  test('edits are stored as they were typed', async () => {
    const [row] = (await drift.fetch('allThings', thing)).rows
    const typed = { doc: '[2]', seen: '2024-11-03T01:45:00.123456', tags: '["x, y", null]', big: '9007199254740995' }
    const values = Object.fromEntries(
      Object.entries(typed).map(([key, raw]) => [key, parseInput(fieldOf(key), raw, { original: row[key] })]),
    )
    const [before, ...others] = await snapshot()
    await drift.update(thing, { id: row.id, values })
    const stored = { ...typed, seen: '2024-11-03 01:45:00.123456-04', tags: '{"x, y",NULL}' }
    expect(await snapshot()).toEqual([{ ...before, ...stored }, ...others])
  })
})
