import { squash } from '../names.ts'
import { isRequired, listDepth, named, type SchemaField, type SchemaInput, type SchemaType } from '../schema.ts'
import type { Subject } from '../subject.ts'
import { SELECTOR } from '../../selector.ts'

const WRAPPERS = ['input', 'data', 'set', 'object', 'patch', 'update', 'changes', 'values', 'record', 'attributes']
const LIST_OF_ROWS = /^(objects|inputs?|data|values)$/
/** These hold a row's fields too, but change them in another way than by setting them. */
const OPERATORS = /^_?(inc|increment|decrement|append|prepend|push|add|remove|unset|delete\w*)$/

export interface Values {
  /** Among the arguments. Empty if each value is an argument. */
  readonly path: string[]
  readonly inputs: readonly SchemaInput[]
}

/** The argument that takes many rows at once. */
export const listOfRows = (subject: Subject, { args }: SchemaField): SchemaInput | undefined =>
  args.find(({ name, type }) => LIST_OF_ROWS.test(name) && listDepth(type) && !subject.field(name))

function findWrapper(subject: Subject, inputs: readonly SchemaInput[], isTop: boolean): SchemaInput | undefined {
  const { schema, noun } = subject
  const membersOf = (input: SchemaInput): readonly SchemaInput[] => schema.typeOf(input).inputFields!
  const countIn = (type: SchemaType, input: SchemaInput): number =>
    membersOf(input).filter(({ name }) => named(type.fields, name)).length
  const countColumns = (input: SchemaInput): number => countIn(subject.attributes ?? subject.type, input)
  const isWrapper = ({ name }: SchemaInput): boolean =>
    [squash(name), squash(name).replace(noun, '')].some((each) => each === noun || WRAPPERS.includes(each))
  // A column may have a wrapper's name. Then the members tell which of the two the input is.
  const isColumn = (input: SchemaInput): boolean => {
    const field = subject.field(input.name)
    return !!field && countIn(schema.typeOf(field), input) >= countColumns(input)
  }

  const objects = inputs.filter(
    (input) => schema.typeOf(input).inputFields && !listDepth(input.type) && !SELECTOR.test(input.name),
  )
  const others = objects.filter((input) => !isColumn(input) && !OPERATORS.test(input.name))
  const beside = inputs.filter((input) => subject.field(input.name) && !objects.includes(input))
  const hasOnlyId = beside.every(({ name }) => name === 'id')
  const hasOnlyKey = beside.every((input) => input.name === 'id' || subject.isOwnId(input.name) || isRequired(input))
  if (!isTop) return others.find((input) => isWrapper(input) && (hasOnlyId || (hasOnlyKey && countColumns(input))))
  const unnamed = others.filter(({ name }) => !subject.field(name))
  return (
    others.find(isWrapper) ??
    (hasOnlyKey ? (objects.find(isWrapper) ?? unnamed.find(countColumns)) : undefined) ??
    (hasOnlyId ? unnamed[0] : undefined)
  )
}

/** Goes down through wrappers, as in `input: { patch: { title } }`, to the level that holds the row's values. */
export function findValues(subject: Subject, field: SchemaField): Values {
  const path: string[] = []
  let inputs = field.args
  while (path.length < 2) {
    const wrapper = findWrapper(subject, inputs, !path.length)
    if (!wrapper) break
    path.push(wrapper.name)
    inputs = subject.schema.typeOf(wrapper).inputFields!
  }
  return { path, inputs }
}
