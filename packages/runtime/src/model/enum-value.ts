import { checkName } from './check-name.ts'

/**
 * An enum value as an argument: it is written bare, where a string would be quoted.
 *
 * @example
 * b.books({ order: enumValue('NEWEST') }, (b) => [b.title()])
 */
export const enumValue =
  <const Name extends string>(name: Name): (() => Name) =>
  () =>
    checkName(name, 'enum') as Name
