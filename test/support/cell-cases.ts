export const column = (type, scalar?, more?) => ({
  key: 'cell',
  label: 'Cell',
  graphqlPath: 'cell',
  type,
  scalar,
  ...more,
})
export const listOf = (field, more?) => ({ ...field, list: true, ...more })

export const text = column('string', 'String')
export const int = column('number', 'Int')
export const float = column('number', 'Float')
export const flag = column('boolean', 'Boolean')
export const mood = column('enum', undefined, { enumValues: ['ok', 'OK', 'SAD'] })
export const day = column('date', 'Date')
export const instant = column('date', 'DateTime')
export const wallTime = column('date', 'LocalDateTime')
export const stamp = column('date', 'Timestamp')
export const time = column('string', 'Time')
export const big = column('string', 'BigInt')
export const decimal = column('string', 'Decimal')
export const json = column('string', 'JSON')
export const jsonText = column('string', 'AWSJSON')
export const custom = column('string', 'Shape')

/** A column, a value and what its control is given. These come back with no help from `original`. */
export const PLAIN_CELLS = [
  [text, ' a, "b" ', ' a, "b" '],
  [text, null, ''],
  [int, 0, '0'],
  [float, 1e21, '1e+21'],
  [float, 0.1 + 0.2, '0.30000000000000004'],
  [flag, false, false],
  [flag, true, true],
  [mood, 'ok', 'ok'],
  [mood, 'OK', 'OK'],
  [mood, null, ''],
  [day, '0099-02-28', '0099-02-28'],
  [instant, '2024-11-03T01:30:00.123456-05:00', '2024-11-03T01:30:00.123456-05:00'],
  [wallTime, '2024-03-10T02:30:00', '2024-03-10T02:30:00'],
  [column('date', 'timestamp'), '2024-03-10T02:30:00.5', '2024-03-10T02:30:00.5'],
  [stamp, 1709285400, '1709285400'],
  [time, '23:59:59.999999+02', '23:59:59.999999+02'],
  [big, '9007199254740993', '9007199254740993'],
  [decimal, '1.000', '1.000'],
  [json, { a: [1, null, 'x\ny'] }, '{"a":[1,null,"x\\ny"]}'],
  [json, [1, 2], '[1,2]'],
  [json, 12, '12'],
  [json, false, 'false'],
  [json, 'plain', 'plain'],
  [json, '12', '"12"'],
  [json, '', '""'],
  [json, 'null', '"null"'],
  [json, '{"a":1}', '"{\\"a\\":1}"'],
  [jsonText, '{"a": 9007199254740993}', '{"a": 9007199254740993}'],
  [custom, { x: 1 }, '{"x":1}'],
  [custom, '12', '12'],
  [custom, '[1,5)', '[1,5)'],
  [custom, '[1,5]', '"[1,5]"'],
  [listOf(text), ['a', 'b c'], 'a, b c'],
  [listOf(text), ['[draft]', 'old'], '[draft], old'],
  [listOf(text), ['[1', '2]'], '["[1","2]"]'],
  [listOf(text), ['a, b', ' c', '', null, 'd\ne'], '["a, b"," c","",null,"d\\ne"]'],
  [listOf(text), [], '[]'],
  [listOf(text, { nullable: false }), [], ''],
  [listOf(int), [1, 500], '1, 500'],
  [listOf(flag), [true, null], '[true,null]'],
  [listOf(json), ['1', 1, [1]], '["1",1,[1]]'],
  [listOf(custom), [1, 2], '[1,2]'],
]

/** The same for values that a control cannot hold, or that the column's kind does not lead one to expect. */
export const AWKWARD_CELLS = [
  [text, '', ''],
  [text, '\n', '\n'],
  [text, 'a\r\nb\nc\r', 'a\r\nb\nc\r'],
  [column('string', 'ID'), 7, '7'],
  [flag, null, false],
  [mood, 'RETIRED', 'RETIRED'],
  [column('number', 'Money'), '$1.50', '$1.50'],
  [day, '2024-03-01T23:30:00.123456-08:00', '2024-03-01'],
  [day, 1709285400000, '2024-03-01'],
  [day, 'infinity', 'infinity'],
  [day, '0000-01-01', '0000-01-01'],
  [instant, '2024-03-01 09:30:00', '2024-03-01 09:30:00'],
  [instant, new Date(1709285400123), '2024-03-01T09:30:00.123Z'],
  [big, 12, '12'],
  [big, 2n ** 64n, '18446744073709551616'],
  [decimal, 'NaN', 'NaN'],
  [custom, 12, '12'],
  [jsonText, '{\n  "a": 1\n}', '{\n  "a": 1\n}'],
]
