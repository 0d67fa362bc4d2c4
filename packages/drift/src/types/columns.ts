/** How a column's cells are shown, edited and checked. */
export type FieldType = 'string' | 'number' | 'date' | 'boolean' | 'enum'

/** One column. */
export interface FieldDefinition {
  /** Its name in a flat row: `publisherCity`. */
  key: string
  /** `Publisher City` */
  label: string
  /** `publisher.city` */
  graphqlPath: string
  type: FieldType
  enumValues?: string[]
  /** The name of its scalar, which tells an `Int` from a `Float`. */
  scalar?: string
  /** Whether it, or an object on the way to it, can be null. */
  nullable?: boolean
  /** Whether a cell is a list of `type`. */
  list?: boolean
  /** `text` if the schema says that its JSON travels inside a string. */
  json?: 'text'
}

/** A column, or its key. */
export type Column = FieldDefinition | string

/** Cells by column key. */
export type Row = Record<string, unknown>

/** An argument, or a field of an input type. */
export interface InputValue {
  name: string
  /** In GraphQL's syntax: `[ID!]!`. */
  type: string
  hasDefault?: boolean
}

/** An input object, an enum or a custom scalar. */
export type InputTypeDefinition = { fields: InputValue[] } | { values: string[] } | { scalar: FieldType }
