import { squash } from '../names.ts'
import { canBe, isLeaf, listDepth, named, plainFields } from '../schema.ts'
import type { SchemaField, SchemaType } from '../schema.ts'
import type { Subject } from '../subject.ts'

const COUNT = /^(affected_?(rows|count)|count|num_?(uids|affected)|(nodes)?deleted(count)?)$/i

/** What a mutation's result shows of the rows that it reaches. */
export interface Result {
  /** One row of the type: itself, in a payload, or in an edge. */
  readonly givesRow: boolean
  /** A list or a count, and not one row. */
  readonly givesMany: boolean
  /** The field of its payload that counts rows. */
  readonly count: string | undefined
  /** A type that it gives in the row's place, under the row's name. */
  readonly namesake: SchemaType | undefined
  /** A type with an id that it gives, where it gives no rows of this one. */
  readonly other: SchemaType | undefined
}

export function readResult({ schema, type, noun }: Subject, field: SchemaField): Result {
  const result = schema.typeOf(field)
  const members = plainFields(result)
  const isRow = (member: SchemaField): boolean => !listDepth(member.type) && canBe(schema.typeOf(member), type)
  const isEdge = (member: SchemaField): boolean =>
    /Edge$/.test(member.name) && plainFields(schema.typeOf(member)).some(isRow)
  const isList = listDepth(field.type) > 0
  const givesRow = isRow(field) || (!isList && members.some((member) => isRow(member) || isEdge(member)))
  const count = members.find((member) => COUNT.test(member.name) && schema.typeOf(member).name === 'Int')?.name

  const given = [field, ...members].filter((each) => !isLeaf(schema.typeOf(each)))
  const strangers = givesRow || given.some((each) => canBe(schema.typeOf(each), type)) ? [] : given
  const isNamesake = (each: SchemaField): boolean =>
    squash(schema.typeOf(each).name) === noun || (each !== field && squash(each.name) === noun)
  // A payload may have an id of its own, so the result itself counts only if queries give it too.
  const isEntity = (each: SchemaField): boolean =>
    !!named(schema.typeOf(each).fields, 'id') &&
    (each !== field || schema.queries.some((query) => schema.typeOf(query) === result))
  const typeOfFirst = (test: (each: SchemaField) => boolean): SchemaType | undefined =>
    strangers.filter(test).map(schema.typeOf)[0]
  return {
    givesRow,
    givesMany: !givesRow && (isList || !!count || result.name === 'Int'),
    count,
    namesake: typeOfFirst(isNamesake),
    other: typeOfFirst(isEntity),
  }
}
