import type { FieldDefinition } from '../types.ts'

/** As much of a column as decides its kind. An input's scalar has this too. */
export type Scalar = Pick<FieldDefinition, 'type' | 'scalar' | 'json'>

/**
 * How a column's values are written. A `day` has no time, and a `wall-time` no zone. `digits` is a number that is kept
 * as text. `json-text` travels as a string that holds JSON. Of an `unknown` scalar the name says nothing.
 */
export type CellKind =
  | 'text'
  | 'number'
  | 'digits'
  | 'boolean'
  | 'enum'
  | 'day'
  | 'wall-time'
  | 'instant'
  | 'json'
  | 'json-text'
  | 'unknown'

/** What a registry may not say about a JSON column. */
export interface JsonOptions {
  /**
   * How the server sends and takes JSON: as the `value` itself, or as `text` that holds it, as PostGraphile does
   * without `dynamicJson`. Default: `text` if the column says so or its scalar is `JSONString` or `AWSJSON`, else `value`.
   */
  readonly json?: 'value' | 'text' | undefined
}

const JSON_NAME = /json|^_?(Any|Object|Map|Mixed|GenericScalar|KeyValueHash|hstore)$/i
const JSON_TEXT_NAME = /^AWSJSON$|JSON_?(String|Text)$/i
const DIGITS_NAME = /^(Unsigned)?(Big_?(Int|Integer|Float|Number)|Long)$|^U?Int(64|128|256)$|^numeric$|Decimal$/i
const WHOLE_NAME = /Int(eger)?\d*$|^(u|small|big_?)?int(eger)?\d*$|^(Unsigned)?([Ll]ong|Short)$/

function dateKind(scalar: string): CellKind {
  if (!/time|instant/i.test(scalar)) return 'day'
  // In lower case, `timestamp` is PostgreSQL's type without a zone.
  return /local|naive/i.test(scalar) || scalar === 'timestamp' ? 'wall-time' : 'instant'
}

/** Whether the schema does not say what form a column's values take, as with `JSON` or `Money`. */
export const isOpaque = ({ type, scalar = 'String' }: Scalar): boolean =>
  type === 'string' && scalar !== 'String' && scalar !== 'ID'

export const isWhole = ({ scalar = '' }: Scalar): boolean => WHOLE_NAME.test(scalar)

export function cellKind(field: Scalar, { json = field.json }: JsonOptions = {}): CellKind {
  const { type, scalar = '' } = field
  if (type === 'date') return dateKind(scalar)
  if (type !== 'string') return type
  if (!isOpaque(field)) return 'text'
  if (DIGITS_NAME.test(scalar)) return 'digits'
  if (!JSON_NAME.test(scalar)) return 'unknown'
  return (json ? json === 'text' : JSON_TEXT_NAME.test(scalar)) ? 'json-text' : 'json'
}
