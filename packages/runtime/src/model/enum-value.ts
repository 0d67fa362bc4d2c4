import type { EnumPackage } from '../types/gqfn-names.ts'
import { checkName } from './check-name.ts'

/** More than a schema has, so only names that come from input can fill the map. */
const MAX_KEPT = 10_000

const kept = /* @__PURE__ */ new Map<string, EnumPackage>()

/**
 * An enum value. As an argument it is written bare, where a string would be quoted. In JSON, it is its name.
 *
 * @example
 * b.books({ order: enumValue('NEWEST') }, (b) => [b.title()])
 */
export function enumValue<const Name extends string>(name: Name): EnumPackage<Name> {
  if (!kept.has(name)) {
    if (kept.size === MAX_KEPT) kept.clear()
    const read = (): string => checkName(name, 'enum')
    // Apollo takes functions of one source for equal variables. With a tag it goes by identity, so a name has one value.
    kept.set(name, Object.assign(read, { toJSON: read, [Symbol.toStringTag]: 'Enum' }))
  }
  return kept.get(name) as EnumPackage<Name>
}
