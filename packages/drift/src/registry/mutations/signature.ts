import { liesIn, SELECTOR } from '../../selector.ts'
import { squash } from '../names.ts'
import { isLeaf, isRequired, listDepth, named, type SchemaField, type SchemaInput } from '../schema.ts'
import type { Subject } from '../subject.ts'
import type { Values } from './find-values.ts'

/** As in `input: { where: { id } }`. */
const DEEPEST_PLACE = 3
const EQUALS = ['eq', '_eq', 'equals', 'equalTo']

/** An argument, or a field inside one, where a part of a key could go. */
export interface Place {
  readonly name: string
  readonly path: string[]
  readonly scalar: string
  readonly isRequired: boolean
  /** Whether it stands beside the values that are written. */
  readonly isAmongValues: boolean
  /** The name of the input type that holds it, if that one says which row is meant. */
  readonly selector: string | undefined
}

/** A root field, with the places where it could take a key: first those outside the values, then the shallowest. */
export interface Signature {
  readonly field: SchemaField
  readonly values: Values | undefined
  readonly places: readonly Place[]
  /** Whether it has an argument such as `where`. */
  readonly hasSelector: boolean
}

export function readSignature(subject: Subject, field: SchemaField, values?: Values): Signature {
  const { schema } = subject
  const places: Place[] = []
  let hasSelector = false

  function walk(inputs: readonly SchemaInput[], parent: string[], selector?: string, requiredOnly?: boolean): void {
    const isAmongValues = values?.path.join() === parent.join()
    for (const input of inputs) {
      const { name } = input
      const type = schema.typeOf(input)
      const path = [...parent, name]
      const isSelector = !isLeaf(type) && SELECTOR.test(name) && !subject.field(name)
      hasSelector ||= isSelector
      if (listDepth(input.type)) continue
      if (isLeaf(type)) {
        if (requiredOnly && !isRequired(input)) continue
        places.push({ name, path, scalar: type.name, isRequired: isRequired(input), isAmongValues, selector })
      } else if (path.length < DEEPEST_PLACE) {
        const isMain = values ? liesIn(values.path, path) : !parent.length && (inputs.length === 1 || name === 'input')
        // In `author: { id }` the id is another row's, and in `_inc: { id }` it is a value.
        const isForeign = isAmongValues || !!subject.field(name) || subject.namesAnotherType(squash(name))
        if (isSelector) walk(type.inputFields!, path, type.name)
        else if (isMain) walk(type.inputFields!, path)
        else if (!isForeign && (!parent.length || selector)) walk(type.inputFields!, path, selector, true)
      }
    }
  }

  walk(field.args, [])
  places.sort((a, b) => +a.isAmongValues - +b.isAmongValues || a.path.length - b.path.length)
  return { field, values, places, hasSelector }
}

/** Where a filter compares a field with one value: `where.id._eq`, or `condition.id`. */
export function comparisonOf({ schema }: Subject, { args }: SchemaField, name: string): string[] | undefined {
  const takesOne = (input: SchemaInput | undefined): boolean =>
    !!input && isLeaf(schema.typeOf(input)) && !listDepth(input.type)
  for (const filter of args.filter((arg) => SELECTOR.test(arg.name) || arg.name === 'condition')) {
    const member = named(schema.typeOf(filter).inputFields, name)
    if (takesOne(member)) return [filter.name, name]
    const operator = member && EQUALS.find((each) => takesOne(named(schema.typeOf(member).inputFields, each)))
    if (operator) return [filter.name, name, operator]
  }
  return undefined
}
