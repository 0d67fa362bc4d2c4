// Random tables, with the kinds of key and column that mislead a guess.
import fc from 'fast-check'

export const TYPES = `
  create type public.address as (city text, zip text, id int);
  create type public.mood as enum ('fine', 'sad');`

/** By kind: the column's type, and cells as PostgreSQL reads them. */
const KINDS = {
  text: ['text', 'a', '', ' b, c ', "it's"],
  int: ['int', '0', '1', '2', '1000'],
  big: ['bigint', '9007199254740993', '3'],
  exact: ['numeric', '1.500', '0.1000000000000000000001'],
  flag: ['boolean', 'true', 'false'],
  mood: ['public.mood', 'fine', 'sad'],
  day: ['date', '2024-02-29', '1999-12-31'],
  instant: ['timestamptz', '2024-11-03 01:30:00.123456-04', '2024-03-01 00:00Z'],
  json: ['jsonb', '{"a": [1, null]}', '[1]', '"12"', '7', '{"set": 1}'],
  tags: ['text[]', '{}', '{a,"b, c"}', '{"",NULL}'],
  address: ['public.address', '(Oslo,0150,1)', '(Bergen,,2)', '("",5003,)'],
  interval: ['interval', '1 year 2 mons 3 days 04:05:06.789', '5 days', '00:00:01.5'],
  point: ['point', '(1,2)', '(-0.5,3)'],
  range: ['int4range', '[1,5)', '[2,)'],
}

/** Tables with irregular plurals, and what PostGraphile calls a row of each. */
const NAMES = {
  people: 'Person',
  children: 'Child',
  cacti: 'Cactus',
  sheep: 'Sheep',
  order_lines: 'OrderLine',
  quizzes: 'Quiz',
}
/** Some are what mutations call their wrappers, and `address_city` takes the key of `address.city`. */
const COLUMNS = ['name', 'data', 'patch', 'input', 'values', 'address', 'address_city', 'filter', 'note', 'set']

export const ROWS = 4
const numbers = fc.shuffledSubarray([0, 1, 2, 3], { minLength: ROWS })

/** By style: a key's columns with their types and cells. Their numbers overlap, so a mixed-up key finds a row. */
const keys = (singular) =>
  fc.oneof(
    numbers.map((cells) => [{ name: 'id', type: 'int', cells }]),
    numbers.map((cells) => [{ name: `${singular}_id`, type: 'int', cells }]),
    numbers.map((cells) => [{ name: 'code', type: 'text', cells }]),
    numbers.map((cells) => [
      { name: 'serial', type: 'bigint', cells: cells.map((cell) => `900719925474099${cell + 2}`) },
    ]),
    fc.constantFrom('id', 'seat').map((name) => [
      { name: 'shop', type: 'int', cells: [1, 1, 2, 2] },
      { name, type: 'int', cells: [1, 2, 1, 2] },
    ]),
    fc.constant([]),
  )

const column = (name) =>
  fc.constantFrom(...Object.keys(KINDS)).chain((kind) => {
    const [type, ...cells] = KINDS[kind]
    const cell = fc.option(fc.constantFrom(...cells), { freq: 5 })
    return fc.array(cell, { minLength: ROWS, maxLength: ROWS }).map((picked) => ({ name, kind, type, cells: picked }))
  })

const decoy = fc.option(
  fc.record({
    name: fc.constant('id'),
    kind: fc.constant('int'),
    type: fc.constantFrom('int', 'int not null'),
    cells: fc.oneof(numbers, fc.array(fc.nat(2), { minLength: ROWS, maxLength: ROWS })),
  }),
  { freq: 3 },
)

function table(name) {
  const singular = NAMES[name].replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase()
  const columns = fc
    .shuffledSubarray(COLUMNS, { minLength: 2, maxLength: 5 })
    .chain((names) => fc.tuple(...names.map(column)))
  return fc
    .record({ key: keys(singular), decoy, columns, hasView: fc.boolean(), hasSubset: fc.boolean() })
    .map(({ key, decoy: id, columns: others, ...rest }) => ({
      name,
      typeName: NAMES[name],
      key: key.map((part) => part.name),
      columns: [...key, ...(id && !key.some((part) => part.name === 'id') ? [id] : []), ...others],
      ...rest,
    }))
}

export const tables = fc
  .shuffledSubarray(Object.keys(NAMES), { minLength: 3, maxLength: 3 })
  .chain((names) => fc.tuple(...names.map(table)))

const literal = (cell) => (cell === null ? 'null' : `'${String(cell).replaceAll("'", "''")}'`)

/** The SQL of a table, its rows, a view of it, and a function that lists some of its rows. `marker` names a row for the test. */
export function printTable(schema, { name, key, columns, hasView, hasSubset }, index) {
  const definitions = ['marker int', ...columns.map((each) => `"${each.name}" ${each.type}`)]
  const rows = Array.from(
    { length: ROWS },
    (_, row) => `(${[row, ...columns.map(({ cells }) => literal(cells[row]))]})`,
  )
  const full = `${schema}.${name}`
  return `
    create table ${full} (${[...definitions, ...(key[0] ? [`primary key (${key})`] : [])]});
    insert into ${full} values ${rows};
    ${hasView ? `create view ${schema}.view${index}_rows as select * from ${full};` : ''}
    ${hasSubset ? `create function ${schema}.top${index}() returns setof ${full} as 'select * from ${full} limit 1' language sql stable;` : ''}`
}
