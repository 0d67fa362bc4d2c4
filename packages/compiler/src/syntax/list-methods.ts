// What the methods of an array do with it.

const names = (text: string): ReadonlySet<string | undefined> => new Set(text.split(' '))

export const CHANGING_METHODS: ReadonlySet<string | undefined> = names(
  'copyWithin fill pop push reverse shift sort splice unshift',
)

/** These give nothing through which an element can be reached. */
export const READING_METHODS: ReadonlySet<string | undefined> = names('includes indexOf join keys lastIndexOf toString')

/** These give elements, and call nothing. */
export const COPYING_METHODS: ReadonlySet<string | undefined> = names(
  'at concat entries flat slice toReversed toSpliced values with',
)

/** These call a function with an element, its index and the array. */
export const ITERATING_METHODS: ReadonlySet<string | undefined> = names(
  'every filter find findIndex findLast findLastIndex flatMap forEach map some',
)

/** These call a function with a total, an element, its index and the array. */
export const REDUCING_METHODS: ReadonlySet<string | undefined> = names('reduce reduceRight')
