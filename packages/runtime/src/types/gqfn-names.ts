// Types that code from GQFn names in its annotations.

/**
 * What `enumValue` and `$enum` give.
 *
 * @example
 * const order: EnumPackage<'NEWEST' | 'TITLE'> = $enum('NEWEST')
 */
export type EnumPackage<Name extends string = string> = () => Name

/**
 * A directive in array notation: its name, and its arguments if it has any.
 *
 * @example
 * const cached: Directive = ['@cached', { ttl: 60 }]
 */
export type Directive = readonly [name: string, args?: Readonly<Record<string, unknown>>]

/**
 * A list of directives. Its type hides their names, so a field that has it is optional in the result.
 *
 * @example
 * const directives: Directives = [['@cached', { ttl: 60 }]]
 */
export type Directives = Directive[]
