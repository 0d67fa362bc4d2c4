import type { EnumPackage } from '../types/gqfn-names.ts'
import { checkName } from './check-name.ts'
import { remember } from './remember.ts'

/**
 * An enum value. As an argument it is written bare, where a string would be quoted. In JSON, it is its name.
 *
 * @example
 * b.books({ order: enumValue('NEWEST') }, (b) => [b.title()])
 */
export const enumValue = /* @__PURE__ */ remember((name): EnumPackage => {
  const read = (): string => checkName(name, 'enum')
  // Apollo takes functions of one source for equal variables. With a tag it goes by identity, so a name has one value.
  return Object.assign(read, { toJSON: read, [Symbol.toStringTag]: 'Enum' })
}) as <const Name extends string>(name: Name) => EnumPackage<Name>
