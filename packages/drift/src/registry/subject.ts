import { squash } from './names.ts'
import { canBe, isLeaf, listDepth, named, plainFields } from './schema.ts'
import type { Schema, SchemaField, SchemaType } from './schema.ts'

/** The type that a registry is being read for. */
export class Subject {
  readonly schema: Schema
  readonly type: SchemaType
  /** The fields that hold one scalar or enum, of which a key is made. */
  readonly scalars: readonly SchemaField[]
  /** Where a row is `{ id, attributes }`, as in Strapi 4, the type of its attributes. */
  readonly attributes: SchemaType | undefined
  /** What mutations call it, squashed: `book` for `Book` and for `BookEntity`. */
  readonly noun: string

  constructor(schema: Schema, type: SchemaType) {
    this.schema = schema
    this.type = type
    this.scalars = plainFields(type).filter((field) => isLeaf(schema.typeOf(field)) && !listDepth(field.type))
    const holder = named(type.fields, 'attributes')
    const held = holder && schema.typeOf(holder)
    this.attributes = held && type.name === `${held.name}Entity` ? held : undefined
    this.noun = squash((this.attributes ?? type).name)
  }

  field(name: string): SchemaField | undefined {
    return named(this.type.fields, name) ?? named(this.attributes?.fields, name)
  }

  isScalar(name: string): boolean {
    return !!named(this.scalars, name)
  }

  /** Whether a name is the type's own with `Id`, as `customerId` for `Customer`, or `customer_id` for `customers`. */
  isOwnId(name: string): boolean {
    return [this.noun, this.noun.replace(/s$/, '')].some((noun) => squash(name) === `${noun}id`)
  }

  /** Whether a squashed name is that of a type which a row cannot be. */
  namesAnotherType(noun: string): boolean {
    return this.schema.typesCalled(noun).some((other) => !!other.fields && !canBe(other, this.type))
  }
}
